package org.pokerarena.server.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.pokerarena.solver.input.InputException.quote;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;
import org.pokerarena.agents.client.Tls;
import org.pokerarena.server.report.JsonDocument;
import org.pokerarena.solver.input.InputException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A running arena's API, for the commands that act on one. A refusal becomes an {@link InputException}. */
final class ArenaApi {
    private static final Duration PATIENCE = Duration.ofMinutes(5);
    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(250);

    @Option(
            names = "--arena",
            paramLabel = "URL",
            defaultValue = "${env:ARENA_URL:-http://127.0.0.1:8080}",
            description = "The arena's page. Default: the variable ARENA_URL, or http://127.0.0.1:8080")
    private String address;

    @Mixin
    private TokenOption token;

    @Mixin
    private TrustOption trust;

    private @Nullable HttpClient client;

    /** Each {@code {}} in the path takes the next value, escaped. */
    static String path(String pattern, Object... values) {
        String path = pattern;
        for (Object value : values) {
            path = path.replaceFirst(
                    "\\{}",
                    Matcher.quoteReplacement(
                            URLEncoder.encode(value.toString(), UTF_8).replace("+", "%20")));
        }
        return "/api" + path;
    }

    /** The whole address of a path. */
    String link(String path) {
        return (address.contains("://") ? "" : "http://") + address.replaceFirst("/*(#.*)?$", "") + path;
    }

    JsonNode get(String path) {
        return json("GET", path, new byte[0]);
    }

    JsonNode send(String method, String path, JsonDocument body) {
        return json(method, path, body.toString().getBytes(UTF_8));
    }

    JsonNode json(String method, String path, byte[] body) {
        return parse(text(method, path, body));
    }

    /** Asks again and again until the answer passes a test. */
    JsonNode await(String path, Predicate<JsonNode> ready) {
        JsonNode answer = get(path);
        while (!ready.test(answer)) {
            LockSupport.parkNanos(BETWEEN_LOOKS.toNanos());
            answer = get(path);
        }
        return answer;
    }

    String text(String method, String path, byte[] body) {
        try {
            if (client == null) {
                client = HttpClient.newBuilder()
                        .version(HttpClient.Version.HTTP_1_1)
                        .sslContext(trust.tls().context())
                        .connectTimeout(Duration.ofSeconds(10))
                        .build();
            }
            HttpResponse<String> response =
                    client.send(request(method, path, body), HttpResponse.BodyHandlers.ofString(UTF_8));
            if (response.statusCode() >= 300) {
                throw new InputException(parse(response.body())
                        .path("error")
                        .asText("The arena answered with status " + response.statusCode() + "."));
            }
            return response.body();
        } catch (SSLException e) {
            throw new InputException(
                    "Cannot use the arena at " + link("") + ": " + TrustOption.advice(Tls.explain(e)), e);
        } catch (IOException e) {
            throw new InputException(
                    "Cannot reach an arena at " + link("") + ". Check that it is running, or give --arena.", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    private HttpRequest request(String method, String path, byte[] body) {
        String secret = token.secret();
        try {
            return HttpRequest.newBuilder(URI.create(link(path)))
                    .timeout(PATIENCE)
                    .header("Authorization", "Bearer " + secret)
                    .method(method, HttpRequest.BodyPublishers.ofByteArray(body))
                    .build();
        } catch (IllegalArgumentException e) {
            throw new InputException(quote(address) + " is not an arena's address, such as http://127.0.0.1:8080.", e);
        }
    }

    private JsonNode parse(String text) {
        try {
            return new ObjectMapper().readTree(text);
        } catch (JsonProcessingException e) {
            throw new InputException("What answers at " + link("") + " is not an arena's page. Check --arena.", e);
        }
    }
}
