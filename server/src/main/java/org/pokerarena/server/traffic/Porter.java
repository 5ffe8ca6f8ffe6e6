package org.pokerarena.server.traffic;

import io.netty.channel.Channel;
import io.netty.channel.group.ChannelGroup;
import io.netty.handler.stream.ChunkedWriteHandler;
import io.vertx.core.Handler;
import io.vertx.core.http.HttpConnection;
import io.vertx.core.net.impl.ConnectionBase;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** Lets each connection to the HTTP port in, or not, before it has sent a byte. The port's event loop owns it. */
public final class Porter implements Handler<HttpConnection> {
    private static final String NEEDS_TLS = "HTTP/1.1 400 Bad Request\r\nContent-Type: application/json\r\n"
            + "Connection: close\r\n\r\n{\"error\": \"This port needs TLS. Use an address that starts with https://.\"}";

    /** Vert.x's own stage, which ends a pipeline. */
    private static final String VERTX = "handler";

    private final Exposure exposure;
    private final Set<Channel> open;
    private final Map<InetAddress, Integer> byAddress = new HashMap<>();

    /** The set is kept up to date with the connections that were let in. */
    public Porter(Exposure exposure, ChannelGroup open) {
        this.exposure = exposure;
        this.open = open;
    }

    /** TLS is added here because Vert.x's own would hide a connection until its handshake was over. */
    @Override
    public void handle(HttpConnection connection) {
        Channel channel = ((ConnectionBase) connection).channel();
        if (!admit(channel)) {
            channel.close();
            return;
        }
        // A client that breaks off or talks nonsense is nothing for the log.
        connection.exceptionHandler(failure -> {});
        Duration patience = exposure.limits().patience();
        channel.pipeline()
                .addBefore(VERTX, "drop-slow-readers", new SlowReaders(patience))
                .addBefore(VERTX, "drop-slow-senders", new SlowSenders(patience));
        exposure.pageTls().ifPresent(identity -> {
            identity.encrypt(channel, NEEDS_TLS);
            channel.pipeline().addBefore(VERTX, "send-files-in-pieces", new ChunkedWriteHandler());
        });
    }

    /** A proxy speaks for many, so only the total holds it. */
    private boolean admit(Channel channel) {
        if (!(channel.remoteAddress() instanceof InetSocketAddress peer)
                || open.size() >= exposure.limits().connections()) {
            return false;
        }
        InetAddress address = peer.getAddress();
        if (byAddress.getOrDefault(address, 0) >= exposure.limits().perAddress()
                && !exposure.proxies().include(address)) {
            return false;
        }
        open.add(channel);
        byAddress.merge(address, 1, Integer::sum);
        channel.closeFuture()
                .addListener(closed -> byAddress.compute(address, (same, count) -> count == 1 ? null : count - 1));
        return true;
    }
}
