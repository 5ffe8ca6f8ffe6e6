package org.pokerarena.server.table;

import static org.pokerarena.solver.input.InputException.quote;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pokerarena.agents.client.Agent;
import org.pokerarena.agents.protocol.MatchState;

/** An agent in this process. It thinks on the table's thread, so that thread must not be an event loop. */
public final class LocalSeat implements Seat {
    private final Agent agent;
    private final int handsAtOnce;
    private @Nullable RuntimeException crash;

    public LocalSeat(Agent agent) {
        this(agent, 1);
    }

    private LocalSeat(Agent agent, int handsAtOnce) {
        this.agent = agent;
        this.handsAtOnce = handsAtOnce;
    }

    /** For an agent that learns nothing from a hand, and so loses nothing if many are dealt at once. */
    public static LocalSeat memoryless(Agent agent) {
        return new LocalSeat(agent, ANY_NUMBER);
    }

    @Override
    public int handsAtOnce() {
        return handsAtOnce;
    }

    @Override
    public void show(MatchState state) {
        try {
            agent.observe(state);
        } catch (RuntimeException e) {
            crash = e;
        }
    }

    @Override
    public Optional<Answer> answer(MatchState asked) {
        try {
            return Optional.of(crash == null ? new Answer.Move(agent.act(asked.view())) : crashed(crash));
        } catch (RuntimeException e) {
            return Optional.of(crashed(e));
        }
    }

    private static Answer crashed(RuntimeException e) {
        return new Answer.Gone(Fault.Cause.CRASH, "crashed with " + quote(e.toString()));
    }
}
