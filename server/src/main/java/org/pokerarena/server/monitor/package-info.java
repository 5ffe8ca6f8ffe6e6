/**
 * What an operator's tools read: whether the database answers, and Prometheus metrics.
 * It uses db and Micrometer. No label and no figure names an agent, a member or a competition.
 */
package org.pokerarena.server.monitor;
