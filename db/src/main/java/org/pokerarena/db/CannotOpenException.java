package org.pokerarena.db;

/** The database, or a backup of it, cannot be used. The message is a sentence for whoever runs the arena. */
public class CannotOpenException extends RuntimeException {

    CannotOpenException(String message) {
        super(message);
    }

    CannotOpenException(String message, Throwable cause) {
        super(message, cause);
    }

    /** Another process has a database that only one can have. */
    static final class InUse extends CannotOpenException {

        InUse(Location place) {
            super("Another arena is using the " + place + ": stop it, or choose another with --data.");
        }
    }
}
