/**
 * What a player's decisions cost, and which of their habits an opponent could exploit, from their own view alone.
 * Uses the solver's {@code scoring}, and {@code scene} and {@code leaks} for words.
 */
package org.pokerarena.server.coach;
