package org.pokerarena.agents.protocol;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pokerarena.solver.poker.Action;
import org.pokerarena.solver.poker.Rules;

/** A line from a client, once it has given its version. */
public sealed interface ClientMessage {
    record Comment() implements ClientMessage {}

    /**
     * An answer to a state.
     *
     * @param action empty if what follows the state is no action
     */
    record Reply(MatchState state, Optional<Action> action) implements ClientMessage {}

    record Unreadable() implements ClientMessage {}

    /** Reads a line, less its ending. As at the ACPC dealer, only an action's first letter counts. */
    static ClientMessage parse(String line, Rules rules) {
        if (Protocol.isComment(line)) {
            return new Comment();
        }
        String[] fields = line.stripTrailing().split(":", MatchState.FIELDS + 1);
        String action = fields.length > MatchState.FIELDS ? fields[MatchState.FIELDS] : "";
        return MatchState.parse(Stream.of(fields).limit(MatchState.FIELDS).collect(Collectors.joining(":")), rules)
                .<ClientMessage>map(
                        state -> new Reply(state, action.isEmpty() ? Optional.empty() : Action.parse(action.charAt(0))))
                .orElseGet(Unreadable::new);
    }
}
