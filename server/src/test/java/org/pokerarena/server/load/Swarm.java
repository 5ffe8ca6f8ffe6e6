package org.pokerarena.server.load;

import org.pokerarena.agents.protocol.StateReader;
import io.netty.handler.codec.string.StringEncoder;
import io.netty.channel.socket.nio.NioSocketChannel;
import io.netty.bootstrap.Bootstrap;

import org.pokerarena.agents.client.Agent;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInitializer;
import java.util.concurrent.CompletableFuture;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.time.Duration;
import io.netty.channel.EventLoopGroup;
import java.util.HashMap;
import org.pokerarena.agents.protocol.Hints;
import java.net.InetSocketAddress;
import io.netty.handler.codec.LineBasedFrameDecoder;
import java.util.stream.LongStream;
import java.util.Map;
import org.pokerarena.agents.protocol.MatchState;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.nio.NioIoHandler;
import org.pokerarena.agents.protocol.Notice;
import org.pokerarena.agents.protocol.Protocol;
import org.pokerarena.solver.poker.Rules;
import java.util.concurrent.Semaphore;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.handler.codec.string.StringDecoder;
import java.util.function.Supplier;
import java.util.concurrent.TimeUnit;
import org.pokerarena.solver.poker.View;
import static java.nio.charset.StandardCharsets.UTF_8;

/**
 * Many remote bots on one thread, which think for a fixed time. It notes the delay from each answer's leaving to the
 * arrival of that table's next turn, which includes this thread's own backlog.
 */
final class Swarm implements AutoCloseable {
    private static final int SIGNING_IN_AT_ONCE = 16;

    private final EventLoopGroup thread =
            new MultiThreadIoEventLoopGroup(1, new DefaultThreadFactory("swarm", true), NioIoHandler.newFactory());
    private final Semaphore signIns = new Semaphore(SIGNING_IN_AT_ONCE);
    private final Agent agent = Contender.randomAgent();
    private final StateReader states = new StateReader(Rules.LEDUC);
    private final Duration thinking;
    /** By match, when its last answer left. The swarm's thread owns this and the delays. */
    private final Map<String, Long> answered = new HashMap<>();

    private LongStream.Builder delays = LongStream.builder();
    private volatile String trouble = "";

    Swarm(Duration thinking) {
        this.thinking = thinking;
    }

    void join(InetSocketAddress arena, String token, String competition) throws InterruptedException {
        signIns.acquire();
        new Bootstrap()
                .group(thread)
                .channel(NioSocketChannel.class)
                .handler(new ChannelInitializer<Channel>() {
                    @Override
                    protected void initChannel(Channel channel) {
                        channel.pipeline()
                                .addLast(
                                        new LineBasedFrameDecoder(Protocol.MAX_LINE_BYTES),
                                        new StringDecoder(UTF_8),
                                        new StringEncoder(UTF_8),
                                        new Member());
                    }
                })
                .connect(arena)
                .sync()
                .channel()
                .writeAndFlush("%s\n#login %s %s\n#join %s\n"
                        .formatted(Protocol.VERSION, token, Served.fresh("bot"), competition));
    }

    void awaitJoins() throws InterruptedException {
        signIns.acquire(SIGNING_IN_AT_ONCE);
        signIns.release(SIGNING_IN_AT_ONCE);
    }

    int tablesInPlay() {
        return ask(answered::size);
    }

    /** The delays since the last call, in nanoseconds, shortest first. */
    long[] takeDelays() {
        LongStream.Builder taken = ask(() -> {
            LongStream.Builder full = delays;
            delays = LongStream.builder();
            return full;
        });
        return taken.build().sorted().toArray();
    }

    @Override
    public void close() {
        thread.shutdownGracefully(0, 1, TimeUnit.SECONDS).awaitUninterruptibly();
    }

    private <T> T ask(Supplier<T> question) {
        if (!trouble.isEmpty()) {
            throw new IllegalStateException("A bot was told: " + trouble);
        }
        return CompletableFuture.supplyAsync(question, thread).join();
    }

    private final class Member extends SimpleChannelInboundHandler<String> {
        private String match = "";

        @Override
        protected void channelRead0(ChannelHandlerContext context, String line) {
            if (line.startsWith("#")) {
                hear(Notice.parse(line).orElseThrow(), line);
                return;
            }
            View view = states.read(line).orElseThrow().view();
            if (view.isMyTurn()) {
                Long since = answered.get(match);
                if (since != null) {
                    delays.add(System.nanoTime() - since);
                }
                String answer = line + ":" + agent.act(view).symbol() + "\n";
                context.executor().schedule(() -> send(context, answer), thinking.toNanos(), TimeUnit.NANOSECONDS);
            }
        }

        private void send(ChannelHandlerContext context, String answer) {
            answered.put(match, System.nanoTime());
            context.writeAndFlush(answer);
        }

        private void hear(Notice notice, String line) {
            switch (notice.kind()) {
                case "welcome", Hints.RULES -> {}
                case "joined" -> signIns.release();
                case Protocol.MATCH -> match = notice.get("id");
                default -> {
                    trouble = line;
                    signIns.release();
                }
            }
        }
    }
}
