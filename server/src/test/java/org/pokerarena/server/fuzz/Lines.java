package org.pokerarena.server.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.pokerarena.agents.protocol.AcpcDeck;
import org.pokerarena.agents.protocol.ClientMessage;
import org.pokerarena.agents.protocol.Hints;
import org.pokerarena.agents.protocol.MatchState;
import org.pokerarena.agents.protocol.Notice;
import org.pokerarena.agents.protocol.Request;
import org.pokerarena.solver.poker.Rules;

/** Reads the protocol's lines as each end does. A line that is not understood is passed over, and never throws. */
final class Lines {
    private static final AcpcDeck DECK = AcpcDeck.of(Rules.LEDUC.deck());

    private Lines() {}

    static void fromServer(byte[] bytes) {
        of(bytes).forEach(line -> {
            Notice.parse(line)
                    .ifPresent(notice ->
                            assertThat(Notice.parse(notice.toString())).contains(notice));
            assertThat(DECK.fromBot(DECK.toBot(line))).isEqualTo(line);
            Parser.GAMES.forEach(rules -> MatchState.parse(line, rules).ifPresent(state -> use(state, rules)));
        });
    }

    static void fromClient(byte[] bytes) {
        of(bytes).forEach(line -> {
            Request.parse(line)
                    .filter(Request::isWellFormed)
                    .ifPresent(request ->
                            assertThat(Request.parse(request.toString())).contains(request));
            for (Rules rules : Parser.GAMES) {
                if (ClientMessage.parse(line, rules) instanceof ClientMessage.Reply reply) {
                    reply.action()
                            .ifPresent(action -> assertThat(
                                            ClientMessage.parse(reply.state().reply(action), rules))
                                    .isEqualTo(reply));
                }
            }
        });
    }

    private static void use(MatchState state, Rules rules) {
        assertThat(MatchState.parse(state.toString(), rules)).contains(state);
        assertThat(Notice.parse(Hints.about(state, state.toString()))).isPresent();
    }

    private static Stream<String> of(byte[] bytes) {
        return new String(bytes, UTF_8).lines();
    }
}
