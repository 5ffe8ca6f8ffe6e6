package org.pokerarena.server.operations;

import java.nio.file.Files;
import java.net.http.HttpResponse;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.pokerarena.server.Http;

/** A server whose data folder is a small file system that it alone has mounted. */
class FullDiskIT {
    private static final String MOUNT_AND_RUN = """
            mount -t tmpfs -o size=32m small "$1" && cp "$2"/* "$1" && shift 2 && exec "$@"
            """;

    private final Random dice = new Random(1);
    private final Audit audit = new Audit("ladder");

    @TempDir
    Path folder;

    @Test
    void itSaysSoKeepsShowingResultsAndGoesOnOnceThereIsRoom() throws IOException {
        Path data = Files.createDirectory(folder.resolve("data"));
        String[] wrapper = {"unshare", "-Urm", "sh", "-c", MOUNT_AND_RUN, "sh", data.toString(), Fixture.FIRST.folder().toString()};
        try (Launched server = Launched.serve(folder, data, wrapper)) {
            Http organiser = Fixture.organiser(server.visitor());
            organiser.ok("POST /api/competitions", """
                    {'id': 'ladder', 'game': 'kuhn', 'handsPerMatch': 100, 'entriesPerOwner': 99, 'entrants': ['cfr+', 'exploiter']}
                    """);
            assertThat(upload(organiser).statusCode()).isEqualTo(202);
            Path ballast = Path.of("/proc/" + server.pid() + "/root" + data, "ballast");

            assertThatThrownBy(() -> Files.write(ballast, new byte[32 << 20])).isInstanceOf(IOException.class);
            HttpResponse<String> refused = Launched.soon().until(() -> upload(organiser), answer -> answer.statusCode() != 202);

            assertThat(refused.statusCode() + " " + refused.body()).startsWith("507").contains("disk is full");
            for (int more = 0; more < 5; more++) {
                assertThat(upload(organiser).statusCode()).isIn(202, 507);
                assertThat(organiser.leaderboard("kuhn").get("rows")).hasSize(9);
            }

            Files.delete(ballast);
            Launched.soon().until(() -> upload(organiser).statusCode() == 202);
            audit.checkOnceSettled(organiser);

            assertThat(server.stop()).isZero();
            assertThat(server.log()).contains("disk is full", "has room again").doesNotContain("\tat ");
        }
    }

    private HttpResponse<String> upload(Http organiser) {
        return audit.upload(organiser, "table" + dice.nextInt(3), KuhnTables.random(dice));
    }
}
