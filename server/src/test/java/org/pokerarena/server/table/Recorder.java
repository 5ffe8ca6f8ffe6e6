package org.pokerarena.server.table;

import java.util.List;

/** Adds what a table tells it to two lists. */
public record Recorder(List<PlayedHand> hands, List<Warning> warnings) implements TableListener {
    @Override
    public void handEnded(PlayedHand hand) {
        hands.add(hand);
    }

    @Override
    public void warned(int player, Warning warning) {
        warnings.add(warning);
    }
}
