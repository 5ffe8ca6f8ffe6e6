package org.pokerarena.agents.protocol;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pokerarena.solver.poker.Action;
import org.pokerarena.solver.poker.Betting;
import org.pokerarena.solver.poker.Card;
import org.pokerarena.solver.poker.Deal;
import org.pokerarena.solver.poker.Hand;
import org.pokerarena.solver.poker.Rules;
import org.pokerarena.solver.poker.View;

/**
 * What a seat is told after the deal and after every action: {@code MATCHSTATE:position:hand:betting:cards}.
 *
 * @param hand the hand's number, from 0
 * @param shown the hole cards that a showdown has turned up, by seat; until then it must be empty
 */
public record MatchState(long hand, View view, Map<Integer, Card> shown) {
    private static final String PREFIX = "MATCHSTATE";
    static final int FIELDS = 5;

    public MatchState {
        shown = Map.copyOf(shown);
        if (!shown.isEmpty() && !view.betting().isShowdown()) {
            throw new IllegalArgumentException("Hole cards are shown only at a showdown");
        }
    }

    /** One seat's share of a hand. */
    public static MatchState of(long number, Hand hand, int seat) {
        return new MatchState(number, hand.view(seat), hand.shown());
    }

    /** Empty if the line is not a state that these rules can reach. The cards' names are taken as they come. */
    public static Optional<MatchState> parse(String line, Rules rules) {
        String[] fields = line.split(":", -1);
        return fields.length == FIELDS ? parse(fields, rules) : Optional.empty();
    }

    static Optional<MatchState> parse(String[] fields, Rules rules) {
        if (fields.length < FIELDS || !fields[0].equals(PREFIX)) {
            return Optional.empty();
        }
        try {
            int seat = Integer.parseUnsignedInt(fields[1]);
            long hand = Long.parseUnsignedLong(fields[2]);
            return Betting.parse(rules, fields[3])
                    .filter(betting -> hand >= 0)
                    .flatMap(betting ->
                            CardField.parse(fields[4], betting).flatMap(cards -> of(hand, seat, betting, cards)));
        } catch (NumberFormatException e) {
            return Optional.empty();
        }
    }

    private static Optional<MatchState> of(long hand, int seat, Betting betting, CardField cards) {
        return Optional.ofNullable(cards.holes().get(seat))
                .map(hole -> new View(seat, hole, cards.board(), betting))
                .map(view -> {
                    Map<Integer, Card> shown = new HashMap<>(cards.holes());
                    shown.keySet().removeIf(owner -> !betting.isShowdown() || betting.hasFolded(owner));
                    return new MatchState(hand, view, shown);
                });
    }

    /** What this seat wins, less what it put in, in a hand that is over. */
    public double payoff() {
        List<Card> holes = new ArrayList<>();
        for (int seat = 0; seat < view.betting().rules().players(); seat++) {
            // A card that is not shown decides nothing, so any other can stand in for it.
            holes.add(shown.getOrDefault(seat, view.hole()));
        }
        return new Hand(new Deal(holes, view.board()), view.betting()).payoff(view.seat());
    }

    /** The line with which the seat to act answers. */
    public String reply(Action action) {
        return this + ":" + action.symbol();
    }

    /** The line on the wire, less its ending. */
    @Override
    public String toString() {
        Map<Integer, Card> holes = new HashMap<>(shown);
        holes.put(view.seat(), view.hole());
        return PREFIX + ":" + view.seat() + ":" + hand + ":" + view.betting() + ":"
                + new CardField(holes, view.board()).format(view.betting());
    }
}
