package org.pokerarena.server.play;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.pokerarena.server.Http;
import org.pokerarena.server.SharedArena;

/** A page's WebSocket at the shared arena. */
final class Browser implements WebSocket.Listener, AutoCloseable {
    private final BlockingQueue<JsonNode> messages = new LinkedBlockingQueue<>();
    private final StringBuilder partial = new StringBuilder();
    private final WebSocket socket;

    Browser(String origin) {
        socket = HttpClient.newHttpClient()
                .newWebSocketBuilder()
                .header("Origin", origin)
                .buildAsync(URI.create(SharedArena.VISITOR.base().toString().replace("http", "ws") + "/api/play"), this)
                .join();
    }

    static Browser with(JsonNode ticket) {
        return new Browser(SharedArena.VISITOR.base().toString()).say(ticket.toString());
    }

    /** A single quote stands for a double one. */
    Browser say(String json) {
        socket.sendText(json.replace('\'', '"'), true).join();
        return this;
    }

    Browser act(JsonNode hand, char action) {
        return say("{'type': 'act', 'hand': %s, 'betting': %s, 'action': '%s'}"
                .formatted(hand.get("hand"), now(hand).get("betting"), action));
    }

    /** Passes over messages until one of that type. */
    JsonNode next(String type) {
        return next(message -> message.get("type").asText().equals(type));
    }

    /** The hand, once it is this person's turn or is over. */
    JsonNode turnOrEnd() {
        return next(message -> message.has("scenes") && (!message.get("legal").isEmpty() || isOver(message)));
    }

    JsonNode end() {
        return next(message -> message.has("scenes") && isOver(message));
    }

    /** Checks and calls to the end of the hand. */
    JsonNode callDown() {
        JsonNode hand = turnOrEnd();
        return isOver(hand) ? hand : act(hand, 'c').callDown();
    }

    static JsonNode now(JsonNode hand) {
        return hand.get("scenes").get(hand.get("scenes").size() - 1);
    }

    private static boolean isOver(JsonNode hand) {
        return !now(hand).get("result").isNull();
    }

    private JsonNode next(Predicate<JsonNode> wanted) {
        try {
            JsonNode message;
            do {
                message = requireNonNull(messages.poll(1, TimeUnit.MINUTES), "The arena went silent");
            } while (!wanted.test(message));
            return message;
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public CompletionStage<?> onText(WebSocket from, CharSequence text, boolean last) {
        partial.append(text);
        if (last) {
            messages.add(Http.parse(partial.toString()));
            partial.setLength(0);
        }
        from.request(1);
        return null;
    }

    @Override
    public void close() {
        socket.abort();
    }
}
