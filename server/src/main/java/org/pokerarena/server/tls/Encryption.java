package org.pokerarena.server.tls;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.handler.ssl.SslContext;
import javax.net.ssl.SSLException;

/** The first stages of an encrypted connection. A failure of TLS is the client's affair, and only closes it. */
final class Encryption {
    private static final String TLS = "tls";

    private Encryption() {}

    static void install(Channel channel, SslContext context, String refusal) {
        channel.pipeline()
                .addFirst("close-on-bad-tls", new CloseOnFailure())
                .addFirst(TLS, context.newHandler(channel.alloc()))
                .addFirst("refuse-plain-text", new RefusePlainText(refusal));
    }

    /** Every handshake opens with the same byte, which no line of text does. */
    private static final class RefusePlainText extends ChannelInboundHandlerAdapter {
        private static final byte HANDSHAKE = 22;

        private final String refusal;

        RefusePlainText(String refusal) {
            this.refusal = refusal;
        }

        @Override
        public void channelRead(ChannelHandlerContext context, Object message) {
            ByteBuf bytes = (ByteBuf) message;
            if (bytes.getByte(bytes.readerIndex()) == HANDSHAKE) {
                context.pipeline().remove(this);
                context.fireChannelRead(bytes);
            } else {
                bytes.release();
                context.writeAndFlush(Unpooled.copiedBuffer(refusal, UTF_8));
                context.close();
            }
        }
    }

    private static final class CloseOnFailure extends ChannelInboundHandlerAdapter {
        @Override
        public void exceptionCaught(ChannelHandlerContext context, Throwable failure) {
            if (failure.getCause() instanceof SSLException) {
                context.close();
            } else {
                context.fireExceptionCaught(failure);
            }
        }
    }
}
