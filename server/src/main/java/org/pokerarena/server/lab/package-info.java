/**
 * Solvers that anyone may race from the page, on one thread that they share and that rests half of the time.
 * Uses the solver, and knows nothing of HTTP or the database.
 */
package org.pokerarena.server.lab;
