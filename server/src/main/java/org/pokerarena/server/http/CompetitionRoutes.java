package org.pokerarena.server.http;

import static io.vertx.core.http.HttpMethod.DELETE;
import static io.vertx.core.http.HttpMethod.GET;
import static io.vertx.core.http.HttpMethod.PATCH;
import static io.vertx.core.http.HttpMethod.POST;
import static io.vertx.core.http.HttpMethod.PUT;
import static org.pokerarena.server.http.Endpoint.Access.ANYONE;
import static org.pokerarena.server.http.Endpoint.Access.MEMBER;
import static org.pokerarena.server.http.Endpoint.Access.ORGANISER;
import static org.pokerarena.server.refusal.Refusal.Reason.FORBIDDEN;
import static org.pokerarena.server.refusal.Refusal.Reason.INVALID;
import static org.pokerarena.solver.input.InputException.quote;

import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pokerarena.agents.house.HouseAgent;
import org.pokerarena.db.AgentVersion;
import org.pokerarena.db.Competition;
import org.pokerarena.db.Competitions;
import org.pokerarena.db.Field;
import org.pokerarena.server.competition.Deadlines;
import org.pokerarena.server.competition.Gate;
import org.pokerarena.server.competition.Hall;
import org.pokerarena.server.competition.Registrar;
import org.pokerarena.server.probe.Probe;
import org.pokerarena.server.refusal.Names;
import org.pokerarena.solver.poker.GameFile;
import org.pokerarena.solver.poker.Rules;

/** Making competitions, and entering them. The components of its records are the fields of their JSON. */
final class CompetitionRoutes {
    private static final int USUAL_HANDS = 1000;
    /** The API answers with a match's whole log, which it holds in memory. */
    private static final int MOST_HANDS = 100_000;

    private static final int SHORTEST_CLOCK_MILLIS = 100;
    private static final int LONGEST_MILLIS = (int) Duration.ofDays(14).toMillis();

    private final Competitions competitions;
    private final Hall hall;
    private final Registrar registrar;

    record CompetitionJson(
            String id,
            String game,
            String format,
            String ranking,
            int handsPerMatch,
            long responseMillis,
            long handMillis,
            long perHandMillis,
            long absenceMillis,
            int entriesPerOwner,
            int probeHands,
            boolean rated,
            boolean started,
            boolean membersOnly,
            boolean resultsHidden,
            @Nullable String deadline,
            @Nullable String timeZone,
            List<AgentRoutes.VersionJson> entrants,
            List<AgentRoutes.VersionJson> panel) {}

    CompetitionRoutes(Competitions competitions, Hall hall) {
        this.competitions = competitions;
        this.hall = hall;
        this.registrar = hall.registrar();
    }

    List<Endpoint> endpoints() {
        return List.of(
                ANYONE.may(
                        GET,
                        "/api/competitions",
                        call -> Map.of(
                                "competitions",
                                hall.gate().competitions(call.caller()).stream()
                                        .map(competition -> json(call, competition))
                                        .toList())),
                ORGANISER.may(POST, "/api/competitions", this::create),
                ANYONE.may(GET, "/api/built-ins", call -> builtIns()),
                ANYONE.may(GET, "/api/competitions/{id}", call -> json(call, competition(call))),
                ORGANISER.may(PATCH, "/api/competitions/{id}", this::change),
                ANYONE.may(GET, "/api/competitions/{id}/game", this::gameFile),
                ORGANISER.may(POST, "/api/competitions/{id}/start", this::start),
                MEMBER.may(PUT, "/api/competitions/{id}/entries/{agent}", this::enter),
                MEMBER.may(DELETE, "/api/competitions/{id}/entries/{agent}", this::withdraw));
    }

    private static Object builtIns() {
        return Map.of(
                "games",
                Rules.BUILT_IN.stream().map(Rules::name).toList(),
                "houseAgents",
                Stream.of(HouseAgent.values()).map(HouseAgent::toString).toList());
    }

    private Reply create(Call call) {
        Body body = call.body(
                "id",
                "game",
                "gameFile",
                "format",
                "ranking",
                "handsPerMatch",
                "responseMillis",
                "handMillis",
                "perHandMillis",
                "absenceMillis",
                "entriesPerOwner",
                "probeHands",
                "membersOnly",
                "resultsHidden",
                "deadline",
                "timeZone",
                "entrants",
                "panel");
        String id = Names.check("A competition's name", body.text("id"));
        Competition.Times usual = Competition.Times.USUAL;
        Competition competition = new Competition(
                id,
                game(body),
                body.choice("format", Competition.Format.values()).orElse(Competition.Format.LADDER),
                body.choice("ranking", Competition.Ranking.values()).orElse(Competition.Ranking.BANKROLL),
                body.number("handsPerMatch", 2, MOST_HANDS).orElse(USUAL_HANDS),
                new Competition.Times(
                        millis(body, "responseMillis", usual.response()),
                        millis(body, "handMillis", usual.hand()),
                        millis(body, "perHandMillis", usual.perHand()),
                        millis(body, "absenceMillis", usual.absence())),
                body.number("entriesPerOwner", 1, Integer.MAX_VALUE).orElse(1),
                body.number("probeHands", 0, MOST_HANDS).orElse((int) Probe.USUAL_HANDS),
                OptionalLong.empty(),
                gates(body, Competition.Gates.OPEN));
        registrar.create(
                competition, agents(competition, body.texts("entrants")), agents(competition, body.texts("panel")));
        return Reply.created(json(call, competition));
    }

    private CompetitionJson change(Call call) {
        Competition competition = competition(call);
        competitions.setGates(
                competition.id(),
                gates(call.body("membersOnly", "resultsHidden", "deadline", "timeZone"), competition.gates()));
        return json(call, competition(call));
    }

    private static Competition.Gates gates(Body body, Competition.Gates before) {
        return new Competition.Gates(
                body.flag("membersOnly").orElse(before.membersOnly()),
                body.flag("resultsHidden").orElse(before.resultsHidden()),
                deadline(body, before.deadline(), before.deadline()));
    }

    /** Empty text takes a deadline away. The zone is the competition's, unless another is given. */
    static Optional<ZonedDateTime> deadline(
            Body body, Optional<ZonedDateTime> competitions, Optional<ZonedDateTime> otherwise) {
        Optional<String> zone = body.optionalText("timeZone");
        Optional<String> text = body.optionalText("deadline");
        INVALID.unless(text.isPresent() || zone.isEmpty(), "A time zone needs a deadline beside it.");
        return text.isEmpty()
                ? otherwise
                : text.filter(given -> !given.isEmpty())
                        .map(given -> Deadlines.parse(
                                given,
                                zone.or(() ->
                                        competitions.map(due -> due.getZone().getId()))));
    }

    private Reply gameFile(Call call) {
        String game = competition(call).game();
        hall.gate().checkGame(call.caller(), game);
        return Reply.text("plain", GameFile.format(hall.games().rules(game)));
    }

    private String game(Body body) {
        String name = body.text("game");
        Optional<String> file = body.optionalText("gameFile");
        if (file.isEmpty()) {
            hall.games().rules(name);
            return name;
        }
        return hall.games()
                .add(GameFile.parse(Names.check("A game's name", name.replaceFirst("\\.game$", "")), file.get()));
    }

    private List<AgentVersion> agents(Competition competition, List<String> names) {
        return names.stream()
                .map(name -> hall.registry().newest(competition.game(), name))
                .toList();
    }

    private CompetitionJson start(Call call) {
        Competition competition = competition(call);
        registrar.start(competition);
        return json(call, competition);
    }

    private AgentRoutes.VersionJson enter(Call call) {
        Competition competition = competition(call);
        String agent = call.path("agent");
        hall.gate().checkGame(call.caller(), competition.game());
        // Finding a house agent may mean training it, which is not for a member to ask.
        FORBIDDEN.unless(
                call.member().isOrganiser() || HouseAgent.named(agent).isEmpty(), quote(agent) + " is not your agent.");
        AgentVersion version = call.body("version")
                .number("version", 1, Integer.MAX_VALUE)
                .map(number -> hall.registry().version(competition.game(), agent, number))
                .orElseGet(() -> hall.registry().newest(competition.game(), agent));
        registrar.enter(call.member(), competition, version);
        return AgentRoutes.VersionJson.of(version);
    }

    private Reply withdraw(Call call) {
        registrar.withdraw(call.member(), competition(call), call.path("agent"));
        return Reply.nothing();
    }

    private Competition competition(Call call) {
        return hall.gate().competition(call.caller(), call.path("id"));
    }

    /** Entrants carry their exploitability, which is a result. */
    private CompetitionJson json(Call call, Competition competition) {
        Competition.Gates gates = competition.gates();
        boolean shown = Gate.showsResults(call.caller(), competition);
        Field field = competitions.field(competition.id());
        Competition.Times times = competition.times();
        return new CompetitionJson(
                competition.id(),
                competition.game(),
                competition.format().toString(),
                competition.ranking().toString(),
                competition.handsPerMatch(),
                times.response().toMillis(),
                times.hand().toMillis(),
                times.perHand().toMillis(),
                times.absence().toMillis(),
                competition.entriesPerOwner(),
                competition.probeHands(),
                competition.seed().isEmpty(),
                field.started(),
                gates.membersOnly(),
                gates.resultsHidden(),
                gates.deadline().map(due -> due.toOffsetDateTime().toString()).orElse(null),
                gates.deadline().map(due -> due.getZone().getId()).orElse(null),
                field.entrants().stream()
                        .filter(version -> shown)
                        .map(AgentRoutes.VersionJson::of)
                        .toList(),
                field.panel().stream()
                        .filter(version -> shown)
                        .map(AgentRoutes.VersionJson::of)
                        .toList());
    }

    private static Duration millis(Body body, String name, Duration usual) {
        return body.number(name, SHORTEST_CLOCK_MILLIS, LONGEST_MILLIS)
                .map(millis -> Duration.ofMillis(millis))
                .orElse(usual);
    }
}
