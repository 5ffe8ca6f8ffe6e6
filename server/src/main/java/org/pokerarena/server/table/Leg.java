package org.pokerarena.server.table;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pokerarena.solver.poker.Action;
import org.pokerarena.solver.poker.Betting;
import org.pokerarena.solver.poker.Deal;
import org.pokerarena.solver.poker.Hand;

/**
 * What one table deals: a whole match, or one of a duplicate's {@link Legs}. It has the hands in play and the time that
 * each player has used, and waits for nothing.
 */
public final class Leg {
    /** About seventy years. Longer limits are cut to this, so that sums of times cannot overflow. */
    private static final double FOREVER_NANOS = Long.MAX_VALUE / 4.0;

    private final Terms terms;
    private final Supplier<Deal> deals;
    private final int mostAtOnce;
    private final Betting opening;
    private final long responseLimit;
    private final long handLimit;
    private final long legLimit;
    private final long[] usedInLeg;
    private long hands;
    private long ended;
    private @Nullable Batch batch;

    /** A leg of one hand at a time. The supplier is asked for one deal a hand, in order. */
    public Leg(Terms terms, Supplier<Deal> deals) {
        this(terms, deals, 1);
    }

    /** A leg that deals up to so many hands at once, if every seat agrees. */
    public Leg(Terms terms, Supplier<Deal> deals, int mostAtOnce) {
        if (mostAtOnce < 1) {
            throw new IllegalArgumentException("Cannot deal " + mostAtOnce + " hands at once");
        }
        this.terms = terms;
        this.deals = deals;
        this.mostAtOnce = mostAtOnce;
        this.hands = terms.hands();
        this.opening = Betting.start(terms.rules());
        this.responseLimit = nanos(terms.clocks().response(), 1);
        this.handLimit = nanos(terms.clocks().hand(), 1);
        this.legLimit = nanos(terms.clocks().perHand(), terms.hands());
        this.usedInLeg = new long[terms.players()];
    }

    boolean isOver() {
        return ended == hands;
    }

    /** The number of the hand that waits for an action. Between hands, that is how many have ended. */
    public long handNumber() {
        return batch == null ? ended : batch.handNumber();
    }

    /** The player whose turn it is. */
    int actor() {
        return inPlay().actor();
    }

    public boolean allows(Action action) {
        return !isOver() && inPlay().betting().allows(action);
    }

    public Duration timeUsed(int player) {
        return Duration.ofNanos(usedInLeg[player]);
    }

    /** Plays a legal action away from a table, one hand at a time, and charges its time. Returns the hand if that ends it. */
    public Optional<PlayedHand> play(Action action, long nanos) {
        return act(action, nanos).stream().findFirst();
    }

    /** Deals no more. A {@link TableListener} may call this, and still hears the rest of the hands that have ended. */
    public void endNow() {
        hands = ended;
    }

    /** The hands in play. If there are none, it deals as many as every seat will take. */
    Batch inPlay(List<Seat> seats) {
        if (batch != null) {
            return batch;
        }
        int agreed = Seat.ANY_NUMBER;
        for (Seat seat : seats) {
            agreed = Math.min(agreed, seat.handsAtOnce());
        }
        Hand[] dealt =
                new Hand[agreed == Seat.ANY_NUMBER ? 1 : (int) Math.min(Math.min(agreed, mostAtOnce), hands - ended)];
        Arrays.setAll(dealt, place -> new Hand(deals.get(), opening));
        batch = new Batch(terms, ended, dealt);
        return batch;
    }

    /** Plays a legal action and charges its time. Hands that were dealt together end together, and are returned then. */
    List<PlayedHand> act(Action action, long nanos) {
        Batch current = inPlay();
        usedInLeg[current.actor()] += nanos;
        current.play(action, nanos);
        if (!current.isOver()) {
            return List.of();
        }
        List<PlayedHand> played = current.played();
        ended += played.size();
        batch = null;
        return played;
    }

    /** How long the actor may think: the least that any of the three clocks leaves. */
    long nanosLeft() {
        return Math.min(responseLimit, Math.min(handLimit - inPlay().nanosUsed(), legLimit - usedInLeg[actor()]));
    }

    private Batch inPlay() {
        return inPlay(List.of());
    }

    private static long nanos(Duration limit, long times) {
        return (long) Math.min(FOREVER_NANOS, (limit.getSeconds() * 1e9 + limit.getNano()) * times);
    }
}
