package org.pokerarena.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pokerarena.server.Manual;
import picocli.CommandLine;

/** Holds every command that the help and the manual show to the real command line. */
class ExamplesTest {
    /** What follows the program's name, up to a comment, a redirection or the next command. */
    private static final Pattern CALL = Pattern.compile("(?:^|[ /(])arena ([a-z-](?:'[^']*'|\"[^\"]*\"|[^#|>&;)])*)");

    private static final Pattern WORD = Pattern.compile("'[^']*'|\"[^\"]*\"|\\S+");
    private static final Pattern MENTION = Pattern.compile("`((?:\\./)?arena [^`]+)`");
    private static final CommandLine ARENA = Main.commandLine("");

    static Stream<Named<CommandLine>> commands() {
        return below(ARENA).map(command -> Named.of(command.getCommandSpec().qualifiedName(), command));
    }

    @ParameterizedTest
    @MethodSource("commands")
    void everyCommandsHelpHasAnExampleThatParses(CommandLine command) {
        String help = command.getUsageMessage(CommandLine.Help.Ansi.OFF);
        String footer =
                String.join("%n", command.getCommandSpec().usageMessage().footer());

        assertThat(help)
                .containsPattern("Example: .*" + command.getCommandSpec().qualifiedName());
        assertThat(calls(List.of(footer.split("%n", -1)))).isNotEmpty().allSatisfy(ExamplesTest::parse);
    }

    @ParameterizedTest
    @MethodSource("org.pokerarena.server.Manual#pages")
    void everyCommandInTheManualParses(Path page) throws IOException {
        assertThat(calls(Manual.shellLines(page))).allSatisfy(words -> {
            boolean isSynopsis = words.stream().anyMatch(word -> word.startsWith("["));
            if (isSynopsis) {
                assertKnown(words);
            } else {
                parse(words);
            }
        });
    }

    @ParameterizedTest
    @MethodSource("org.pokerarena.server.Manual#pages")
    void everyCommandAndOptionThatASentenceNamesExists(Path page) throws IOException {
        List<String> mentions = MENTION.matcher(Manual.prose(page))
                .results()
                .map(code -> code.group(1))
                .toList();

        assertThat(calls(mentions)).allSatisfy(ExamplesTest::assertKnown);
    }

    @ParameterizedTest
    @ValueSource(strings = {"solver.md", "games.md"})
    void theCommandsThatNeedNoArenaRun(String page, @TempDir Path folder) throws IOException {
        assertThat(calls(Manual.shellLines(Manual.ROOT.resolve("docs").resolve(page))))
                .isNotEmpty()
                .allSatisfy(words -> {
                    Cli run = Cli.arena(
                            "{} ".repeat(words.size()),
                            words.stream().map(word -> placed(word, folder)).toArray());
                    assertThat(run.status()).as(run.err()).isZero();
                });
    }

    private static Stream<CommandLine> below(CommandLine parent) {
        return parent.getSubcommands().values().stream()
                .flatMap(command -> Stream.concat(Stream.of(command), below(command)));
    }

    private static List<List<String>> calls(List<String> lines) {
        return lines.stream()
                .flatMap(line -> CALL.matcher(line.replaceFirst("(^| )#.*", "")).results())
                .map(call -> WORD.matcher(call.group(1))
                        .results()
                        .map(word -> word.group().replaceAll("^['\"]|['\"]$", ""))
                        .toList())
                .toList();
    }

    private static void parse(List<String> words) {
        Main.commandLine(words.get(0)).parseArgs(words.toArray(String[]::new));
    }

    /** For a part of a command, which may lack what is required. */
    private static void assertKnown(List<String> words) {
        CommandLine command = ARENA;
        for (String word : words) {
            String name = word.replaceAll("[\\[\\]]", "");
            if (name.startsWith("-")) {
                assertThat(name).isIn(command.getCommandSpec().optionsMap().keySet());
            } else if (!command.getSubcommands().isEmpty()) {
                assertThat(name).isIn(command.getSubcommands().keySet());
                command = command.getSubcommands().get(name);
            }
        }
    }

    /** An example is read where it is, and any other file is kept in the folder. */
    private static Object placed(String word, Path folder) {
        if (word.startsWith("examples/")) {
            return Manual.ROOT.resolve(word);
        }
        return word.matches(".*\\.[a-z]+") ? folder.resolve(word) : word;
    }
}
