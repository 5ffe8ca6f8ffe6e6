package org.pokerarena.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pokerarena.solver.analysis.BackwardInduction;
import org.pokerarena.solver.analysis.NashCheck;
import org.pokerarena.solver.analysis.Reach;
import org.pokerarena.solver.cfr.Cfr;
import org.pokerarena.solver.cfr.RegretMinimizer;
import org.pokerarena.solver.cfr.Variant;
import org.pokerarena.solver.cfr.Walk;
import org.pokerarena.solver.efg.EfgFile;
import org.pokerarena.solver.game.Game;
import org.pokerarena.solver.game.GameTree;
import org.pokerarena.solver.game.Profile;
import org.pokerarena.solver.game.SequenceForm;
import org.pokerarena.solver.game.Solver;
import org.pokerarena.solver.game.State;
import org.pokerarena.solver.normal.MixedStrategy;
import org.pokerarena.solver.normal.NormalForm;
import org.pokerarena.solver.poker.PokerGame;
import org.pokerarena.solver.poker.Rules;
import org.pokerarena.solver.profile.ProfileFile;
import org.pokerarena.solver.strategy.Strategy;
import org.pokerarena.solver.strategy.StrategyFile;
import org.pokerarena.solver.strategy.StrategyFormat;

/** Runs the Java in {@code docs/solver.md} and {@code docs/games.md}. */
class ManualTest {
    @ParameterizedTest
    @ValueSource(strings = {"solver.md", "games.md"})
    void everySnippetIsInThisFile(String page) throws IOException {
        String source = unspaced(Files.readString(Path.of("src/test/java/org/pokerarena/solver/ManualTest.java")));

        assertThat(Pattern.compile("(?s)```java\n(.*?)```")
                        .matcher(Files.readString(Path.of("../docs", page)))
                        .results()
                        .map(snippet -> unspaced(snippet.group(1).replace("examples/", "../examples/"))))
                .isNotEmpty()
                .allSatisfy(snippet -> assertThat(source).contains(snippet));
    }

    @Test
    void solvingAndWarmStarting() {
        SequenceForm leduc = SequenceForm.of(PokerGame.byRank(Rules.LEDUC));
        Checkpoint end = new Run(Algorithm.DCFR.start(leduc, 1)).until(Stop.at(1e-4));

        double value = end.evaluation().values().get(0);
        double[] opening = end.profile().at(leduc.infoset(0, "K:").orElseThrow());
        String file = StrategyFormat.CSV.format(Strategy.of(end.profile()));

        assertThat(value).isCloseTo(-0.0856, within(2e-4));
        assertThat(opening).hasSize(2);
        assertThat(file).hasLineCount(289);

        Profile earlier = StrategyFile.parse(file, Rules.LEDUC, "leduc.csv").profile();
        Solver warm = Cfr.startingFrom(earlier, Variant.CFR_PLUS, Walk.FASTEST);

        assertThat(warm.profile().evaluate().exploitability()).isCloseTo(end.exploitability(), within(1e-12));
    }

    @Test
    void exchangingParts() {
        SequenceForm kuhn = SequenceForm.of(PokerGame.byRank(Rules.KUHN));
        Variant variant =
                Variant.CFR.with(RegretMinimizer.MULTIPLICATIVE_WEIGHTS).with(Variant.Updates.SIMULTANEOUS);
        Solver hedge = new Cfr(kuhn, variant);
        hedge.iterate(10_000);
        double nashConv = hedge.profile().evaluate().nashConv();

        assertThat(nashConv).isLessThan(0.02);
    }

    @Test
    void aGameOfYourOwn() {
        record Pennies(String name, int players) implements Game {
            @Override
            public State root() {
                List<String> sides = List.of("heads", "tails");
                return new State.Decision(
                        0, "hide", sides, hid -> new State.Decision(1, "guess", sides, guess -> pay(hid, guess)));
            }

            private static State pay(int hid, int guess) {
                double won = hid != guess ? 1 : hid == 0 ? -2 : -1;
                return new State.Terminal(List.of(won, -won));
            }
        }

        SequenceForm pennies = SequenceForm.of(new Pennies("pennies", 2));
        Checkpoint solved = new Run(Algorithm.quickest(pennies, 1e-9).start(pennies, 1)).until(Stop.at(1e-9));

        assertThat(solved.evaluation().values().get(0)).isCloseTo(-0.2, within(1e-8));
    }

    @Test
    void analysingAnyGame() {
        SequenceForm game = SequenceForm.of(EfgFile.read(Path.of("../examples/entry-deterrence.efg")));
        Profile threat = ProfileFile.read(Path.of("../examples/entry-deterrence-threat.json"), game);
        boolean perfect = NashCheck.of(threat, 1e-9).isSubgamePerfect();
        List<Double> values = BackwardInduction.of(game).values();
        double reach = Reach.under(threat).total(game.tree().nodeAt("enter"));
        Game simultaneous = NormalForm.of(game.tree()).toGame();
        MixedStrategy mixed = MixedStrategy.of(threat, 1);

        assertThat(perfect).isFalse();
        assertThat(values).containsExactly(1.0, 1.0);
        assertThat(reach).isZero();
        assertThat(GameTree.of(simultaneous).infosets()).hasSize(2);
        assertThat(MixedStrategy.toProfile(game, List.of(MixedStrategy.of(threat, 0), mixed))
                        .behaviour())
                .isEqualTo(threat.behaviour());
    }

    private static String unspaced(String code) {
        return code.replaceAll("//.*|\\s", "");
    }
}
