package org.pokerarena.solver.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pokerarena.solver.Games.randomProfile;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.pokerarena.solver.Counterfactuals;
import org.pokerarena.solver.Examples;
import org.pokerarena.solver.TinyGames;
import org.pokerarena.solver.game.GameTree;
import org.pokerarena.solver.game.Infoset;
import org.pokerarena.solver.game.Profile;
import org.pokerarena.solver.game.SequenceForm;

class ReachTest {
    @Test
    void counterfactualUtilityAndRegretAreThoseOfTheSequenceForm() {
        for (int seed = 0; seed < 60; seed++) {
            SequenceForm game = SequenceForm.of(TinyGames.hidden(seed));
            Profile profile = randomProfile(game, new Random(seed));
            double[] actionValues = Counterfactuals.of(profile);
            Reach reach = Reach.under(profile);
            for (Infoset infoset : game.infosets()) {
                for (int action = 0; action < infoset.size(); action++) {
                    assertThat(reach.counterfactualUtility(infoset) + reach.counterfactualRegret(infoset, action))
                            .isCloseTo(actionValues[infoset.firstSequence() + action], within(1e-10));
                }
            }
        }
    }

    @Test
    void conditionalReachIsDefinedOffThePathAndZeroAcrossBranches() {
        Profile threat = Examples.profile("entry-deterrence", "threat").profile();
        GameTree tree = threat.game().tree();
        Reach reach = Reach.under(threat);
        assertThat(reach.total(tree.nodeAt("enter"))).isZero();
        assertThat(reach.conditional(tree.nodeAt("enter", "fight"), tree.nodeAt("enter")))
                .isEqualTo(1);
        assertThat(reach.conditional(tree.nodeAt("stay out"), tree.nodeAt("enter")))
                .isZero();
    }
}
