package org.pokerarena.server.standings;

import java.util.List;
import java.util.stream.IntStream;
import org.pokerarena.db.AgentVersion;

/**
 * What a {@link Ranking} goes by. An entrant is known by its place in the list, and the panel's agents come after them.
 *
 * @param averages of all the scores. Every rule reads the same ones, so none may remove a meeting from them.
 */
record Contenders(List<AgentVersion> entrants, Scores scores, Averages averages) {
    /** The entrants that have finished a match. */
    List<Integer> scored() {
        return IntStream.range(0, entrants.size())
                .filter(agent -> averages.count(agent) > 0)
                .boxed()
                .toList();
    }
}
