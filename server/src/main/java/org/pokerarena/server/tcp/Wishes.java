package org.pokerarena.server.tcp;

import java.util.Optional;
import java.util.OptionalInt;
import org.pokerarena.agents.protocol.Hints;
import org.pokerarena.agents.protocol.InFlight;

/** What a client has asked for in comments, which holds for every match on its connection. Its event loop owns it. */
final class Wishes {
    private boolean hints;
    private int handsAtOnce = 1;

    /** Takes note of a line that makes a wish, and returns why it is refused, if it is. */
    Optional<String> hear(String line) {
        if (!line.startsWith("#")) {
            return Optional.empty();
        }
        hints |= Hints.isRequest(line);
        OptionalInt offer = InFlight.hands(line);
        handsAtOnce = offer.orElse(handsAtOnce);
        return offer.isEmpty() && InFlight.isOffer(line)
                ? Optional.of("Write it as " + InFlight.USAGE + ".")
                : Optional.empty();
    }

    boolean hints() {
        return hints;
    }

    int handsAtOnce() {
        return handsAtOnce;
    }
}
