package org.pokerarena.server.match;

import java.util.OptionalInt;
import org.pokerarena.db.MatchResult;

/**
 * How a {@link Match} ended.
 *
 * @param winner the player that a sequential test named, if one was asked for
 */
public record Outcome(MatchResult result, Scorecard scorecard, OptionalInt winner) {}
