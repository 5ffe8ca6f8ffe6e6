package org.pokerarena.server.table;

import java.util.ArrayList;
import java.util.List;
import org.pokerarena.agents.protocol.MatchState;
import org.pokerarena.solver.poker.Hand;

/**
 * The record of a hand that is over.
 *
 * @param number its place in the match, from 0
 * @param players who sat in each seat
 */
public record PlayedHand(long number, Hand hand, List<Integer> players) {
    public int seatOf(int player) {
        return players.indexOf(player);
    }

    public double chips(int player) {
        return hand.payoff(seatOf(player));
    }

    /** Things that are listed by player, listed by seat. */
    public <T> List<T> bySeat(List<T> byPlayer) {
        List<T> bySeat = new ArrayList<>(players.size());
        players.forEach(player -> bySeat.add(byPlayer.get(player)));
        return bySeat;
    }

    /** How the hand ended, as one player may see it. */
    MatchState stateFor(int player) {
        return MatchState.of(number, hand, seatOf(player));
    }
}
