package org.pokerarena.server.table;

import java.time.Duration;
import org.pokerarena.solver.poker.Action;

/** Hears a match as it is played, on the table's thread. An exception here ends the match, at nobody's fault. */
public interface TableListener {
    /** Hands are heard in the order of their numbers. */
    void handEnded(PlayedHand hand);

    default void acted(long hand, Action action, Duration took) {}

    default void warned(int player, Warning warning) {}
}
