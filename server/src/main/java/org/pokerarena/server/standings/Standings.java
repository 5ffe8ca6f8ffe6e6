package org.pokerarena.server.standings;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pokerarena.db.AgentVersion;
import org.pokerarena.db.Competition;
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
            Map<Competition.Ranking, Integer> ranks,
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
        List<Integer> scored = IntStream.range(0, entrants.size())
                .filter(agent -> averages.count(agent) > 0)
                .boxed()
                .toList();
        Map<Integer, Integer> runOff = RunOff.ranks(scored, scores, new Averages(scores));
        double[] exploitabilities = entrants.stream()
                .filter(AgentVersion::isTable)
                .mapToDouble(Standings::exploitability)
                .toArray();
        List<Place> places = new ArrayList<>();
        for (AgentVersion version : entrants) {
            int agent = places.size();
            Map<Competition.Ranking, Integer> ranks = new EnumMap<>(Competition.Ranking.class);
            if (averages.count(agent) > 0) {
                ranks.put(Competition.Ranking.BANKROLL, averages.rank(agent, scored));
                ranks.put(Competition.Ranking.RUN_OFF, requireNonNull(runOff.get(agent)));
            }
            if (version.isTable()) {
                ranks.put(Competition.Ranking.EXPLOITABILITY, rank(exploitability(version), exploitabilities));
            }
            places.add(new Place(
                    version, averages.of(agent), ranks, averages.count(agent), hands[agent], forfeits[agent]));
        }
        return places;
    }

    private static int rank(double exploitability, double[] rivals) {
        int rank = 1;
        for (double rival : rivals) {
            rank += rival < exploitability - Estimate.TOLERANCE ? 1 : 0;
        }
        return rank;
    }

    private static double exploitability(AgentVersion table) {
        return table.exploitability().orElseThrow().chipsPerHand();
    }
}
