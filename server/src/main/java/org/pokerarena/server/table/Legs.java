package org.pokerarena.server.table;

import java.util.Arrays;
import java.util.List;
import org.pokerarena.solver.poker.Hand;

/**
 * How a match is cut into legs, each of which deals the same cards to the players in another order.
 *
 * @param orders for each leg, the players as that leg's table lists them
 * @param length the hands in one leg
 */
public record Legs(List<List<Integer>> orders, long length) {
    /** A leg for one order of the players, or else for every order. The hands are rounded up to fill the legs. */
    public static Legs of(int players, long hands, boolean duplicate) {
        List<List<Integer>> every = players == 2
                ? List.of(List.of(0, 1), List.of(1, 0))
                : List.of(
                        List.of(0, 1, 2),
                        List.of(1, 2, 0),
                        List.of(2, 0, 1),
                        List.of(0, 2, 1),
                        List.of(2, 1, 0),
                        List.of(1, 0, 2));
        int count = duplicate ? every.size() : 1;
        return new Legs(every.subList(0, count), (hands + count - 1) / count);
    }

    public int count() {
        return orders.size();
    }

    public long hands() {
        return length * count();
    }

    /** The record of the match's hand with that number, which counts on through the legs. */
    public PlayedHand record(long number, Hand hand) {
        List<Integer> order = orders.get((int) (number / length));
        Integer[] bySeat = new Integer[order.size()];
        Arrays.setAll(bySeat, seat -> order.get(Seating.ROTATING.playerAt(seat, number % length, order.size())));
        return new PlayedHand(number, hand, List.of(bySeat));
    }
}
