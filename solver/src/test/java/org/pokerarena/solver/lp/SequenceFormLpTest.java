package org.pokerarena.solver.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pokerarena.solver.Games.chance;
import static org.pokerarena.solver.Games.choose;
import static org.pokerarena.solver.Games.compiled;
import static org.pokerarena.solver.Games.game;
import static org.pokerarena.solver.Games.pay;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.pokerarena.solver.Algorithm;
import org.pokerarena.solver.Checkpoint;
import org.pokerarena.solver.RandomGames;
import org.pokerarena.solver.Run;
import org.pokerarena.solver.Stop;
import org.pokerarena.solver.efg.EfgFile;
import org.pokerarena.solver.game.Evaluation;
import org.pokerarena.solver.game.Profile;
import org.pokerarena.solver.game.SequenceForm;
import org.pokerarena.solver.game.Solver;
import org.pokerarena.solver.game.State;

class SequenceFormLpTest {
    @ParameterizedTest
    @CsvSource({"kuhn, -0.055555555556", "leduc, -0.085606424078"})
    void oneIterationFindsTheValueAndAnEquilibrium(String game, double value) {
        Checkpoint end = new Run(Algorithm.LP.start(compiled(game), 0)).until(Stop.NEVER);

        assertThat(end.iterations()).isOne();
        assertThat(end.evaluation().values().get(0)).isCloseTo(value, within(1e-11));
        assertThat(end.evaluation().nashConv()).isLessThan(1e-11);
    }

    static LongStream seeds() {
        return LongStream.range(0, 30);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aRandomGamesValueIsTheOneThatCfrBrackets(long seed) {
        double sum = seed % 3;
        SequenceForm game = RandomGames.constantSum(seed, 1, sum);

        Evaluation exact = solve(game);
        Evaluation cfr =
                new Run(Algorithm.CFR_PLUS.start(game, 0)).until(Stop.at(1e-4)).evaluation();

        assertThat(exact.nashConv()).isLessThan(1e-10);
        assertThat(exact.values().get(0))
                .isBetween(
                        sum - cfr.bestResponseValues().get(1) - 1e-12,
                        cfr.bestResponseValues().get(0) + 1e-12);
    }

    @ParameterizedTest
    @CsvSource({"1e-15", "1e15"})
    void theUnitOfPayoffDoesNotMatter(double stake) {
        Evaluation scaled = solve(RandomGames.constantSum(4, stake, 0));

        assertThat(scaled.nashConv() / stake).isLessThan(1e-10);
    }

    @Test
    void chanceMayFollowADecisionAndHaveImpossibleOutcomes() {
        State gamble = chance(
                List.of(0.25, 0.75, 0.0),
                choose(1, "guess", pay(-4, 4), pay(4, -4)),
                choose(1, "guess", pay(4, -4), pay(0, 0)),
                choose(1, "never", pay(-100, 100), pay(-200, 200)));

        Evaluation solved = solve(SequenceForm.of(game(2, choose(0, "start", pay(0.5, -0.5), gamble))));

        assertThat(solved.values().get(0)).isCloseTo(1, within(1e-12));
        assertThat(solved.nashConv()).isLessThan(1e-12);
    }

    /** The fee makes playing worth 1/2 less than the 1/3 that the guessing game alone would bring. */
    @Test
    void aPayoffOnAnInnerNodeCountsInEveryPlayBelowIt() {
        Evaluation solved = solve(SequenceForm.of(EfgFile.parse("fee", """
                EFG 2 R "" { "A" "B" }
                p "" 1 1 "" { "pass" "play" } 0
                t "" 1 "" { -1 1 }
                p "" 1 2 "" { "heads" "tails" } 2 "fee" { -1/2 1/2 }
                p "" 2 1 "" { "heads" "tails" } 0
                t "" 3 "" { 1 -1 }
                t "" 0
                p "" 2 1 0
                t "" 0
                t "" 4 "" { 1/2 -1/2 }
                """)));

        assertThat(solved.values().get(0)).isCloseTo(1.0 / 3 - 0.5, within(1e-12));
        assertThat(solved.nashConv()).isLessThan(1e-12);
    }

    @Test
    void anAbandonedSolveLeavesUniformPlay() {
        SequenceForm game = compiled("leduc13");
        Solver solver = new SequenceFormLp(game);

        assertThat(solver.iterate(1, () -> true)).isZero();
        assertThat(solver.isDone()).isFalse();
        assertThat(solver.profile().behaviour()).isEqualTo(Profile.uniform(game).behaviour());
    }

    private static Evaluation solve(SequenceForm game) {
        Solver solver = new SequenceFormLp(game);
        solver.iterate();
        return solver.profile().evaluate();
    }
}
