package org.pokerarena.solver;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pokerarena.solver.cfr.Cfr;
import org.pokerarena.solver.cfr.Variant;
import org.pokerarena.solver.fictitious.FictitiousPlay;
import org.pokerarena.solver.firstorder.ExcessiveGap;
import org.pokerarena.solver.firstorder.MirrorProx;
import org.pokerarena.solver.game.Requirements;
import org.pokerarena.solver.game.SequenceForm;
import org.pokerarena.solver.game.Solver;
import org.pokerarena.solver.lp.SequenceFormLp;
import org.pokerarena.solver.sampling.ChanceSampling;
import org.pokerarena.solver.sampling.Escher;
import org.pokerarena.solver.sampling.ExternalSampling;
import org.pokerarena.solver.sampling.OutcomeSampling;
import org.pokerarena.solver.search.DeterminizedMcts;
import org.pokerarena.solver.search.SearchTally;
import org.pokerarena.solver.search.UctSolver;

/** The solving methods, by the names that the command line and the database use. */
public enum Algorithm {
    CFR("cfr", Variant.CFR),
    CFR_PLUS("cfr+", Variant.CFR_PLUS),
    LCFR("lcfr", Variant.LINEAR),
    DCFR("dcfr", Variant.DISCOUNTED),
    PCFR_PLUS("pcfr+", Variant.PREDICTIVE),
    MCCFR("mccfr", 100_000, ExternalSampling::new),
    MCCFR_CHANCE("mccfr-chance", 100_000, ChanceSampling::new),
    MCCFR_OUTCOME("mccfr-outcome", 1_000_000, OutcomeSampling::new),
    ESCHER("escher", 100_000, Escher::new),
    FICTITIOUS_PLAY("fictitious-play", 1_000, (game, seed) -> new FictitiousPlay(game)),
    MCTS("mcts", 100, Algorithm::treeSearch),
    UCT("uct", 1_000, UctSolver::new),
    LP("lp", 1, (game, seed) -> new SequenceFormLp(game)),
    EGT("egt", 1_000, (game, seed) -> new ExcessiveGap(game)),
    MIRROR_PROX("mirror-prox", 1_000, (game, seed) -> new MirrorProx(game));

    private interface Factory {
        Solver start(SequenceForm game, long seed);
    }

    private final String id;
    private final long usualIterations;

    @SuppressWarnings("ImmutableEnumChecker") // A record of enums.
    private final @Nullable Variant variant;

    @SuppressWarnings("ImmutableEnumChecker") // The factories hold no state.
    private final Factory factory;

    Algorithm(String id, Variant variant) {
        this(id, 1_000, variant, (game, seed) -> new Cfr(game, variant));
    }

    Algorithm(String id, long usualIterations, Factory factory) {
        this(id, usualIterations, null, factory);
    }

    Algorithm(String id, long usualIterations, @Nullable Variant variant, Factory factory) {
        this.id = id;
        this.variant = variant;
        this.usualIterations = usualIterations;
        this.factory = factory;
    }

    public static Optional<Algorithm> named(String id) {
        return Arrays.stream(values())
                .filter(algorithm -> algorithm.id.equalsIgnoreCase(id))
                .findFirst();
    }

    /**
     * The method that reached such a target soonest on such games, as measured in {@code docs/performance.md}. Without
     * OR-Tools it is never {@link #LP}.
     */
    public static Algorithm quickest(SequenceForm game, double exploitability) {
        return Crossovers.lpLeads(game, exploitability) && SequenceFormLp.isAvailable()
                ? LP
                : quickestCfr(game, exploitability);
    }

    /** The same, among those that have a {@link #variant}. */
    public static Algorithm quickestCfr(SequenceForm game, double exploitability) {
        return Crossovers.predictionLeads(game, exploitability) ? PCFR_PLUS : DCFR;
    }

    /**
     * A solver that has not yet iterated. The same seed repeats a run; methods that do not sample ignore it.
     *
     * @throws org.pokerarena.solver.input.InputException if the method does not suit the game
     */
    public Solver start(SequenceForm game, long seed) {
        return factory.start(game, seed);
    }

    /** The parts of a member of the CFR family, which can be exchanged and given to {@link Cfr}. */
    public Optional<Variant> variant() {
        return Optional.ofNullable(variant);
    }

    /** How long to run when the user gives no stopping point. */
    public long usualIterations() {
        return usualIterations;
    }

    @Override
    public String toString() {
        return id;
    }

    private static Solver treeSearch(SequenceForm game, long seed) {
        return Requirements.hasPerfectInformation(game.tree())
                ? new UctSolver(game, seed)
                : new SearchTally(game, DeterminizedMcts.Effort.DEFAULT, seed);
    }
}
