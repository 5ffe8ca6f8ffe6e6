/**
 * The arena's certificate and key, and the stage that encrypts a connection to either port.
 * It uses Netty, and knows neither protocol.
 */
package org.pokerarena.server.tls;
