package org.pokerarena.solver.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pokerarena.solver.Games.compiled;
import static org.pokerarena.solver.Games.randomProfile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.pokerarena.solver.Algorithm;
import org.pokerarena.solver.Counterfactuals;
import org.pokerarena.solver.RandomGames;
import org.pokerarena.solver.game.Profile;
import org.pokerarena.solver.game.SequenceForm;
import org.pokerarena.solver.game.Treeplex;

/** Each sampling scheme against exact arithmetic on the sequence form. */
class EstimatorTest {
    private static final int SAMPLES = 60_000;

    static List<Arguments> samplersAndGames() {
        List<Arguments> cases = new ArrayList<>();
        for (String name : List.of("mccfr", "mccfr-chance", "mccfr-outcome", "escher")) {
            Algorithm algorithm = Algorithm.named(name).orElseThrow();
            cases.add(Arguments.of(algorithm, "three-player Kuhn", compiled("kuhn3")));
            for (int players = 1; players <= 3; players++) {
                cases.add(Arguments.of(algorithm, "uneven chance for " + players, RandomGames.generalSum(3, players)));
            }
        }
        return cases;
    }

    @ParameterizedTest(name = "{0}, {1}")
    @MethodSource("samplersAndGames")
    void sampledRegretsAreUnbiased(Algorithm algorithm, String description, SequenceForm game) {
        Mccfr sampler = (Mccfr) algorithm.start(game, 11);
        SplittableRandom random = new SplittableRandom(5);
        Profile profile = randomProfile(game, random).mix(Profile.uniform(game), 0.3);
        double[] behaviour = profile.behaviour();
        double[] sum = game.newVector();
        double[] squares = game.newVector();

        for (int i = 0; i < SAMPLES; i++) {
            Arrays.fill(sampler.table.regret, 0);
            for (int player = 0; player < game.players(); player++) {
                System.arraycopy(behaviour, 0, sampler.table.strategy, 0, behaviour.length);
                sampler.update(player);
            }
            for (int s = 0; s < sum.length; s++) {
                sum[s] += sampler.table.regret[s];
                squares[s] += sampler.table.regret[s] * sampler.table.regret[s];
            }
        }

        double[] exact = exactRegrets(profile, algorithm == Algorithm.ESCHER);
        for (int s = 0; s < sum.length; s++) {
            double mean = sum[s] / SAMPLES;
            double standardError = Math.sqrt(Math.max(0, squares[s] / SAMPLES - mean * mean) / SAMPLES);
            assertThat(mean)
                    .as("%s, sequence %d", description, s)
                    .isCloseTo(exact[s], within(5 * standardError + 1e-9));
        }
    }

    @ParameterizedTest(name = "{0}, {1}")
    @MethodSource("samplersAndGames")
    void theAverageIsExactlyThatOfThePlansPlayed(Algorithm algorithm, String description, SequenceForm game) {
        Mccfr sampler = (Mccfr) algorithm.start(game, 11);
        double[] planSum = game.newVector();

        for (int i = 0; i < 300; i++) {
            double[] plan = Profile.proportionalTo(game, sampler.table.strategy).plan();
            Arrays.setAll(planSum, s -> planSum[s] + plan[s]);
            sampler.iterate();
        }

        assertThat(sampler.profile().plan())
                .as(description)
                .containsExactly(Profile.proportionalTo(game, planSum).plan(), within(1e-12));
    }

    private static double[] exactRegrets(Profile profile, boolean timesUniformReach) {
        SequenceForm game = profile.game();
        double[] behaviour = profile.behaviour();
        double[] uniformReach = Profile.uniform(game).plan();
        double[] values = Counterfactuals.of(profile);
        double[] regrets = game.newVector();
        for (int player = 0; player < game.players(); player++) {
            Treeplex treeplex = game.treeplex(player);
            for (int i = 0; i < treeplex.size(); i++) {
                double value = 0;
                for (int s = treeplex.first(i); s < treeplex.first(i + 1); s++) {
                    value += behaviour[s] * values[s];
                }
                for (int s = treeplex.first(i); s < treeplex.first(i + 1); s++) {
                    regrets[s] = (values[s] - value) * (timesUniformReach ? uniformReach[treeplex.parent(i)] : 1);
                }
            }
        }
        return regrets;
    }
}
