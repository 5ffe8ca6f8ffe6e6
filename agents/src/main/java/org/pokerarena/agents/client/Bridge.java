package org.pokerarena.agents.client;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ProtocolException;
import java.net.Socket;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.pokerarena.agents.protocol.AcpcDeck;
import org.pokerarena.agents.protocol.Hints;
import org.pokerarena.agents.protocol.Notice;
import org.pokerarena.agents.protocol.Protocol;
import org.pokerarena.agents.protocol.Request;
import org.pokerarena.solver.poker.Card;

/**
 * Stands between an arena and a bot that speaks only plain ACPC. It signs in for the bot, keeps the arena's comments
 * from it, and gives it the cards by the names that its {@code .game} file implies.
 */
public final class Bridge {
    private final Connection bot;
    private final Connection arena;
    private volatile AcpcDeck deck = new AcpcDeck(Card.of("As"));
    private volatile boolean botLeft;

    private Bridge(Connection bot, Connection arena) {
        this.bot = bot;
        this.arena = arena;
    }

    /**
     * Carries lines both ways, match after match, and closes both connections at the end.
     *
     * @param goOn hears each of the arena's notices, and says whether to stay
     * @throws ProtocolException if either side hangs up, or the arena refuses a request
     */
    public static void run(
            Socket botSocket,
            InetSocketAddress address,
            Optional<Tls> tls,
            List<Request> requests,
            Predicate<Notice> goOn)
            throws IOException {
        try (Connection bot = new Connection(botSocket);
                Connection arena = Connection.to(address, tls)) {
            for (Request request : requests) {
                arena.send(request);
            }
            Bridge bridge = new Bridge(bot, arena);
            Thread answers = new Thread(bridge::carryAnswers, "bridge");
            answers.setDaemon(true);
            answers.start();
            bridge.carryStates(goOn);
        }
    }

    private void carryStates(Predicate<Notice> goOn) throws IOException {
        try {
            for (String line = arena.read(); line != null; line = arena.read()) {
                Optional<Notice> notice = Notice.parse(line);
                if (notice.isEmpty()) {
                    bot.send(deck.toBot(line));
                } else if (notice.get().kind().equals(Hints.RULES)) {
                    String ranks = notice.get().get("ranks");
                    deck = Card.parse(ranks.substring(Math.max(0, ranks.length() - 1)) + "s")
                            .map(AcpcDeck::new)
                            .orElse(deck);
                } else if (!goOn.test(notice.get())) {
                    return;
                }
            }
        } catch (IOException e) {
            if (!botLeft) {
                throw e;
            }
        }
        throw new ProtocolException(botLeft ? "the bot hung up" : "the arena hung up");
    }

    private void carryAnswers() {
        try (arena) {
            try {
                for (String line = bot.read(); line != null; line = bot.read()) {
                    if (!line.startsWith("VERSION:") && !Protocol.isComment(line)) {
                        arena.send(deck.fromBot(line));
                    }
                }
            } finally {
                botLeft = true;
            }
        } catch (IOException e) {
            // The arena's side is now closed, so the thread that reads it reports the end.
        }
    }
}
