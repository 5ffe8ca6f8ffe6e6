package org.pokerarena.solver.strategy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.pokerarena.solver.strategy.Samples.notesOn;
import static org.pokerarena.solver.strategy.Samples.refusal;
import static org.pokerarena.solver.strategy.Samples.sample;
import static org.pokerarena.solver.strategy.Samples.samplePath;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pokerarena.solver.game.Profile;
import org.pokerarena.solver.input.InputException;
import org.pokerarena.solver.poker.CompiledPoker;
import org.pokerarena.solver.poker.GameFile;
import org.pokerarena.solver.poker.Rules;

class StrategyFileTest {
    private static final String JSON = sample("kuhn-native.json");
    private static final Rules ACE_HIGH_KUHN = GameFile.parse("homework", GameFile.format(Rules.KUHN));

    @ParameterizedTest
    @CsvSource({
        "kuhn-native.json, kuhn, 0.06",
        "kuhn-native.csv, kuhn, 0.06",
        "kuhn-textbook.json, kuhn, 0.06",
        "kuhn-tutorial-123.json, kuhn, 0.06",
        "kuhn-spreadsheet.csv, kuhn, 0.06",
        "kuhn-percent.txt, kuhn, 0.06",
        "kuhn-openspiel.json, kuhn, 0.0799411597398",
        "leduc-openspiel.json, leduc, 0.383384748422"
    })
    void everySampleHasItsNashConvUnderEitherNamesForTheCards(String file, String game, double nashConv) {
        Rules builtIn = Rules.builtIn(game).orElseThrow();
        for (Rules rules : List.of(builtIn, GameFile.parse("homework", GameFile.format(builtIn)))) {
            assertThat(StrategyFile.read(samplePath(file), rules)
                            .profile()
                            .evaluate()
                            .nashConv())
                    .isCloseTo(nashConv, within(1e-11));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "windows-1252"})
    void neitherTheEncodingNorTheFilesEndingMatters(String encoding, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("mine.json"),
                sample("kuhn-spreadsheet.csv").replace("\n", "\r"),
                Charset.forName(encoding));
        assertThat(StrategyFile.read(file, Rules.KUHN).exploitability()).isCloseTo(0.03, within(1e-12));
    }

    @Test
    void nativeFilesNeedNoNotes() {
        assertThat(notesOn(JSON, Rules.KUHN)).isEmpty();
        assertThat(notesOn(sample("kuhn-native.csv"), Rules.KUHN)).isEmpty();
    }

    @Test
    void eachInterpretationIsToldOnce() {
        List<String> notes = new ArrayList<>();
        StrategyFile.read(samplePath("kuhn-tutorial-123.json"), Rules.KUHN, notes::add);
        assertThat(notes)
                .containsExactlyInAnyOrder(
                        "The cards 1 2 3 were read as J Q K.",
                        "In keys, p was read as a check, or as a fold when facing a bet.",
                        "Facing a bet, to pass or check was read as a fold, and to bet as a call.");
    }

    @Test
    void aRefusedFileGetsNoNotes() {
        List<String> notes = new ArrayList<>();
        String flawed = sample("kuhn-tutorial-123.json").replace("0.55", "-1");
        assertThatThrownBy(() -> StrategyFile.parse(flawed, Rules.KUHN, "mine", notes::add))
                .isInstanceOf(InputException.class);
        assertThat(notes).isEmpty();
    }

    @Test
    void aGameThatPlaysAlikeTakesTheFileAndSaysSo() {
        assertThat(notesOn(JSON, ACE_HIGH_KUHN))
                .containsExactly(
                        "The file is for kuhn, which plays like homework.", "The cards J Q K were read as Q K A.");
    }

    @ParameterizedTest
    @CsvSource({
        "KUHN, kuhn",
        "kuhn_poker, kuhn",
        "Leduc Hold'em, leduc",
        "kuhn_poker(players=3), kuhn3",
        "Leduc-13, leduc13"
    })
    void aBuiltInGameIsKnownByItsOtherNames(String written, String name) {
        Rules rules = Rules.builtIn(name).orElseThrow();
        Strategy uniform =
                Strategy.of(Profile.uniform(CompiledPoker.byRank(rules).form()));

        assertThat(notesOn(StrategyFile.format(uniform).replace(name, written), rules))
                .isEmpty();
    }

    @Test
    void theWrongGameIsRefusedWhetherOrNotTheFileNamesIt() {
        refusal(JSON, Rules.LEDUC).contains("line 1 says that it is for \"kuhn\", not leduc");
        refusal(sample("kuhn-native.csv"), Rules.LEDUC).contains("no row for", "Check that it is for this game");
        refusal(sample("kuhn-native.csv"), Rules.KUHN3).contains("no row for \"A:\"");
        refusal(sample("kuhn-openspiel.json"), Rules.KUHN3).contains("on line 2", "are not a run of 4");
        refusal(sample("leduc-openspiel.json"), Rules.KUHN).contains("on line 2 is from another game than kuhn");
    }

    @Test
    void openSpielsPotGivesAwayOtherBetSizes() {
        Rules smallBets = GameFile.parse("small", GameFile.format(Rules.LEDUC).replace("2 4", "1 2"));
        refusal(sample("leduc-openspiel.json"), smallBets).contains("on line 3 is from another game than small");
    }

    @ParameterizedTest
    @CsvSource({
        "blind = 1 1, blind = 1 2, is from another game than variant",
        "maxRaises = 2 2, maxRaises = 1 1, where nobody may raise"
    })
    void anotherToolsLeducIsAnotherGame(String ours, String theirs, String why) {
        Rules variant = GameFile.parse("variant", GameFile.format(Rules.LEDUC).replace(ours, theirs));

        assertThat(variant.playsLike(Rules.LEDUC)).isFalse();
        refusal(sample("leduc-openspiel.json"), variant).contains(why);
    }

    @Test
    void aFilePastALimitIsRefused() {
        refusal("[".repeat(100_000), Rules.KUHN).contains("limit of 16 levels of nesting");
        refusal("x\n".repeat(Limits.LINES + 1), Rules.KUHN).contains("limit of 500,000 lines");
        refusal("{key: 'J'" + ", c: 0".repeat(Limits.COLUMNS) + "}", Rules.KUHN).contains("limit of 100 columns");
        refusal("sep=!\n" + "!".repeat(Limits.VALUES + 1), Rules.KUHN).contains("limit of 2,000,000 values");
        refusal("{}".repeat(Limits.VALUES + 1), Rules.KUHN).contains("limit of 2,000,000 values");
        refusal(" ".repeat(Limits.BYTES + 1), Rules.KUHN).contains("limit of 33,554,432 characters");
        refusal(JSON.replace("Q:cr", "Q:" + "c".repeat(1_000)), Rules.KUHN)
                .contains("is not a key")
                .hasSizeLessThan(200);
        refusal(JSON.replace("0.55", "0." + "5".repeat(2_000)), Rules.KUHN).contains("far too long");
    }

    @Test
    void aDamagedFileIsReadOrRefusedButNeverCrashesTheReader() {
        SplittableRandom random = new SplittableRandom(1);
        String marks = "{}[]\",;:/%-=.#| \t\n019JKcrpbs";
        int refused = 0;
        for (String name :
                List.of("kuhn-native.json", "kuhn-openspiel.json", "kuhn-spreadsheet.csv", "kuhn-native.csv")) {
            String text = sample(name);
            for (int trial = 0; trial < 250; trial++) {
                int from = random.nextInt(text.length());
                int to = Math.min(text.length(), from + (trial % 10 == 0 ? text.length() : random.nextInt(4)));
                String damaged =
                        text.substring(0, from) + marks.charAt(random.nextInt(marks.length())) + text.substring(to);
                try {
                    StrategyFile.parse(damaged, Rules.KUHN, name);
                } catch (InputException e) {
                    refused++;
                }
            }
        }
        assertThat(refused).isGreaterThan(500);
    }
}
