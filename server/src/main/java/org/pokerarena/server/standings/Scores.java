package org.pokerarena.server.standings;

import java.util.Arrays;
import java.util.List;
import org.pokerarena.server.scoring.Estimate;

/**
 * Some meetings' figures in flat arrays, since ranking goes over them several times, and again after every match.
 * Each meeting has one slot for each of its players, side by side.
 */
final class Scores {
    final int agents;
    final int players;
    final int[] agent;
    final double[] value;
    final double[] variance;
    final boolean[] exact;

    Scores(int agents, List<Meeting> meetings) {
        this.agents = agents;
        players = meetings.isEmpty() ? 1 : meetings.get(0).players().size();
        agent = new int[meetings.size() * players];
        value = new double[agent.length];
        variance = new double[agent.length];
        exact = new boolean[agent.length];
        int slot = 0;
        for (Meeting meeting : meetings) {
            for (int player = 0; player < players; player++, slot++) {
                Estimate score = meeting.scores().get(player);
                agent[slot] = meeting.players().get(player);
                value[slot] = score.value();
                variance[slot] = score.variance();
                exact[slot] = score.exact();
            }
        }
    }

    int meetings() {
        return agent.length / players;
    }

    /** By agent, the meetings that it is in. */
    int[][] meetingsByAgent() {
        int[] left = new int[agents];
        for (int each : agent) {
            left[each]++;
        }
        int[][] own = new int[agents][];
        Arrays.setAll(own, each -> new int[left[each]]);
        for (int slot = agent.length - 1; slot >= 0; slot--) {
            own[agent[slot]][--left[agent[slot]]] = slot / players;
        }
        return own;
    }
}
