package org.pokerarena.agents.client;

import static org.pokerarena.solver.input.InputException.quote;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ProtocolException;
import java.util.Optional;
import java.util.function.Consumer;
import org.pokerarena.agents.protocol.InFlight;
import org.pokerarena.agents.protocol.MatchState;
import org.pokerarena.agents.protocol.Notice;
import org.pokerarena.agents.protocol.Protocol;
import org.pokerarena.agents.protocol.Request;
import org.pokerarena.agents.protocol.StateReader;
import org.pokerarena.solver.poker.Card;
import org.pokerarena.solver.poker.Rules;

/** A connection to any ACPC dealer, over which an {@link Agent} plays. It blocks the thread that uses it. */
public final class Client implements Closeable {
    private final Connection dealer;

    /**
     * The hands that were played to their end, and what the agent won in them.
     *
     * @param ending an arena's {@code #end} or {@code #void} notice
     */
    public record Winnings(long hands, double chips, Optional<Notice> ending) {}

    private Client(Connection dealer) {
        this.dealer = dealer;
    }

    /** Connects, and gives the protocol's version. */
    public static Client connect(InetSocketAddress dealer) throws IOException {
        return connect(dealer, Optional.empty());
    }

    /** The same, over TLS if it is given. The certificate must be for the address's host, as that was written. */
    public static Client connect(InetSocketAddress dealer, Optional<Tls> tls) throws IOException {
        return new Client(Connection.to(dealer, tls));
    }

    /** Claims the seat that an arena has reserved. A dealer with a port for each player needs no ticket. */
    public void present(String ticket) throws IOException {
        dealer.send(Protocol.TICKET + ticket);
    }

    /**
     * Offers to play up to so many hands at once, which shares each round trip among them. The agent is then asked
     * about those hands in turn, and hears how they ended only once all have. A plain ACPC dealer ignores the offer.
     */
    public void offerHandsAtOnce(int hands) throws IOException {
        dealer.send(InFlight.offer(hands));
    }

    /** Asks something of an arena, without waiting. A refusal is thrown by whichever method reads it. */
    public void ask(Request request) throws IOException {
        dealer.send(request);
    }

    /**
     * Waits at an arena until a match starts, and returns its {@code #match} notice. Empty if the arena hangs up.
     *
     * @param meanwhile hears the notices before it
     */
    public Optional<Notice> nextMatch(Consumer<Notice> meanwhile) throws IOException {
        for (String line = dealer.read(); line != null; line = dealer.read()) {
            Optional<Notice> notice = Notice.parse(line);
            if (notice.isPresent() && notice.get().kind().equals(Protocol.MATCH)) {
                return notice;
            }
            notice.ifPresent(meanwhile);
        }
        return Optional.empty();
    }

    /**
     * Plays until the dealer hangs up, or an arena says that the match is over.
     *
     * @throws ProtocolException if the dealer deals another game, gives an error or leaves in the middle of a hand
     */
    public Winnings play(Rules rules, Agent agent) throws IOException {
        StateReader states = new StateReader(rules);
        long hands = 0;
        double chips = 0;
        boolean inHand = false;
        for (String line = dealer.read(); line != null; line = dealer.read()) {
            if (line.isBlank() || Protocol.isComment(line)) {
                Optional<Notice> ending = Notice.parse(line).filter(Protocol::endsMatch);
                if (ending.isPresent()) {
                    return new Winnings(hands, chips, ending);
                }
                continue;
            }
            MatchState state = read(line, states, rules);
            agent.observe(state);
            if (state.view().isMyTurn()) {
                dealer.sendBeforeWaiting(line + ":" + agent.act(state.view()).symbol());
            }
            inHand = !state.view().betting().isOver();
            if (!inHand) {
                hands++;
                chips += state.payoff();
            }
        }
        if (inHand) {
            throw new ProtocolException("the dealer hung up in the middle of hand " + hands);
        }
        return new Winnings(hands, chips, Optional.empty());
    }

    /** Any thread may call this, to end {@link #play} early. */
    @Override
    public void close() throws IOException {
        dealer.close();
    }

    private static MatchState read(String line, StateReader states, Rules rules) throws ProtocolException {
        MatchState state = states.read(line)
                .orElseThrow(() -> new ProtocolException(
                        "the dealer sent " + quote(line) + ", which is not a state of " + rules.name()));
        requireInDeck(state.view().hole(), rules);
        requireInDeck(state.view().board().orElse(state.view().hole()), rules);
        for (int seat = 0; seat < rules.players() && !state.shown().isEmpty(); seat++) {
            requireInDeck(state.shown().getOrDefault(seat, state.view().hole()), rules);
        }
        return state;
    }

    private static void requireInDeck(Card card, Rules rules) throws ProtocolException {
        if (!rules.deck().contains(card)) {
            throw new ProtocolException("the dealer dealt " + card + ", but the cards of " + rules.name() + " are "
                    + rules.deck() + "; play by the dealer's own .game file");
        }
    }
}
