package org.pokerarena.solver;

import org.pokerarena.solver.game.Profile;
import org.pokerarena.solver.game.SequenceForm;
import org.pokerarena.solver.game.Treeplex;

public final class Counterfactuals {
    private Counterfactuals() {}

    /** The counterfactual value of every player's every action under a profile, as a sequence vector. */
    public static double[] of(Profile profile) {
        SequenceForm game = profile.game();
        double[] behaviour = profile.behaviour();
        double[] values = game.newVector();
        for (int player = 0; player < game.players(); player++) {
            Treeplex own = game.treeplex(player);
            game.payoffs(player).gradient(profile.plan(), values);
            for (int i = own.size() - 1; i >= 0; i--) {
                for (int sequence = own.first(i); sequence < own.first(i + 1); sequence++) {
                    values[own.parent(i)] += behaviour[sequence] * values[sequence];
                }
            }
        }
        return values;
    }
}
