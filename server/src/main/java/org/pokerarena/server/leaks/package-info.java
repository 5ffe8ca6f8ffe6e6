/**
 * A table's leaks in words that a student understands, and as JSON, for the command line and the API alike.
 * Uses the solver's {@code scoring}, {@code scene} and {@code report}.
 */
package org.pokerarena.server.leaks;
