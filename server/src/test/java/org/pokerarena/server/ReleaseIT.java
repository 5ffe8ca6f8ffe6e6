package org.pokerarena.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The release archive, unpacked far from the sources. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class ReleaseIT {
    /** No compiler and no other tool of a JDK. */
    private static final String JRE = "--limit-modules=java.se,jdk.management,jdk.unsupported,jdk.zipfs";

    @TempDir
    Path folder;

    @Test
    void itServesFromAPathWithASpaceThroughALinkWithNoWarning() throws Exception {
        Path home = Files.createDirectory(folder.resolve("my arena"));
        Process tar = new ProcessBuilder("tar", "-xzf", archive(), "-C", home.toString(), "--strip-components=1")
                .inheritIO()
                .start();
        assertThat(tar.waitFor()).isZero();
        assertThat(home.resolve("LICENSE")).content().contains("Apache License");
        assertThat(home.resolve("docs/deploying.md")).isNotEmptyFile();
        Path link = Files.createSymbolicLink(folder.resolve("arena"), home.resolve("arena"));
        Path errors = folder.resolve("errors");
        ProcessBuilder serve = new ProcessBuilder(link.toString(), "serve", "--port", "0", "--http-port", "0")
                .directory(folder.toFile())
                .redirectError(errors.toFile());
        serve.environment().putAll(Map.of("JAVA_HOME", System.getProperty("java.home"), "JAVA_OPTS", JRE));

        Process arena = serve.start();
        try {
            String line = arena.inputReader().readLine();
            assertThat(line).as(Files.readString(errors)).startsWith("The arena is at http");
            Http page = new Http(URI.create(line.substring(line.indexOf("http"))));

            assertThat(page.get("/").body()).contains("<title>Poker Arena</title>");
            await().atMost(Duration.ofMinutes(1))
                    .until(() -> page.get("/api/health").statusCode() == 200);
            assertThat(page.refusal("GET /api/metrics", "")).startsWith("404 This arena keeps no metrics");
            assertThat(errors).content().doesNotContainIgnoringCase("warn");
        } finally {
            arena.destroyForcibly().onExit().join();
        }
    }

    private static String archive() throws IOException {
        try (JarFile jar = new JarFile("target/arena.jar")) {
            return "target/poker-arena-" + jar.getManifest().getMainAttributes().getValue("Implementation-Version")
                    + ".tar.gz";
        }
    }
}
