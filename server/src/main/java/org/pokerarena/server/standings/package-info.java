/**
 * Who is better: the ranking rules, the cross table and a knockout's bracket, each a function of stored matches.
 * Uses {@code scoring} and the database's records. It reads and writes nothing.
 */
package org.pokerarena.server.standings;
