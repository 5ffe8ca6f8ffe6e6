package org.pokerarena.server.http;

import static io.vertx.core.http.HttpMethod.DELETE;
import static io.vertx.core.http.HttpMethod.GET;
import static io.vertx.core.http.HttpMethod.POST;
import static io.vertx.core.http.HttpMethod.PUT;
import static org.pokerarena.server.http.Endpoint.Access.ORGANISER;
import static org.pokerarena.server.refusal.Refusal.Reason.CONFLICT;
import static org.pokerarena.server.refusal.Refusal.Reason.INVALID;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pokerarena.db.Competition;
import org.pokerarena.db.Database;
import org.pokerarena.db.Enrolment;
import org.pokerarena.db.Member;
import org.pokerarena.db.Student;
import org.pokerarena.server.account.Accounts;
import org.pokerarena.server.competition.Hall;
import org.pokerarena.server.course.Copies;
import org.pokerarena.server.course.Finals;
import org.pokerarena.server.course.Grades;
import org.pokerarena.server.course.RosterImport;
import org.pokerarena.server.grade.Rubric;
import org.pokerarena.server.results.Results;
import org.pokerarena.server.roster.RosterFile;
import org.pokerarena.solver.input.TextFile;

/** An instructor's routes. The components of its records are the fields of their JSON. */
final class CourseRoutes {
    private static final int LONGEST_TEAM = 200;

    private final Database database;
    private final Hall hall;
    private final Accounts accounts;
    private final Finals finals;
    private final Results results;

    /** The link is there only when an import has just made the account. */
    record RosterLine(
            String name,
            String fullName,
            String email,
            String team,
            String change,
            @Nullable String link) {}

    record Imported(boolean applied, List<RosterLine> students, List<String> notes) {}

    record Invited(String name, String fullName, String email, String link) {}

    record Enrolled(
            String name,
            String fullName,
            String email,
            String studentId,
            String team,
            boolean accepted,
            @Nullable String deadline) {
        static Enrolled of(Enrolment enrolment) {
            Student.Details details = enrolment.student().details();
            return new Enrolled(
                    enrolment.name(),
                    details.fullName(),
                    details.email(),
                    details.studentId(),
                    enrolment.team(),
                    enrolment.student().accepted(),
                    enrolment.extension().map(Instant::toString).orElse(null));
        }
    }

    CourseRoutes(Services services, Results results) {
        this.database = services.database();
        this.hall = services.hall();
        this.accounts = services.accounts();
        this.finals = new Finals(database, hall, services.intake(), services.clock());
        this.results = results;
    }

    List<Endpoint> endpoints() {
        return List.of(
                ORGANISER
                        .may(POST, "/api/competitions/{id}/roster", this::importRoster)
                        .withBodyOf(RosterFile.MAX_BYTES),
                ORGANISER.may(GET, "/api/competitions/{id}/members", this::members),
                ORGANISER.may(PUT, "/api/competitions/{id}/members/{name}", this::enrol),
                ORGANISER.may(DELETE, "/api/competitions/{id}/members/{name}", this::remove),
                ORGANISER.may(POST, "/api/competitions/{id}/invitations", this::remind),
                ORGANISER.may(POST, "/api/competitions/{id}/gather", this::gather),
                ORGANISER.may(GET, "/api/competitions/{id}/similar", this::similar),
                ORGANISER
                        .may(POST, "/api/competitions/{id}/grades.csv", this::grades)
                        .withBodyOf(Rubric.MAX_BYTES));
    }

    /** One import at a time, so that each sees the accounts that the last has made. */
    private synchronized Imported importRoster(Call call) {
        RosterImport roster = new RosterImport(database, competition(call), RosterFile.parse(call.bytes()));
        boolean apply = call.queryFlag("apply");
        Map<String, String> invitations = apply ? roster.apply(accounts) : Map.of();
        List<RosterLine> lines = roster.lines().stream()
                .map(line -> new RosterLine(
                        line.name(),
                        line.details().fullName(),
                        line.details().email(),
                        line.team(),
                        line.change().toString(),
                        Optional.ofNullable(invitations.get(line.name()))
                                .map(code -> AccountRoutes.Invitation.toAccount(line.name(), code)
                                        .link())
                                .orElse(null)))
                .toList();
        return new Imported(apply, lines, roster.notes());
    }

    private Object members(Call call) {
        return Map.of(
                "members",
                database.enrolments().of(competition(call).id()).stream()
                        .map(Enrolled::of)
                        .toList());
    }

    private Enrolled enrol(Call call) {
        Competition competition = competition(call);
        Member member = accounts.member(call.path("name"));
        Body body = call.body("team", "deadline", "timeZone");
        Optional<Enrolment> before = database.enrolments().find(competition.id(), member);
        String team = body.optionalText("team")
                .map(String::strip)
                .or(() -> before.map(Enrolment::team))
                .orElse("");
        INVALID.unless(team.length() <= LONGEST_TEAM, "A team's name has at most " + LONGEST_TEAM + " characters.");
        Optional<ZonedDateTime> common = competition.gates().deadline();
        Optional<ZonedDateTime> own = CompetitionForm.deadline(
                body, common, before.flatMap(Enrolment::extension).map(due -> due.atZone(ZoneOffset.UTC)));
        CONFLICT.unless(
                common.isPresent() || body.optionalText("deadline").orElse("").isEmpty(),
                competition.id() + " has no deadline to extend. Set one first.");
        database.enrolments().enrol(competition.id(), List.of(), Map.of(member.name(), team));
        database.enrolments().extend(competition.id(), member, own.map(ZonedDateTime::toInstant));
        return Enrolled.of(database.enrolments().find(competition.id(), member).orElseThrow());
    }

    private Reply remove(Call call) {
        database.enrolments().remove(competition(call).id(), accounts.member(call.path("name")));
        return Reply.nothing();
    }

    private Reply remind(Call call) {
        List<Invited> invited = database.enrolments().of(competition(call).id()).stream()
                .map(Enrolment::student)
                .filter(student -> !student.accepted())
                .map(this::invite)
                .toList();
        return Reply.created(Map.of("students", invited));
    }

    private Invited invite(Student student) {
        String name = student.member().name();
        String code = accounts.inviteBack(student.member());
        return new Invited(
                name,
                student.details().fullName(),
                student.details().email(),
                AccountRoutes.Invitation.toAccount(name, code).link());
    }

    private Finals.Gathered gather(Call call) {
        return finals.gather(
                call.member(),
                competition(call),
                hall.gate().competition(call.caller(), call.body("from").text("from")));
    }

    private Object similar(Call call) {
        Competition competition = competition(call);
        return Map.of("similar", Copies.in(competition, database.competitions().field(competition.id()), hall));
    }

    private Reply grades(Call call) {
        Competition competition = competition(call);
        Rubric rubric = Rubric.parse(TextFile.decode(call.bytes(), "The rubric"));
        hall.registrar().checkNothingIsAwaited(competition);
        return Reply.text("csv", new Grades(database, results, competition, rubric).sheet());
    }

    private Competition competition(Call call) {
        return hall.gate().competition(call.caller(), call.path("id"));
    }
}
