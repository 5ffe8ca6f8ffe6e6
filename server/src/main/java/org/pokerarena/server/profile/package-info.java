/**
 * An agent as its page shows it: the versions and entries that one reader may know of, and a table along the betting tree.
 * Uses {@code competition}'s gate, {@code entrant}, and {@code scene} for moves. A record here is its JSON.
 */
package org.pokerarena.server.profile;
