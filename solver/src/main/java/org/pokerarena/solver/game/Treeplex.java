package org.pokerarena.solver.game;

import java.util.Arrays;
import java.util.List;

/**
 * One player's decisions, as a tree of sequences. Its methods read and write only this player's stretch of a sequence
 * vector (see {@link GameTree}), and allocate nothing.
 *
 * <p>A <em>behaviour</em> holds each action's probability at its information set. A <em>plan</em> (a realization plan)
 * holds the product of the player's own probabilities along each sequence.
 */
public final class Treeplex {
    private final List<Infoset> infosets;
    private final int root;
    private final int[] parent;

    /** Each information set's first sequence, and then the end of the stretch. */
    private final int[] first;

    Treeplex(GameTree tree, int player, Recall recall) {
        infosets = tree.infosets().stream()
                .filter(infoset -> infoset.player() == player)
                .toList();
        root = recall.lastSequence(GameTree.ROOT);
        parent = new int[infosets.size()];
        first = new int[infosets.size() + 1];
        first[0] = root + 1;
        for (int i = 0; i < infosets.size(); i++) {
            first[i + 1] = first[i] + infosets.get(i).size();
        }
        for (int node = 0; node < tree.histories(); node++) {
            if (tree.actor(node) == player) {
                parent[tree.infoset(node) - infosets.get(0).index()] = recall.lastSequence(node);
            }
        }
    }

    /** The player's information sets, each after the ones that lead to it. {@code i} below is a place in this list. */
    public List<Infoset> infosets() {
        return infosets;
    }

    /** The number of information sets. */
    public int size() {
        return parent.length;
    }

    /** The empty sequence, which starts the player's stretch. */
    public int root() {
        return root;
    }

    /** One past the player's last sequence. */
    public int end() {
        return first[parent.length];
    }

    /** The sequence that leads to information set {@code i}. */
    public int parent(int i) {
        return parent[i];
    }

    /** The sequence of the first action at information set {@code i}. Its last is just before {@code first(i + 1)}. */
    public int first(int i) {
        return first[i];
    }

    /** Writes the plan of a behaviour. The two may be the same array. */
    public void realize(double[] behaviour, double[] plan) {
        plan[root] = 1;
        for (int i = 0; i < parent.length; i++) {
            double reach = plan[parent[i]];
            for (int sequence = first[i]; sequence < first[i + 1]; sequence++) {
                plan[sequence] = reach * behaviour[sequence];
            }
        }
    }

    /**
     * Writes the behaviour that is proportional to some weights, such as a sum of plans, and uniform where they are all
     * zero. The two may be the same array.
     */
    public void normalize(double[] weights, double[] behaviour) {
        behaviour[root] = 1;
        for (int i = 0; i < parent.length; i++) {
            double total = 0;
            for (int sequence = first[i]; sequence < first[i + 1]; sequence++) {
                total += weights[sequence];
            }
            for (int sequence = first[i]; sequence < first[i + 1]; sequence++) {
                behaviour[sequence] = total > 0 ? weights[sequence] / total : 1.0 / (first[i + 1] - first[i]);
            }
        }
    }

    /**
     * Writes a pure best response to a gradient, taking the first of equal actions, and returns its value. The gradient
     * becomes the counterfactual value of each action under that response.
     */
    public double maximize(double[] gradient, double[] response) {
        Arrays.fill(response, root, end(), 0);
        response[root] = 1;
        for (int i = parent.length - 1; i >= 0; i--) {
            int best = first[i];
            for (int sequence = best + 1; sequence < first[i + 1]; sequence++) {
                if (gradient[sequence] > gradient[best]) {
                    best = sequence;
                }
            }
            response[best] = 1;
            gradient[parent[i]] += gradient[best];
        }
        return gradient[root];
    }
}
