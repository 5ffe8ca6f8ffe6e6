package org.pokerarena.agents.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.net.ProtocolException;
import java.net.Socket;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.pokerarena.agents.protocol.Protocol;
import org.pokerarena.agents.protocol.Request;

/** Lines to and from a socket. One thread may read while another writes, and any may close it. */
final class Connection implements Closeable {
    private static final int CONNECT_TIMEOUT_MILLIS = 10_000;
    private static final int MAX_LINE_BYTES = 1 << 16;
    private static final long LONGEST_HOLD_NANOS = TimeUnit.MILLISECONDS.toNanos(1);
    private static final List<String> COMPLAINTS = List.of(Protocol.ERROR, Protocol.REFUSED);

    private final Socket socket;
    private final BufferedReader in;
    private final OutputStream out;
    /** The reading thread owns these three. */
    private final StringBuilder held = new StringBuilder();

    private int readForThisLine;
    private long lastSent = System.nanoTime();

    Connection(Socket socket) throws IOException {
        socket.setTcpNoDelay(true);
        socket.setKeepAlive(true);
        this.socket = socket;
        this.out = socket.getOutputStream();
        InputStream source = new FilterInputStream(socket.getInputStream()) {
            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                sendHeld();
                if (readForThisLine > MAX_LINE_BYTES) {
                    throw new ProtocolException("a line has more than " + MAX_LINE_BYTES + " bytes");
                }
                int read = super.read(bytes, offset, length);
                readForThisLine += read;
                return read;
            }

            /** Spares a system call after each read. */
            @Override
            public int available() {
                return 0;
            }
        };
        this.in = new BufferedReader(new InputStreamReader(source, UTF_8));
    }

    /** Connects to a dealer, and gives the protocol's version. */
    static Connection to(InetSocketAddress dealer, Optional<Tls> tls) throws IOException {
        Socket socket = new Socket();
        try {
            socket.connect(dealer, CONNECT_TIMEOUT_MILLIS);
            Connection connection = new Connection(tls.isPresent() ? tls.get().secure(socket, dealer) : socket);
            connection.send(Protocol.VERSION);
            return connection;
        } catch (IOException e) {
            socket.close();
            throw e;
        }
    }

    void send(String line) throws IOException {
        out.write((line + Protocol.LINE_END).getBytes(UTF_8));
    }

    /**
     * For the reading thread. Quick answers to lines that came together leave together, and a slow one leaves at once,
     * since the dealer's clock runs until it does.
     */
    void sendBeforeWaiting(String line) throws IOException {
        held.append(line).append(Protocol.LINE_END);
        if (System.nanoTime() - lastSent > LONGEST_HOLD_NANOS) {
            sendHeld();
        }
    }

    private void sendHeld() throws IOException {
        if (!held.isEmpty()) {
            out.write(held.toString().getBytes(UTF_8));
            held.setLength(0);
            lastSent = System.nanoTime();
        }
    }

    void send(Request request) throws IOException {
        if (!request.isWellFormed()) {
            throw new ProtocolException(request.verb().usage() + " takes single words, with no space in them");
        }
        send(request.toString());
    }

    /**
     * The next line, or null once the other side has hung up.
     *
     * @throws ProtocolException if the line is an error or a refusal
     */
    @Nullable
    String read() throws IOException {
        readForThisLine = 0;
        String line = in.readLine();
        for (String complaint : COMPLAINTS) {
            if (line != null && line.startsWith(complaint)) {
                throw new ProtocolException(line.substring(complaint.length()).replaceAll("\\p{Cc}", "?"));
            }
        }
        return line;
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
