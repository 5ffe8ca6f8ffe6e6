package org.pokerarena.db;

import java.time.Instant;
import java.util.Optional;

/**
 * What is kept of a secret that stands for a member.
 *
 * @param expires present if it came from signing in, and empty for an API token
 */
public record Token(long id, Member member, String label, Instant created, Optional<Instant> expires) {
    public boolean isSession() {
        return expires.isPresent();
    }
}
