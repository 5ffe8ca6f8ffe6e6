package org.pokerarena.server.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.pokerarena.server.report.JsonDocument;
import org.pokerarena.server.standings.Ranking;
import org.pokerarena.solver.poker.GameFile;
import org.pokerarena.solver.poker.Rules;
import picocli.CommandLine.Option;

/** The terms that an assignment and its final share. */
final class CourseTerms {
    @Option(
            names = "--panel",
            paramLabel = "AGENT",
            description = "Score against this fixed opponent, not the class. Repeat it for more.")
    private List<String> panel = new ArrayList<>();

    @Option(names = "--ranking", paramLabel = "R", description = "${COMPLETION-CANDIDATES}. Default: ${DEFAULT-VALUE}")
    private Ranking ranking = Ranking.BANKROLL;

    @Option(
            names = "--hands",
            paramLabel = "N",
            description = "In each match that needs hands. Default: ${DEFAULT-VALUE}")
    private int hands = 1000;

    @Option(names = "--public", description = "Let anyone see it, not only its roster.")
    private boolean open;

    /** The request that makes the competition. The game is a name that the arena knows, or else a file here. */
    JsonDocument request(String id, String game) {
        JsonDocument request = new JsonDocument()
                .with("id", id)
                .with("game", game)
                .with("ranking", ranking)
                .with("handsPerMatch", hands)
                .with("panel", panel)
                .with("membersOnly", !open);
        if (Rules.builtIn(game).isPresent() || !Files.exists(Path.of(game))) {
            return request;
        }
        Rules rules = GameOption.rules(game);
        return request.with("game", rules.name()).with("gameFile", GameFile.format(rules));
    }
}
