package org.pokerarena.agents.protocol;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.pokerarena.solver.poker.Betting;
import org.pokerarena.solver.poker.Card;
import org.pokerarena.solver.poker.Rules;
import org.pokerarena.solver.poker.View;

/** Reads one game's states, and remembers the lines of betting that it has worked out. One thread at a time may use it. */
public final class StateReader {
    /** Leduc has under a hundred, but a game with no limit on raises has no end of them. */
    private static final int MOST_REMEMBERED = 4096;

    private final Rules rules;
    private final Map<String, Betting> bettings = new HashMap<>();

    public StateReader(Rules rules) {
        this.rules = rules;
    }

    /** Empty if the line is not a state that the rules can reach. The cards' names are taken as they come. */
    public Optional<MatchState> read(String line) {
        int seatAt = MatchState.PREFIX.length();
        int handAt = line.indexOf(':', seatAt) + 1;
        int bettingAt = line.indexOf(':', handAt) + 1;
        int cardsAt = line.indexOf(':', bettingAt) + 1;
        if (!line.startsWith(MatchState.PREFIX) || handAt == 0 || bettingAt == 0 || cardsAt == 0) {
            return Optional.empty();
        }
        try {
            int seat = Integer.parseUnsignedInt(line, seatAt, handAt - 1, 10);
            long hand = Long.parseUnsignedLong(line, handAt, bettingAt - 1, 10);
            Optional<Betting> betting = betting(line.substring(bettingAt, cardsAt - 1));
            return betting.isEmpty() || hand < 0 ? Optional.empty() : state(hand, seat, betting.get(), line, cardsAt);
        } catch (NumberFormatException e) {
            return Optional.empty();
        }
    }

    private Optional<Betting> betting(String text) {
        Betting known = bettings.get(text);
        if (known != null) {
            return Optional.of(known);
        }
        Optional<Betting> betting = Betting.parse(rules, text);
        if (betting.isPresent() && bettings.size() < MOST_REMEMBERED) {
            bettings.put(text, betting.get());
        }
        return betting;
    }

    private static Optional<MatchState> state(long hand, int seat, Betting betting, String line, int cardsAt) {
        CardField cards = CardField.parse(line, cardsAt, betting).orElse(null);
        if (cards == null || cards.hole(seat).isEmpty()) {
            return Optional.empty();
        }
        View view = new View(seat, cards.hole(seat).orElseThrow(), cards.board(), betting);
        return Optional.of(new MatchState(hand, view, betting.isShowdown() ? shown(cards, betting) : Map.of()));
    }

    private static Map<Integer, Card> shown(CardField cards, Betting betting) {
        Map<Integer, Card> shown = new HashMap<>();
        for (int seat = 0; seat < betting.rules().players(); seat++) {
            if (!betting.hasFolded(seat) && cards.hole(seat).isPresent()) {
                shown.put(seat, cards.hole(seat).orElseThrow());
            }
        }
        return shown;
    }
}
