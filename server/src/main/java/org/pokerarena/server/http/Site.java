package org.pokerarena.server.http;

import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import io.vertx.ext.web.handler.StaticHandler;
import java.util.Objects;

/** The browser client's files. Its pages have addresses of their own, and every one of them is the same file. */
final class Site {
    private static final String FILES = "org/pokerarena/web";
    private static final String POLICY = "default-src 'self'; base-uri 'none'; object-src 'none'; form-action 'self';"
            + " frame-ancestors 'none'; require-trusted-types-for 'script'";

    private Site() {}

    /** Goes before every route. */
    static void restrict(RoutingContext request) {
        request.response()
                .putHeader("Content-Security-Policy", POLICY)
                .putHeader("X-Content-Type-Options", "nosniff")
                .putHeader("Referrer-Policy", "same-origin");
        request.next();
    }

    /** Goes after every route. An asset's name holds its hash, so it may be kept for ever. */
    static void serve(Router router) {
        StaticHandler files = StaticHandler.create(FILES).setCachingEnabled(false);
        router.getWithRegex("/(?!api/).*").handler(request -> {
            String path = request.normalizedPath();
            boolean asset = path.startsWith("/assets/");
            String accepted = Objects.requireNonNullElse(request.request().getHeader("Accept"), "");
            if (!asset && !path.equals("/") && accepted.contains("text/html")) {
                request.reroute("/");
            } else {
                request.response().putHeader("Cache-Control", asset ? "max-age=31536000, immutable" : "no-cache");
                files.handle(request);
            }
        });
    }
}
