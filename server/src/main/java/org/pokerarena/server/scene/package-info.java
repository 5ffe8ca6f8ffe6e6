/**
 * A hand as a page draws it, with all that a client without rules needs.
 * Uses the solver's rules, and the protocol's {@code MatchState}.
 */
package org.pokerarena.server.scene;
