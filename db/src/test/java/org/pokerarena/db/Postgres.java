package org.pokerarena.db;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.security.auth.module.UnixSystem;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jdbi.v3.core.Jdbi;

/**
 * The installed PostgreSQL that {@code pg_config} names, on a folder and a loopback port of its own. Every user but
 * {@code postgres} must give a password.
 */
public final class Postgres implements AutoCloseable {
    private final Path programs;
    private final Path folder;
    private final int port;

    public Postgres(Path folder) throws IOException {
        this.folder = folder;
        programs = Path.of(run(List.of("pg_config", "--bindir")).strip());
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        tool("initdb", "--username=postgres", "--encoding=UTF8", "--no-locale", "--no-sync");
        Files.writeString(folder.resolve("pg_hba.conf"), "host all postgres all trust\nhost all all all md5\n");
        Files.writeString(folder.resolve("postgresql.conf"), """
                listen_addresses = '127.0.0.1'
                port = %d
                unix_socket_directories = ''
                fsync = off
                """.formatted(port));
        start();
    }

    public void start() throws IOException {
        tool("pg_ctl", "start", "--log=" + folder.resolve("log"));
    }

    /** Cuts off every connection, whatever it is doing. It can be started again. */
    @Override
    public void close() throws IOException {
        if (Files.exists(folder.resolve("postmaster.pid"))) {
            tool("pg_ctl", "stop", "--mode=fast");
        }
    }

    public String url(String user, String database) {
        return "jdbc:postgresql://127.0.0.1:" + port + "/" + database + "?user=" + user;
    }

    /** As the superuser. */
    public Jdbi sql(String database) {
        return Jdbi.create(url("postgres", database));
    }

    /** Returns its URL. */
    public String createDatabase(String name) {
        sql("postgres").useHandle(handle -> handle.execute("CREATE DATABASE " + name));
        return url("postgres", name);
    }

    private void tool(String name, String... arguments) throws IOException {
        // It refuses to run as root, which in a user namespace is nobody and still owns the folder.
        List<String> command =
                new ArrayList<>(new UnixSystem().getUid() == 0 ? List.of("unshare", "--user") : List.of());
        Stream.concat(Stream.of(programs.resolve(name).toString(), "--pgdata=" + folder), Stream.of(arguments))
                .forEach(command::add);
        run(command);
    }

    private static String run(List<String> command) throws IOException {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException(command + " failed: " + output);
        }
        return output;
    }
}
