/**
 * Who is on the other end of an HTTP connection, and how much of the arena they may hold up.
 * It uses Netty, Vert.x, tls and db's threads, and knows no route.
 */
package org.pokerarena.server.traffic;
