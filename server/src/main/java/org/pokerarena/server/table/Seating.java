package org.pokerarena.server.table;

import java.util.Arrays;
import java.util.List;

/** Which position each player has in each hand. A player is a place in the order that they were listed. */
public enum Seating {
    /** In hand n, player p has position p - n, modulo the number of players. */
    ROTATING,
    FIXED;

    int seatOf(int player, long hand, int players) {
        return this == FIXED ? player : Math.floorMod(player - hand, players);
    }

    int playerAt(int seat, long hand, int players) {
        return this == FIXED ? seat : Math.floorMod(seat + hand, players);
    }

    /** Who has each position. */
    public List<Integer> players(long hand, int players) {
        Integer[] bySeat = new Integer[players];
        Arrays.setAll(bySeat, seat -> playerAt(seat, hand, players));
        return List.of(bySeat);
    }
}
