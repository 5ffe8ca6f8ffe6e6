package org.pokerarena.solver.response;

import java.util.ArrayList;
import java.util.List;
import org.pokerarena.solver.game.Profile;
import org.pokerarena.solver.game.SequenceForm;
import org.pokerarena.solver.game.Treeplex;

/**
 * The best reply to opponents who follow a model with some probability, the confidence, and otherwise play as well as
 * they can (Johanson, Zinkevich and Bowling, 2007). Confidence 0 gives an equilibrium and 1 a best response. In between,
 * with two players and a constant sum, no strategy wins more from the model without being more exploitable.
 *
 * <p>The paper adds a hidden coin toss to the game. Here the model's side of the toss is a constant term in the
 * responder's utilities, so the game is not compiled again. The solver is discounted CFR (Brown and Sandholm, 2019).
 */
final class RestrictedNashResponse {
    private final SequenceForm game;
    private final int responder;
    private final double confidence;

    // Sequence vectors.
    private final double[] againstModel;
    private final double[] behaviour;
    private final double[] plans;
    private final double[] utility;
    private final double[] regret;
    private final double[] average;

    private RestrictedNashResponse(Profile model, int responder, double confidence) {
        this.game = model.game();
        this.responder = responder;
        this.confidence = confidence;
        Profile uniform = Profile.uniform(game);
        behaviour = uniform.behaviour();
        plans = uniform.plan();
        utility = game.newVector();
        regret = game.newVector();
        average = game.newVector();
        againstModel = game.newVector();
        game.payoffs(responder).gradient(model.plan(), againstModel);
    }

    /** Every seat's response to the other seats of the model at its own place in the list. */
    static Profile to(List<Profile> models, double confidence, int iterations) {
        if (!(confidence >= 0 && confidence <= 1)) {
            throw new IllegalArgumentException("A confidence is from 0 to 1, not " + confidence);
        }
        List<Profile> responses = new ArrayList<>();
        for (int seat = 0; seat < models.size(); seat++) {
            responses.add(new RestrictedNashResponse(models.get(seat), seat, confidence).solve(iterations));
        }
        return Profile.seating(responses);
    }

    private Profile solve(int iterations) {
        for (int iteration = 1; iteration <= iterations; iteration++) {
            for (int player = 0; player < game.players(); player++) {
                update(player, iteration);
            }
        }
        return Profile.proportionalTo(game, average);
    }

    private void update(int player, double iteration) {
        Treeplex own = game.treeplex(player);
        game.payoffs(player).gradient(plans, utility);
        if (player == responder) {
            for (int sequence = own.root(); sequence < own.end(); sequence++) {
                utility[sequence] += confidence * (againstModel[sequence] - utility[sequence]);
                average[sequence] += iteration * iteration * plans[sequence];
            }
        }
        double power = iteration * Math.sqrt(iteration);
        matchRegrets(own, power / (power + 1));
        own.normalize(behaviour, behaviour);
        own.realize(behaviour, plans);
    }

    /** Leaves the positive regrets in {@link #behaviour}, then keeps a share of them, and half of the others. */
    private void matchRegrets(Treeplex own, double kept) {
        for (int i = own.size() - 1; i >= 0; i--) {
            double value = 0;
            for (int sequence = own.first(i); sequence < own.first(i + 1); sequence++) {
                value += behaviour[sequence] * utility[sequence];
            }
            utility[own.parent(i)] += value;
            for (int sequence = own.first(i); sequence < own.first(i + 1); sequence++) {
                double total = regret[sequence] + utility[sequence] - value;
                behaviour[sequence] = total > 0 ? total : 0;
                regret[sequence] = total * (total > 0 ? kept : 0.5);
            }
        }
    }
}
