package org.pokerarena.server.competition;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import org.pokerarena.db.AgentVersion;
import org.pokerarena.db.Competition;
import org.pokerarena.db.MatchResult;
import org.pokerarena.db.Matches;
import org.pokerarena.db.StoredMatch;
import org.pokerarena.server.deal.Seed;
import org.pokerarena.server.entrant.Cast;
import org.pokerarena.server.entrant.Games;
import org.pokerarena.server.entrant.Players;
import org.pokerarena.server.hands.HandBlocks;
import org.pokerarena.server.match.Contest;
import org.pokerarena.server.match.Outcome;
import org.pokerarena.server.remote.Booking;
import org.pokerarena.server.remote.Presence;
import org.pokerarena.server.scoring.Judge;
import org.pokerarena.server.table.Futures;
import org.pokerarena.server.table.PlayedHand;
import org.pokerarena.server.table.TableListener;
import org.pokerarena.server.table.Terms;

/** Plays stored matches. A match may be tried many times, each from a new seed, and only one attempt can count. */
final class MatchRunner {
    private final Matches matches;
    private final Games games;
    private final Players players;
    private final Presence presence;
    private final RemoteProbes probes;
    private final Shift shift;
    private final Set<Contest> underWay = ConcurrentHashMap.newKeySet();
    private volatile boolean stopped;

    MatchRunner(Matches matches, Games games, Players players, Presence presence, RemoteProbes probes, Shift shift) {
        this.matches = matches;
        this.games = games;
        this.players = players;
        this.presence = presence;
        this.probes = probes;
        this.shift = shift;
    }

    /**
     * Plays a match unless its remote bots are not free. A failure is the arena's fault, and leaves no result.
     *
     * @param afterwards stores the result of a match that goes on after this returns
     */
    CompletableFuture<Void> run(Competition competition, StoredMatch match, Executor afterwards) {
        Optional<Booking> booked = presence.book(match, MatchTerms.forfeitAfter(competition, match));
        if (booked.isEmpty()) {
            return CompletableFuture.completedFuture(null);
        }
        Seed seed = MatchTerms.seed(competition, match.players());
        Attempt attempt = new Attempt(competition, match, booked.get(), seed, afterwards);
        return Futures.withCatch(
                () -> Futures.withFinally(attempt::begin, booked.get()::close),
                failure -> matches.abandon(match, seed.reveal()));
    }

    /** Drops every match in play, and starts no more. */
    void stop() {
        stopped = true;
        underWay.forEach(Contest::cancel);
    }

    private final class Attempt {
        private final Competition competition;
        private final StoredMatch match;
        private final Booking booking;
        private final Seed seed;
        private final Executor afterwards;
        private final List<PlayedHand> probed = new ArrayList<>();

        Attempt(Competition competition, StoredMatch match, Booking booking, Seed seed, Executor afterwards) {
            this.competition = competition;
            this.match = match;
            this.booking = booking;
            this.seed = seed;
            this.afterwards = afterwards;
        }

        CompletableFuture<Void> begin() {
            if (!matches.begin(match, seed.reveal())) {
                return CompletableFuture.completedFuture(null);
            }
            Runnable fairness = shift.fairnessFromNow();
            Cast cast = players.cast(
                    match.players(),
                    version -> version.kind() == AgentVersion.Kind.REMOTE
                            ? booking.player(version)
                            : probes.opponent(competition, match));
            return Futures.withFinally(() -> play(cast, fairness), cast::close);
        }

        private CompletableFuture<Void> play(Cast cast, Runnable fairness) {
            Judge judge = games.judge(competition.game());
            Terms terms = MatchTerms.of(competition, judge.rules(), match);
            Contest contest = new Contest(terms, cast.players(), judge, seed, Contest.Length.FULL);
            HandBlocks blocks = new HandBlocks(judge.rules());
            TableListener keep = match.isProbe() ? probed::add : played -> {};
            booking.announce(seed);
            return deal(contest, played -> {
                        blocks.add(played.hand());
                        keep.handEnded(played);
                    })
                    .thenApply(Outcome::result)
                    .thenAccept(result -> {
                        checkBlame(match, result);
                        if (result.isForfeit()) {
                            fairness.run();
                        }
                        store(result, blocks, cast);
                    });
        }

        private CompletableFuture<Outcome> deal(Contest contest, TableListener listener) {
            underWay.add(contest);
            return Futures.withFinally(
                    () -> {
                        if (stopped) {
                            throw new CancellationException();
                        }
                        return players.play(match.players(), contest, listener, afterwards);
                    },
                    () -> underWay.remove(contest));
        }

        private void store(MatchResult result, HandBlocks blocks, Cast cast) {
            if (matches.finish(match, seed.reveal(), result, blocks.blocks(), cast.logs())) {
                booking.conclude(result, seed);
                if (match.isProbe()) {
                    probes.learn(competition, match, probed, result);
                }
            } else if (matches.find(match.id())
                    .filter(now -> now.result().isEmpty())
                    .isPresent()) {
                // The attempt that took over may be a thawed worker's, which has no job to bring it back if it dies.
                throw new IllegalStateException("Another attempt at it has begun.");
            }
        }
    }

    /** The arena itself plays its house agents and all tables, so their faults are its own. */
    private static void checkBlame(StoredMatch match, MatchResult result) {
        for (int player = 0; player < match.players().size(); player++) {
            AgentVersion version = match.players().get(player);
            Optional<MatchResult.Blame> blame = result.scores().get(player).blame();
            if (blame.isPresent()
                    && version.kind() != AgentVersion.Kind.LIVE
                    && version.kind() != AgentVersion.Kind.REMOTE) {
                throw new IllegalStateException(
                        "The arena's own " + version.name() + " " + blame.get().detail());
            }
        }
    }
}
