package org.pokerarena.solver.lp;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.pokerarena.solver.game.Profile;
import org.pokerarena.solver.game.Requirements;
import org.pokerarena.solver.game.SequenceForm;
import org.pokerarena.solver.game.Solver;
import org.pokerarena.solver.input.InputException;

/**
 * The sequence-form linear program (Koller, Megiddo and von Stengel, 1996). Its one iteration finds an exact
 * equilibrium, and until that ends the profile is uniform. It holds no native memory between calls.
 */
public final class SequenceFormLp implements Solver {
    private final SequenceForm game;
    private @Nullable Profile equilibrium;

    /** Throws an {@link InputException} unless two players share a constant sum and OR-Tools can be loaded. */
    public SequenceFormLp(SequenceForm game) {
        Requirements.requireTwoPlayerZeroSum(game.tree(), "lp");
        this.game = game;
        try {
            Glop.loadNatives();
        } catch (LinkageError | RuntimeException failure) {
            throw new InputException(
                    "The algorithm lp could not load OR-Tools (" + failure + "). Add the dependency"
                            + " com.google.ortools:ortools-java:9.15.6755, with its natives for "
                            + System.getProperty("os.name") + " on " + System.getProperty("os.arch")
                            + ", or use cfr+.",
                    failure);
        }
    }

    /** Whether OR-Tools is on the class path, with this platform's natives. It loads them to find out. */
    public static boolean isAvailable() {
        try {
            Glop.loadNatives();
            return true;
        } catch (LinkageError | RuntimeException failure) {
            return false;
        }
    }

    @Override
    public void iterate() {
        iterate(1, () -> false);
    }

    @Override
    public long iterate(long times, BooleanSupplier stopped) {
        if (times > 0 && !isDone()) {
            equilibrium = new Maximin(game).solve(stopped).orElse(null);
        }
        return isDone() ? times : 0;
    }

    @Override
    public Profile profile() {
        return equilibrium == null ? Profile.uniform(game) : equilibrium;
    }

    @Override
    public boolean isDone() {
        return equilibrium != null;
    }
}
