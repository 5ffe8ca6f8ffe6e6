package org.pokerarena.agents.protocol;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pokerarena.solver.poker.Action;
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
    static final String PREFIX = "MATCHSTATE:";
    static final int FIELDS = 5;
    private static final int USUAL_LENGTH = 48;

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
        return new StateReader(rules).read(line);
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
        StringBuilder line = new StringBuilder(USUAL_LENGTH).append(PREFIX).append(view.seat());
        line.append(':').append(hand).append(':').append(view.betting()).append(':');
        return CardField.append(
                        line, seat -> seat == view.seat() ? view.hole() : shown.get(seat), view.board(), view.betting())
                .toString();
    }
}
