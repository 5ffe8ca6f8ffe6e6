package org.pokerarena.server.competition;

import static org.pokerarena.server.refusal.Refusal.Reason.FORBIDDEN;
import static org.pokerarena.server.refusal.Refusal.Reason.NOT_FOUND;
import static org.pokerarena.solver.input.InputException.quote;

import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.pokerarena.db.AgentKey;
import org.pokerarena.db.AgentVersion;
import org.pokerarena.db.Agents;
import org.pokerarena.db.Competition;
import org.pokerarena.db.Competitions;
import org.pokerarena.db.Database;
import org.pokerarena.db.Enrolment;
import org.pokerarena.db.Enrolments;
import org.pokerarena.db.Matches;
import org.pokerarena.db.Member;
import org.pokerarena.db.StoredMatch;
import org.pokerarena.solver.poker.Rules;

/** Who may see what, who may act for an agent, and until when. An organiser passes everywhere, but to publish. */
public final class Gate {
    private final Agents agents;
    private final Competitions competitions;
    private final Enrolments enrolments;
    private final Matches matches;

    Gate(Database database) {
        this.agents = database.agents();
        this.competitions = database.competitions();
        this.enrolments = database.enrolments();
        this.matches = database.matches();
    }

    public List<Competition> competitions(Optional<Member> caller) {
        return competitions.all().stream()
                .filter(competition -> admits(caller, competition))
                .toList();
    }

    /** To an outsider, a private competition does not exist. */
    public Competition competition(Optional<Member> caller, String id) {
        return find(caller, id).orElseThrow(() -> NOT_FOUND.because("There is no competition " + quote(id) + "."));
    }

    public Optional<Competition> find(Optional<Member> caller, String id) {
        return competitions.find(id).filter(competition -> admits(caller, competition));
    }

    /** Returns a competition whose results the caller may see, or refuses. */
    public Competition checkResults(Optional<Member> caller, Competition competition) {
        FORBIDDEN.unless(
                showsResults(caller, competition), "The results of " + competition.id() + " have not been released.");
        return competition;
    }

    /** A match is one of its competition's results. */
    public StoredMatch match(Optional<Member> caller, long id) {
        Optional<StoredMatch> match = matches.find(id);
        checkResults(
                caller,
                match.flatMap(found -> find(caller, found.competition()))
                        .orElseThrow(() -> NOT_FOUND.because("There is no match " + id + ".")));
        return match.orElseThrow();
    }

    public static boolean showsResults(Optional<Member> caller, Competition competition) {
        return !competition.gates().resultsHidden() || isOrganiser(caller);
    }

    public void checkGame(Optional<Member> caller, String game) {
        FORBIDDEN.unless(showsGame(caller, game), "The game " + game + " is secret until its competition is released.");
    }

    /** A game that is not built in is secret while every competition in it that the caller can see is hidden. */
    public boolean showsGame(Optional<Member> caller, String game) {
        return Rules.builtIn(game).isPresent()
                || isOrganiser(caller)
                || competitions(caller).stream()
                        .anyMatch(open ->
                                open.game().equals(game) && !open.gates().resultsHidden());
    }

    /** Tells which agents a member acts for in a competition: their own, and those of their teammates there. */
    public Predicate<AgentKey> ownAgents(Member caller, Competition competition) {
        Set<String> teammates = enrolments.teammates(competition.id(), caller);
        return agent -> agent.belongsTo(caller)
                || agent.owner().filter(teammates::contains).isPresent();
    }

    public void checkActsFor(Member caller, Competition competition, AgentKey agent) {
        FORBIDDEN.unless(
                caller.isOrganiser() || ownAgents(caller, competition).test(agent),
                quote(agent.name()) + " is not your agent.");
    }

    /** Those of one agent's versions that a member has a hand in: all of their own, and a teammate's from their joint work. */
    public List<AgentVersion> ownVersions(Member caller, List<AgentVersion> versions) {
        AgentKey agent = versions.get(0).agent();
        if (caller.isOrganiser() || agent.belongsTo(caller)) {
            return versions;
        }
        Set<Integer> shared = enrolments.sharedVersions(caller, agent);
        return versions.stream()
                .filter(version -> shared.contains(version.number()))
                .toList();
    }

    /** Returns a member's {@link #ownVersions}, or refuses if there are none. */
    public List<AgentVersion> checkVersions(Member caller, List<AgentVersion> versions) {
        List<AgentVersion> own = ownVersions(caller, versions);
        FORBIDDEN.unless(!own.isEmpty(), quote(versions.get(0).name()) + " is not your agent.");
        return own;
    }

    /** Those of one agent's versions whose strategies the caller may read: the house's, the published, and their own. */
    public List<AgentVersion> openVersions(Optional<Member> caller, List<AgentVersion> versions) {
        Set<Integer> published = agents.publishedNumbers(versions.get(0).agent());
        List<AgentVersion> own =
                caller.map(member -> ownVersions(member, versions)).orElse(List.of());
        return versions.stream()
                .filter(version -> version.kind() == AgentVersion.Kind.HOUSE
                        || published.contains(version.number())
                        || own.contains(version))
                .toList();
    }

    /** An organiser can read a student's strategy, but only the student or their team can give it away. */
    public boolean mayPublish(Member caller, AgentVersion version) {
        AgentKey agent = version.agent();
        return agent.belongsTo(caller)
                || (caller.isOrganiser() && agent.owner().isEmpty())
                || enrolments.sharedVersions(caller, agent).contains(version.number());
    }

    /** The competition's deadline, or the member's own if that is later. */
    public Optional<ZonedDateTime> deadline(Member caller, Competition competition) {
        return competition
                .gates()
                .deadline()
                .map(due -> enrolments
                        .find(competition.id(), caller)
                        .flatMap(Enrolment::extension)
                        .filter(due.toInstant()::isBefore)
                        .map(own -> own.atZone(due.getZone()))
                        .orElse(due));
    }

    /** Why a member can no longer change their entry, if their deadline has passed. */
    Optional<String> lateness(Member caller, Competition competition, Instant now) {
        return deadline(caller, competition)
                .filter(due -> !caller.isOrganiser() && now.isAfter(due.toInstant()))
                .map(due -> "Your deadline for " + competition.id() + " was " + Deadlines.format(due) + ".");
    }

    /** Whom an entry counts against: its owner's team in that competition, or else its owner. */
    UnaryOperator<String> sides(Competition competition) {
        Map<String, String> teams = enrolments.of(competition.id()).stream()
                .filter(enrolment -> !enrolment.team().isEmpty())
                .collect(Collectors.toMap(Enrolment::name, enrolment -> "The team " + quote(enrolment.team())));
        return owner -> teams.getOrDefault(owner, owner);
    }

    private boolean admits(Optional<Member> caller, Competition competition) {
        return !competition.gates().membersOnly()
                || isOrganiser(caller)
                || caller.flatMap(member -> enrolments.find(competition.id(), member))
                        .isPresent();
    }

    private static boolean isOrganiser(Optional<Member> caller) {
        return caller.filter(Member::isOrganiser).isPresent();
    }
}
