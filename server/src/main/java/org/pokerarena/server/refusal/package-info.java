/**
 * The one way in which a request is turned down, whether it came by HTTP, by the table port or from the command line.
 * Uses the solver's {@code InputException}, and {@code report} for words.
 */
package org.pokerarena.server.refusal;
