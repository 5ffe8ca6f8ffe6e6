package org.pokerarena.server.course;

import static java.util.Objects.requireNonNull;
import static org.pokerarena.server.refusal.Refusal.Reason.CONFLICT;
import static org.pokerarena.server.refusal.Refusal.Reason.INVALID;
import static org.pokerarena.solver.input.InputException.quote;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pokerarena.db.Competition;
import org.pokerarena.db.Database;
import org.pokerarena.db.Enrolment;
import org.pokerarena.db.Exploitability;
import org.pokerarena.db.Student;
import org.pokerarena.db.Submission;
import org.pokerarena.server.grade.Grade;
import org.pokerarena.server.grade.Rubric;
import org.pokerarena.server.report.Sheet;
import org.pokerarena.server.results.CrossTable;
import org.pokerarena.server.results.Leaderboard;
import org.pokerarena.server.results.Results;
import org.pokerarena.server.scoring.Estimate;
import org.pokerarena.server.standings.Ranking;

/** A competition's grades: a line for everyone on its roster, and for anyone else who has an entry. */
public final class Grades {
    private final Rubric rubric;
    private final CrossTable results;
    private final List<Submission> submissions;
    private final List<Leaderboard.Row> entries;
    private final Map<String, Enrolment> roster = new TreeMap<>();
    private final Map<String, Student.Details> details = new HashMap<>();

    private record Marked(Optional<Leaderboard.Row> entry, Grade grade) {}

    /** Refuses while a figure that the rubric needs could still be missing. */
    public Grades(Database database, Results standings, Competition competition, Rubric rubric) {
        Leaderboard board = standings.leaderboard(competition, Optional.of(Ranking.EXPLOITABILITY));
        CONFLICT.unless(
                board.finished(), competition.id() + " has matches still to play, so its grades would not be final.");
        INVALID.unless(
                competition.format() != Competition.Format.KNOCKOUT
                        || rubric.opponents().isEmpty(),
                "In a knockout not everyone meets the same agents, so it cannot be graded on results.");
        this.rubric = rubric;
        this.submissions = database.submissions().to(competition.id());
        this.results = standings.crossTable(competition);
        this.entries = board.rows().stream().filter(row -> row.owner() != null).toList();
        List<String> common = board.panel().isEmpty() ? results.agents() : board.panel();
        for (String opponent : rubric.opponents()) {
            INVALID.unless(
                    common.contains(opponent),
                    "The rubric names " + quote(opponent) + ", whom the entries of " + competition.id()
                            + " did not all play. Put it on a final's panel.");
        }
        database.enrolments().of(competition.id()).forEach(enrolment -> roster.put(enrolment.name(), enrolment));
        database.members()
                .students()
                .forEach(student -> details.put(student.member().name(), student.details()));
    }

    public String sheet() {
        List<String> columns = new ArrayList<>(
                List.of("name", "fullName", "email", "studentId", "login", "team", "points", "maxPoints"));
        rubric.zero("").marks().forEach(mark -> columns.add(mark.name()));
        columns.addAll(List.of("agent", "version", "exploitability", "exploitabilityKind", "reasons"));
        Sheet sheet = new Sheet(columns.toArray(String[]::new));
        Set<String> names = new TreeSet<>(roster.keySet());
        entries.forEach(entry -> names.add(requireNonNull(entry.owner())));
        names.forEach(name -> sheet.add(line(name).toArray()));
        return sheet.toString();
    }

    private List<@Nullable Object> line(String name) {
        Student.Details student = requireNonNull(details.get(name));
        Marked best = best(name);
        Grade grade = best.grade();
        List<@Nullable Object> cells = new ArrayList<>(List.of(
                name,
                student.fullName(),
                student.email(),
                student.studentId(),
                student.login(),
                team(name),
                grade.points(),
                grade.maxPoints()));
        grade.marks().forEach(mark -> cells.add(mark.points()));
        Stream.<Function<Leaderboard.Row, @Nullable Object>>of(
                        Leaderboard.Row::agent,
                        Leaderboard.Row::version,
                        Leaderboard.Row::exploitability,
                        Leaderboard.Row::exploitabilityKind)
                .forEach(field -> cells.add(best.entry().map(field).orElse(null)));
        cells.add(grade.marks().stream().map(Grade.Mark::reason).distinct().collect(Collectors.joining(" ")));
        return cells;
    }

    /** Everyone in a team gets the grade of its best entry. */
    private Marked best(String name) {
        return entries.stream()
                .filter(entry -> isOnSideOf(name, requireNonNull(entry.owner())))
                .map(entry -> new Marked(Optional.of(entry), grade(entry)))
                .max(Comparator.comparingDouble(marked -> marked.grade().points()))
                .orElseGet(() -> new Marked(Optional.empty(), rubric.zero(whyNoEntry(name))));
    }

    private String whyNoEntry(String name) {
        return submissions.stream()
                .filter(submission ->
                        isOnSideOf(name, submission.agent().owner().orElseThrow()))
                .flatMap(submission -> submission.outcome().stream())
                .reduce((earlier, later) -> later)
                .map(last -> "No entry. The last upload: " + last.remark())
                .orElse("No entry.");
    }

    private boolean isOnSideOf(String name, String owner) {
        return name.equals(owner) || (!team(name).isEmpty() && team(name).equals(team(owner)));
    }

    private Grade grade(Leaderboard.Row entry) {
        List<CrossTable.@Nullable Cell> own =
                results.cells().get(results.agents().indexOf(entry.agent()));
        Map<String, Estimate> won = new HashMap<>();
        for (String opponent : rubric.opponents()) {
            CrossTable.Cell cell = own.get(results.agents().indexOf(opponent));
            if (cell != null) {
                won.put(opponent, Estimate.of(cell.chipsPerHand(), cell.ci95(), cell.kind()));
            }
        }
        boolean exact = Exploitability.Kind.EXACT.toString().equals(entry.exploitabilityKind());
        return rubric.grade(exact ? Optional.ofNullable(entry.exploitability()) : Optional.empty(), won);
    }

    private String team(String name) {
        return Optional.ofNullable(roster.get(name)).map(Enrolment::team).orElse("");
    }
}
