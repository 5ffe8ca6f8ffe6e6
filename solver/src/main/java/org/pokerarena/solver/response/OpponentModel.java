package org.pokerarena.solver.response;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pokerarena.solver.game.Profile;
import org.pokerarena.solver.game.Treeplex;
import org.pokerarena.solver.poker.Card;
import org.pokerarena.solver.poker.CompiledPoker;
import org.pokerarena.solver.poker.View;
import org.pokerarena.solver.strategy.Strategy;

/**
 * How the other seats play, as far as one player can tell from the hands that it saw. One thread owns a model.
 *
 * <p>Counting only the cards that are shown would describe an opponent who never folds. So a hand counts towards every
 * card that the opponent may have held, in proportion to that card's posterior probability, and the counts and the
 * model are refined in turn: expectation maximization (Dempster, Laird and Rubin, 1977), under a Dirichlet prior.
 */
final class OpponentModel {
    /** How many observed decisions the prior is worth, at each information set. */
    private static final double PRIOR_WEIGHT = 4;

    /** The share of the prior that is spread evenly, so that no action is beyond belief. */
    private static final double TREMBLE = 0.05;

    private static final int REFINEMENTS = 30;

    private final CompiledPoker poker;
    private final double[] priorCounts;
    private final Map<Ending, Evidence> seen = new LinkedHashMap<>();

    private record Ending(View view, Map<Integer, Card> shown) {}

    private static final class Evidence {
        final List<Explanation> explanations;
        long hands;

        Evidence(List<Explanation> explanations) {
            this.explanations = explanations;
        }
    }

    /** A model that expects the prior wherever it has seen nothing. It tells suits apart if the prior does. */
    OpponentModel(Strategy prior) {
        poker = prior.poker();
        double[] even = Profile.uniform(poker.form()).behaviour();
        double[] expected = prior.profile().behaviour();
        priorCounts = poker.form().newVector();
        Arrays.setAll(priorCounts, i -> PRIOR_WEIGHT * ((1 - TREMBLE) * expected[i] + TREMBLE * even[i]));
    }

    /**
     * Learns from a hand that is over. Cards that the game cannot deal teach nothing.
     *
     * @param end the observer's last view
     * @param shown the hole cards that a showdown turned up, by seat
     */
    void observe(View end, Map<Integer, Card> shown) {
        if (!end.betting().isOver()) {
            throw new IllegalArgumentException("The hand is not over after \"" + end.betting() + "\"");
        }
        Ending ending = new Ending(end, Map.copyOf(shown));
        seen.computeIfAbsent(ending, unused -> new Evidence(Explanation.all(poker, end, shown))).hands++;
    }

    /** The estimate from every hand so far, computed afresh. */
    Strategy strategy() {
        Profile model = Profile.proportionalTo(poker.form(), priorCounts);
        for (int refinement = 0; refinement < REFINEMENTS; refinement++) {
            double[] counts = expectedCounts(model.plan());
            Arrays.setAll(counts, sequence -> counts[sequence] + priorCounts[sequence]);
            model = Profile.proportionalTo(poker.form(), counts);
        }
        return Strategy.of(model);
    }

    /** How often each sequence was played, if the hidden cards lay as these plans suggest. */
    private double[] expectedCounts(double[] plans) {
        double[] counts = poker.form().newVector();
        for (Evidence evidence : seen.values()) {
            double total = 0;
            for (Explanation explanation : evidence.explanations) {
                total += explanation.likelihood(plans);
            }
            for (Explanation explanation : evidence.explanations) {
                double hands = evidence.hands * explanation.likelihood(plans) / total;
                explanation.sequences().forEach(sequence -> counts[sequence] += hands);
            }
        }
        for (int seat = 0; seat < poker.form().players(); seat++) {
            addToEarlierSequences(poker.form().treeplex(seat), counts);
        }
        return counts;
    }

    private static void addToEarlierSequences(Treeplex own, double[] counts) {
        for (int i = own.size() - 1; i >= 0; i--) {
            for (int sequence = own.first(i); sequence < own.first(i + 1); sequence++) {
                counts[own.parent(i)] += counts[sequence];
            }
        }
    }
}
