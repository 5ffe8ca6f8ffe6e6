package org.pokerarena.solver.scoring;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.pokerarena.solver.game.GameTree;
import org.pokerarena.solver.game.Profile;

/** One seat's decisions, judged by what that seat can see, while the others keep to a profile. */
final class Decisions {
    private final GameTree tree;
    private final int seat;
    /** By node: how likely chance and the other seats are to allow it. */
    private final double[] reach;

    Decisions(Profile profile, int seat) {
        this.tree = profile.game().tree();
        this.seat = seat;
        reach = new double[tree.histories()];
        reach[GameTree.ROOT] = 1;
        for (int node = GameTree.ROOT + 1; node < reach.length; node++) {
            reach[node] = reach[tree.parent(node)] * (followsOwnMove(node) ? 1 : profile.moveProbability(node));
        }
    }

    /**
     * For each node, Q(I,a) - V(I) of the move that leads to it, or 0 if that move is another's.
     *
     * @param values what any one seat expects at each node, under the profile
     */
    IntToDoubleFunction advantages(double[] values) {
        double[] gained = means(node -> values[node] - values[tree.parent(node)]);
        return node -> followsOwnMove(node) && reach[node] > 0 ? gained[sequenceOf(node)] : 0;
    }

    /** By the seat's sequences: the mean of a figure over the nodes that each may lead to, or 0 if none is reached. */
    double[] means(IntToDoubleFunction figure) {
        double[] sums = new double[tree.sequences()];
        double[] weight = new double[tree.sequences()];
        for (int node = GameTree.ROOT + 1; node < reach.length; node++) {
            if (followsOwnMove(node)) {
                sums[sequenceOf(node)] += reach[node] * figure.applyAsDouble(node);
                weight[sequenceOf(node)] += reach[node];
            }
        }
        Arrays.setAll(sums, sequence -> weight[sequence] > 0 ? sums[sequence] / weight[sequence] : 0);
        return sums;
    }

    private boolean followsOwnMove(int node) {
        return tree.actor(tree.parent(node)) == seat;
    }

    private int sequenceOf(int node) {
        int parent = tree.parent(node);
        return tree.sequence(parent, node - tree.child(parent, 0));
    }
}
