package org.pokerarena.solver.scoring;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pokerarena.solver.game.GameTree;
import org.pokerarena.solver.game.Infoset;
import org.pokerarena.solver.game.Profile;
import org.pokerarena.solver.strategy.Strategy;

/**
 * An equilibrium that is fit to show to a person. A solver's average strategy learns nothing where it never goes, but
 * people do go there. So at such decisions, this one takes the action that is best against itself.
 */
public final class Advice {
    /** A seat is off its path where its own actions lead with less than this probability. */
    private static final double OFF_PATH = 1e-5;

    /** In chips. A mix that loses less than this to the best action is left as it is. */
    private static final double SOUND = 0.01;

    private static final double TRACE = 1e-9;

    /** A change at one decision changes the values of those before it, so each pass settles one more from the end. */
    private static final int MAX_PASSES = 8;

    private Advice() {}

    public static Strategy from(Strategy reference) {
        Profile profile = reference.profile();
        for (int pass = 0; pass < MAX_PASSES; pass++) {
            Optional<Profile> sounder = soundOffItsPath(profile);
            if (sounder.isEmpty()) {
                break;
            }
            profile = sounder.get();
        }
        return Strategy.of(profile);
    }

    /** Empty if nothing needs to change. */
    private static Optional<Profile> soundOffItsPath(Profile profile) {
        GameTree tree = profile.game().tree();
        double[] plan = profile.plan();
        double[] behaviour = profile.behaviour();
        List<double[]> worth = IntStream.range(0, tree.players())
                .mapToObj(seat -> {
                    double[] values = profile.nodeValues(seat);
                    return new Decisions(profile, seat).means(node -> values[node]);
                })
                .toList();
        boolean changed = false;
        for (Infoset infoset : tree.infosets()) {
            double[] values = worth.get(infoset.player());
            int first = infoset.firstSequence();
            int best = first;
            double reach = 0;
            double value = 0;
            for (int action = first; action < first + infoset.size(); action++) {
                best = values[action] > values[best] ? action : best;
                reach += plan[action];
                value += behaviour[action] * values[action];
            }
            if (reach < OFF_PATH && values[best] - value > SOUND) {
                // No action becomes impossible, so that the other seats still have a belief after each.
                Arrays.fill(behaviour, first, first + infoset.size(), TRACE);
                behaviour[best] = 1;
                changed = true;
            }
        }
        return changed ? Optional.of(Profile.proportionalTo(profile.game(), behaviour)) : Optional.empty();
    }
}
