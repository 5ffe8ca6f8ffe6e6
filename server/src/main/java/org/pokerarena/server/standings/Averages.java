package org.pokerarena.server.standings;

import java.util.List;
import java.util.Optional;
import org.pokerarena.server.scoring.Estimate;

/** Each agent's mean over some meetings. A lineup meets once, so every opponent weighs the same. */
final class Averages {
    private final Scores scores;
    private final int[] counts;
    private final int[] estimates;
    private final double[] sums;
    private final double[] variances;

    /**
     * By two agents, the error that their sums share. In a meeting one's good luck is the other's bad, so it counts
     * twice in their difference. With three players that overstates the error, which is the safe side.
     */
    private final double[][] shared;

    Averages(Scores scores) {
        this.scores = scores;
        counts = new int[scores.agents];
        estimates = new int[scores.agents];
        sums = new double[scores.agents];
        variances = new double[scores.agents];
        shared = new double[scores.agents][scores.agents];
        for (int meeting = 0; meeting < scores.meetings(); meeting++) {
            add(meeting, 1);
        }
    }

    /** Empty if the agent is in none of the meetings. */
    Optional<Estimate> of(int agent) {
        return counts[agent] == 0 ? Optional.empty() : Optional.of(estimate(agent));
    }

    double mean(int agent) {
        return sums[agent] / counts[agent];
    }

    int count(int agent) {
        return counts[agent];
    }

    /** One plus the number of the rivals that are significantly better. All of them must have means. */
    int rank(int agent, List<Integer> rivals) {
        Estimate own = estimate(agent);
        int rank = 1;
        for (int rival : rivals) {
            if (mean(rival) > own.value()
                    && estimate(rival).isClearlyAbove(own, -shared[agent][rival] / counts[agent] / counts[rival])) {
                rank++;
            }
        }
        return rank;
    }

    /** Forgets a meeting. Each agent's sums are of like terms, so what rounding leaves is far below any tolerance. */
    void remove(int meeting) {
        add(meeting, -1);
    }

    private Estimate estimate(int agent) {
        double n = counts[agent];
        boolean exact = estimates[agent] == 0;
        return new Estimate(mean(agent), exact ? 0 : Math.max(0, variances[agent]) / (n * n), exact);
    }

    private void add(int meeting, int times) {
        int first = meeting * scores.players;
        for (int slot = first; slot < first + scores.players; slot++) {
            int agent = scores.agent[slot];
            counts[agent] += times;
            sums[agent] += times * scores.value[slot];
            if (!scores.exact[slot]) {
                estimates[agent] += times;
                variances[agent] += times * scores.variance[slot];
                for (int other = first; other < slot; other++) {
                    double error = times * Math.sqrt(scores.variance[slot] * scores.variance[other]);
                    shared[agent][scores.agent[other]] += error;
                    shared[scores.agent[other]][agent] += error;
                }
            }
        }
    }
}
