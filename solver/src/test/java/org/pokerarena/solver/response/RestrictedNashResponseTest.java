package org.pokerarena.solver.response;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pokerarena.solver.game.Profile;
import org.pokerarena.solver.poker.CompiledPoker;
import org.pokerarena.solver.poker.Rules;
import org.pokerarena.solver.scoring.ExactValues;
import org.pokerarena.solver.strategy.Strategy;

class RestrictedNashResponseTest {
    private static final int ITERATIONS = 1_000;

    @ParameterizedTest
    @ValueSource(strings = {"kuhn", "leduc"})
    void withNoConfidenceItIsAnEquilibrium(String game) {
        assertThat(respond(model(game), 0, ITERATIONS).evaluate().exploitability())
                .isLessThan(1e-3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"kuhn", "leduc", "kuhn3"})
    void withFullConfidenceItIsABestResponse(String game) {
        Profile model = model(game);

        assertThat(winnings(respond(model, 1, ITERATIONS), model))
                .isCloseTo(model.evaluate().exploitability(), within(1e-4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"kuhn", "leduc"})
    void moreConfidenceWinsMoreAndRisksMoreAndEachResponseIsTheBestForItsOwn(String game) {
        Profile model = model(game);
        double[] confidences = {0, 0.2, 0.4, 0.6, 0.8, 1};
        List<Profile> responses = Arrays.stream(confidences)
                .mapToObj(confidence -> respond(model, confidence, ITERATIONS))
                .toList();
        double[] won = responses.stream()
                .mapToDouble(response -> winnings(response, model))
                .toArray();
        double[] risked = responses.stream()
                .mapToDouble(response -> response.evaluate().exploitability())
                .toArray();

        for (int i = 1; i < confidences.length; i++) {
            double p = confidences[i];
            assertThat(won[i]).isGreaterThan(won[i - 1] - 1e-3);
            assertThat(risked[i]).isGreaterThan(risked[i - 1] - 1e-3);
            for (int other = 0; other < confidences.length; other++) {
                assertThat(p * won[i] - (1 - p) * risked[i])
                        .isGreaterThan(p * won[other] - (1 - p) * risked[other] - 1e-3);
            }
        }
    }

    @Test
    void aConfidenceIsAProbability() {
        assertThatThrownBy(() -> respond(model("kuhn"), 1.5, 1)).hasMessageContaining("1.5");
    }

    private static Profile model(String game) {
        return Profile.uniform(
                CompiledPoker.byRank(Rules.builtIn(game).orElseThrow()).form());
    }

    private static double winnings(Profile response, Profile model) {
        List<Strategy> seats = new ArrayList<>(Collections.nCopies(model.game().players(), Strategy.of(model)));
        seats.set(0, Strategy.of(response));
        return ExactValues.of(seats).get(0);
    }

    private static Profile respond(Profile model, double confidence, int iterations) {
        return RestrictedNashResponse.to(Collections.nCopies(model.game().players(), model), confidence, iterations);
    }
}
