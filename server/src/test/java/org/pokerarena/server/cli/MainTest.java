package org.pokerarena.server.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pokerarena.server.cli.Cli.arena;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "'';                                      Commands:",
                "slove;                                   Did you mean",
                "solve;                                   Missing required option: '--game=G'",
                "solve --game holdem;                     There is no game \"holdem\". Give one of kuhn, leduc",
                "solve --game absent.game;                Cannot read absent.game: there is no such file",
                "solve --game kuhn --algorithm magic;     cfr+",
                "solve --game kuhn --iterations -1;       --iterations must be from 0",
                "solve --game kuhn --target NaN;          --target must be above 0",
                "solve --game kuhn --out absent/x.json;   Cannot write absent/x.json: there is no folder",
                "exploit --game kuhn nobody;              There is no agent \"nobody\"",
                "match --game kuhn3 cfr cfr;              The game kuhn3 is for 3 players, not 2.",
                "match --game kuhn --hands 0 cfr cfr;     --hands must be from 1",
                "match --game kuhn --hands many cfr cfr;  --hands",
                "dealer m kuhn3 10 1 Ann Bo;              is for 3 players",
                "dealer m kuhn 10 1 Ann Bo -p 70000;      There is no port 70000",
                "serve --db jdbc:mysql://localhost/x;     must start with jdbc:h2: or jdbc:postgresql:",
                "serve --tls-key key.pem;                 TLS needs a certificate",
                "serve --trusted-proxy nginx;             A proxy is an address or a network",
                "serve --public-url https://a.test/poker; a host with no path",
            })
    void aMistakeGetsStatusTwoAndItsCause(String command, String cause) {
        assertThat(arena(command).refusal()).contains(cause);
    }

    @Test
    void bashCompletesACommandAndThenItsOptions(@TempDir Path folder) throws IOException {
        Path script =
                Files.writeString(folder.resolve("arena"), arena("completion").out());
        String complete = "source \"$0\"; COMP_WORDS=(\"$@\"); COMP_LINE=\"$*\"; COMP_CWORD=$(($# - 1));"
                + " _complete_arena; echo \"${COMPREPLY[@]}\"";

        Process command = new ProcessBuilder("bash", "-c", complete, script.toString(), "arena", "tour").start();
        Process option =
                new ProcessBuilder("bash", "-c", complete, script.toString(), "arena", "serve", "--tls-c").start();

        assertThat(command.inputReader().lines()).containsExactly("tournament");
        assertThat(option.inputReader().lines()).containsExactly("--tls-cert");
    }

    @Test
    void aBotSaysWhenNoDealerListens() throws IOException {
        try (Socket holder = new Socket()) {
            holder.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));

            assertThat(arena("bot --game kuhn random 127.0.0.1 {}", holder.getLocalPort())
                            .refusal())
                    .startsWith("No dealer is listening at 127.0.0.1:");
        }
    }
}
