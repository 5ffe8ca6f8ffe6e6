package org.pokerarena.solver.efg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pokerarena.solver.Games.chance;
import static org.pokerarena.solver.Games.choose;
import static org.pokerarena.solver.Games.compiled;
import static org.pokerarena.solver.Games.game;
import static org.pokerarena.solver.Games.pay;
import static org.pokerarena.solver.Games.randomProfile;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pokerarena.solver.TinyGames;
import org.pokerarena.solver.game.Game;
import org.pokerarena.solver.game.GameTree;
import org.pokerarena.solver.game.Profile;
import org.pokerarena.solver.game.SequenceForm;
import org.pokerarena.solver.game.State;

class EfgWritingTest {
    @Test
    void aGameIsWrittenOneNodeToALineWithSharedOutcomes() {
        State root =
                chance(List.of(1 / 3.0, 2 / 3.0), choose(1, "x", pay(0.25, -1 / 7.0), pay(100, 0)), pay(100, -0.0));
        assertThat(EfgFile.format(GameTree.of(game(2, root)))).isEqualTo("""
                EFG 2 R "sample" { "Seat 0" "Seat 1" }
                ""

                c "" 1 "" { "a" 1/3 "b" 2/3 } 0
                p "" 2 1 "x" { "a" "b" } 0
                t "" 1 "" { 0.25 -1/7 }
                t "" 2 "" { 100 0 }
                t "" 2 "" { 100 0 }
                """);
    }

    @Test
    void chanceSumsToExactlyOneEvenWhereTheDoublesDoNot() {
        assertThat(Fractions.probabilities(List.of(0.25, 0.75 + 1e-12, 0.0))).containsExactly("1/4", "3/4", "0");
    }

    @Test
    void anyPayoffReadsBackExactly() {
        Random random = new Random(1);
        for (int trial = 0; trial < 500; trial++) {
            double payoff = random.nextGaussian() * Math.pow(10, random.nextInt(-40, 40));
            assertThat(reread(game(1, pay(payoff))).payoff(GameTree.ROOT, 0)).isEqualTo(payoff);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"say \"hi\"", "ends in \\", "a\\\"b\\\\c\\d", "{ $1, é }"})
    void anyLabelReadsBack(String label) {
        assertThat(reread(game(1, choose(0, label, pay(0)))).infosets().get(0).name())
                .isEqualTo(label);
    }

    @ParameterizedTest
    @CsvSource({"kuhn, 0.916666666667", "kuhn3, 2.0625", "leduc, 4.747222222222"})
    void pokerReadsBackAsTheSameGame(String name, double uniformNashConv) {
        SequenceForm copy = SequenceForm.of(reread(compiled(name).game()));
        assertThat(copy.infosets()).isEqualTo(compiled(name).infosets());
        assertThat(Profile.uniform(copy).evaluate().nashConv()).isCloseTo(uniformNashConv, within(1e-11));
    }

    @Test
    void randomGamesReadBackWithTheSameValues() {
        for (int seed = 0; seed < 60; seed++) {
            SequenceForm game = SequenceForm.of(TinyGames.hidden(seed));
            SequenceForm copy = SequenceForm.of(reread(game.game()));
            assertThat(copy.infosets()).isEqualTo(game.infosets());
            for (int player = 0; player < game.players(); player++) {
                assertThat(randomProfile(copy, new Random(seed)).nodeValues(player))
                        .containsExactly(randomProfile(game, new Random(seed)).nodeValues(player), within(1e-12));
            }
        }
    }

    private static GameTree reread(Game game) {
        return GameTree.of(EfgFile.parse("copy", EfgFile.format(GameTree.of(game))));
    }
}
