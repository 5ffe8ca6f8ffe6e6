package org.pokerarena.server.competition;

import java.time.Clock;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.pokerarena.db.Competition;
import org.pokerarena.db.Database;
import org.pokerarena.db.Jobs;
import org.pokerarena.server.entrant.Games;
import org.pokerarena.server.entrant.House;
import org.pokerarena.server.entrant.Players;
import org.pokerarena.server.entrant.Registry;
import org.pokerarena.server.entrant.Venue;
import org.pokerarena.server.remote.Presence;
import org.pokerarena.server.sandbox.Sandbox;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** All that it takes to run competitions on one database, with or without a table port. */
public final class Hall implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Hall.class);

    /** A match is one conversation, so its threads often wait for each other. */
    private static final int MATCHES_PER_CORE = 2;

    private static final int PATIENCE_WITH_FAILURES = 4;
    private static final Duration GLANCE = Duration.ofMillis(200);

    private final Database database;
    private final Games games;
    private final House house;
    private final Registry registry;
    private final Players players;
    private final Presence presence;
    private final MatchRunner runner;
    private final Jobs jobs;
    private final RemoteMatches remoteMatches;
    private final Director director;
    private final Usher usher;
    private final Gate gate;
    private final Registrar registrar;
    private final Map<Long, Integer> failures = new ConcurrentHashMap<>();
    private volatile boolean closed;

    /** Nothing is played until {@link #resume}. */
    public Hall(Database database, Optional<Venue> venue, Supplier<Sandbox> sandbox, Clock clock) {
        this.database = database;
        games = new Games(database.games());
        house = new House(database.agents(), games);
        registry = new Registry(database.agents(), games, house);
        players = new Players(registry, house, sandbox, venue);
        presence = new Presence(clock);
        RemoteProbes probes = new RemoteProbes(database, games, registry);
        runner = new MatchRunner(database.matches(), games, players, presence, probes);
        jobs = database.jobs(
                Jobs.Queue.MATCHES, MATCHES_PER_CORE * Runtime.getRuntime().availableProcessors(), this::play);
        remoteMatches = new RemoteMatches(this::play);
        director = new Director(database, games, registry, players, jobs::add);
        usher = new Usher(database, presence, director, probes, remoteMatches);
        gate = new Gate(database);
        registrar = new Registrar(database, games, gate, director, clock);
    }

    /** Picks up every competition where the database has it. */
    public void resume() {
        database.matches()
                .unfinished()
                .forEach(match ->
                        match.seed().ifPresent(seed -> database.matches().abandon(match, seed)));
        jobs.start();
        database.competitions().all().forEach(director::update);
    }

    /** Starts to give matches to remote bots, and to count their absence. */
    public void admitRemoteBots() {
        usher.start();
    }

    /** Looks at once for matches whose remote bots are free. */
    public void seatRemoteBots() {
        usher.call();
    }

    /**
     * Waits until a competition has no match left, or the hall is closed, and returns whether it has none.
     *
     * @param left hears how many there are
     * @param giveUp whether to stop waiting for a match that the arena keeps failing to play
     */
    public boolean await(Competition competition, LongConsumer left, boolean giveUp) {
        while (!closed && !(giveUp && failures.values().stream().anyMatch(count -> count >= PATIENCE_WITH_FAILURES))) {
            long unfinished = database.matches().countUnfinished(competition.id());
            if (unfinished == 0 && competition.format() == Competition.Format.KNOCKOUT) {
                director.update(competition);
                unfinished = database.matches().countUnfinished(competition.id());
            }
            if (unfinished == 0) {
                return true;
            }
            left.accept(unfinished);
            LockSupport.parkNanos(GLANCE.toNanos());
        }
        return false;
    }

    public Games games() {
        return games;
    }

    public House house() {
        return house;
    }

    public Registry registry() {
        return registry;
    }

    public Players players() {
        return players;
    }

    public Presence presence() {
        return presence;
    }

    public Gate gate() {
        return gate;
    }

    public Registrar registrar() {
        return registrar;
    }

    /** A match in play is dropped, at nobody's fault, and played afresh after the next start. */
    @Override
    public void close() {
        closed = true;
        usher.close();
        runner.stop();
        jobs.close();
        remoteMatches.close();
    }

    /** The job for one match. It may find the match gone, or finished by an attempt whose job outlived it. */
    private void play(long id) {
        try {
            database.matches().find(id).ifPresent(match -> {
                Competition competition =
                        database.competitions().find(match.competition()).orElseThrow();
                if (match.result().isEmpty()) {
                    runner.run(competition, match);
                }
                if (competition.format() == Competition.Format.KNOCKOUT) {
                    director.update(competition);
                }
                if (!match.remotePlayers().isEmpty()) {
                    usher.call();
                }
            });
            failures.remove(id);
        } catch (RuntimeException e) {
            if (!closed) {
                failures.merge(id, 1, Integer::sum);
                LOG.error("Match {} does not count, and will be played again: {}", id, e.toString());
            }
            throw e;
        }
    }
}
