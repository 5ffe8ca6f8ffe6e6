package org.pokerarena.server.table;

import java.time.Duration;
import java.util.Optional;
import org.pokerarena.agents.protocol.MatchState;

/** A player, as the table sees them. The table calls every method on its own thread, and none may block. */
public interface Seat {
    /** The {@link #handsAtOnce} of a seat that goes along with the others. */
    int ANY_NUMBER = Integer.MAX_VALUE;

    /**
     * The match is about to start.
     *
     * @param wake to be run, on any thread, whenever {@link #answer} may have something new
     */
    default void sit(Runnable wake) {}

    /** The most hands that the player will take at once. The table asks before each deal. */
    default int handsAtOnce() {
        return 1;
    }

    /** With several hands at once, a seat is shown only the states that it must answer, and then how each hand ended. */
    void show(MatchState state);

    /** The table is about to wait, so whatever was shown must now be on its way. */
    default void flush() {}

    /** The next thing that the player has said, if there is one yet. The table asks only on the player's turn, and for
     * one state at a time, in the order shown. */
    Optional<Answer> answer(MatchState asked);

    /** How much of the turn that is starting is charged to no clock: what a program has left of its start-up time. */
    default Duration grace() {
        return Duration.ZERO;
    }

    /** The player is about to lose on time. A seat that knows the host to be at fault throws, and nobody loses. */
    default void timedOut() {}

    /** The match is over. The fault, if any, may be another player's. */
    default void leave(Optional<Fault> fault) {}
}
