package org.pokerarena.server.standings;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pokerarena.db.AgentVersion;
import org.pokerarena.db.Field;
import org.pokerarena.server.scoring.Estimate;

/** Every entrant's figures, and its rank by each rule: one plus the number of entrants that are significantly better. */
public final class Standings {

    private Standings() {}

    /**
     * One entrant, in the matches that count.
     *
     * @param chipsPerHand empty until it has finished one
     * @param ranks has no entry for a rule that cannot rank it
     */
    public record Place(
            AgentVersion version,
            Optional<Estimate> chipsPerHand,
            Map<Ranking, Integer> ranks,
            int matches,
            long hands,
            int forfeits) {}

    /** In the order of the entrants. */
    public static List<Place> of(Field field, List<Meeting> all) {
        List<AgentVersion> entrants = field.entrants();
        List<Meeting> meetings = field.panel().isEmpty()
                ? all
                : all.stream().filter(meeting -> meeting.countsIn(field)).toList();
        Scores scores = new Scores(field.everyone().size(), meetings);
        long[] hands = new long[scores.agents];
        int[] forfeits = new int[scores.agents];
        int slot = 0;
        for (Meeting meeting : meetings) {
            for (int player = 0; player < scores.players; player++) {
                int agent = scores.agent[slot++];
                hands[agent] += meeting.hands();
                forfeits[agent] += meeting.forfeit() && meeting.isForfeitedBy(agent) ? 1 : 0;
            }
        }
        Averages averages = new Averages(scores);
        Contenders contenders = new Contenders(entrants, scores, averages);
        List<Map<Ranking, Integer>> ranks = entrants.stream()
                .<Map<Ranking, Integer>>map(version -> new EnumMap<>(Ranking.class))
                .toList();
        for (Ranking rule : Ranking.values()) {
            rule.ranks(contenders).forEach((agent, rank) -> ranks.get(agent).put(rule, rank));
        }
        List<Place> places = new ArrayList<>();
        for (AgentVersion version : entrants) {
            int agent = places.size();
            places.add(new Place(
                    version,
                    averages.of(agent),
                    ranks.get(agent),
                    averages.count(agent),
                    hands[agent],
                    forfeits[agent]));
        }
        return places;
    }
}
