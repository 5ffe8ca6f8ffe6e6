/**
 * Tables at which people sit: who is there, what they are shown, and how their hands are rated.
 * Uses {@code table}, {@code coach}, {@code scene}, {@code lab} and {@code entrant}. It knows no sockets.
 */
package org.pokerarena.server.play;
