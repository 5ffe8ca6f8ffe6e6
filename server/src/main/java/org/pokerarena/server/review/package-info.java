/**
 * A finished match, gone over for one reader: its running score, its costly hands, each hand step by step, and its fairness.
 * Uses {@code results} for the hands, {@code coach} and {@code scene}. It is given no table that the reader may not read.
 */
package org.pokerarena.server.review;
