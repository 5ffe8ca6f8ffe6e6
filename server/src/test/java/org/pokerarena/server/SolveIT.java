package org.pokerarena.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.pokerarena.solver.poker.GameFile;
import org.pokerarena.solver.poker.PokerGame;
import org.pokerarena.solver.poker.Rules;
import org.pokerarena.solver.strategy.StrategyFile;

/** What only a process of its own can show of {@code solve}: signals, a limit on memory, and the launcher. */
class SolveIT {
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final Path JAR = Path.of("target/arena.jar").toAbsolutePath();

    private final List<Process> started = new ArrayList<>();

    @TempDir
    Path folder;

    @AfterEach
    void killAll() {
        started.forEach(process -> process.destroyForcibly().onExit().join());
    }

    /** A build that runs in the background ignores SIGINT, and its children would too, but for GNU's {@code env}. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void ctrlCWritesTheStrategySoFar() throws Exception {
        Path curve = folder.resolve("curve.csv");
        Process solve = start(
                List.of("env", "--default-signal=INT", JAVA, "-jar", JAR.toString()),
                "solve --game leduc --seconds 600 --out so-far.json --curve curve.csv --json");
        await().atMost(Duration.ofMinutes(1))
                .until(() -> Files.exists(curve) && Files.readAllLines(curve).size() > 50);

        start(List.of("sh", "-c", "kill -INT $0"), String.valueOf(solve.pid()));

        JsonNode result = result(solve, 130);
        assertThat(result.get("ending").asText()).isEqualTo("interrupted");
        assertThat(StrategyFile.read(folder.resolve("so-far.json"), Rules.LEDUC).exploitability())
                .isLessThan(0.01)
                .isCloseTo(result.get("exploitability").asDouble(), within(1e-12));
    }

    @Test
    void wellOverAMillionHistoriesSolveIn512Megabytes() throws Exception {
        Path game = Files.writeString(folder.resolve("large.game"), """
                GAMEDEF
                limit
                numPlayers = 2
                numRounds = 2
                blind = 1 1
                raiseSize = 2 4
                firstPlayer = 1 1
                maxRaises = 8 8
                numSuits = 2
                numRanks = 13
                numHoleCards = 1
                numBoardCards = 0 1
                END GAMEDEF
                """);
        assertThat(PokerGame.byRank(GameFile.read(game)).histories()).isEqualTo(1_902_161);

        Process solve = start(
                List.of(JAVA, "-Xmx512m", "-XX:+UseSerialGC", "-jar", JAR.toString()),
                "solve --game large.game --target 0.02 --out large.json --json");

        assertThat(result(solve, 0).get("exploitability").asDouble()).isLessThan(0.02);
    }

    /** The launcher runs in a copy of the project's shape, with the built jar and nothing to make it stale. */
    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void theLauncherSharesClassesAndStaysSilentWhenTheyAreDamaged() throws Exception {
        Path target = Files.createDirectories(folder.resolve("server/target"));
        Path launcher = Files.copy(Path.of("../arena"), folder.resolve("arena"));
        Files.createSymbolicLink(
                folder.resolve("scripts"), Path.of("../scripts").toAbsolutePath());
        Files.createFile(folder.resolve("pom.xml"));
        Files.copy(JAR, target.resolve("arena.jar"));
        Files.createSymbolicLink(target.resolve("lib"), JAR.resolveSibling("lib"));
        Files.createFile(target.resolve("launcher.stamp"));
        List<String> arena = List.of("bash", launcher.toString());

        JsonNode first = result(start(arena, "solve --game kuhn --json"), 0);
        try (Stream<Path> files = Files.list(target)) {
            Path classes = files.filter(file -> file.toString().endsWith(".jsa"))
                    .findAny()
                    .orElseThrow();
            assertThat(classes).isNotEmptyFile();
            Files.delete(classes);
            Files.writeString(classes, "damaged");
        }
        JsonNode second = result(start(arena, "solve --game kuhn --json"), 0);

        assertThat(second.get("nashConv")).isEqualTo(first.get("nashConv"));
    }

    private Process start(List<String> program, String arguments) throws IOException {
        List<String> command = new ArrayList<>(program);
        command.addAll(List.of(arguments.split(" ", -1)));
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectError(ProcessBuilder.Redirect.appendTo(
                        folder.resolve("errors").toFile()))
                .start();
        started.add(process);
        return process;
    }

    private JsonNode result(Process process, int status) throws Exception {
        String out = process.inputReader().lines().collect(Collectors.joining("\n"));
        assertThat(process.waitFor())
                .as(Files.readString(folder.resolve("errors")))
                .isEqualTo(status);
        assertThat(out).startsWith("{").endsWith("}");
        return Http.parse(out);
    }
}
