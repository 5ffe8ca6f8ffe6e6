package org.pokerarena.db;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class H2Test extends DatabaseContract {
    @TempDir
    Path temporary;

    @Override
    Database open() {
        return Database.in(temporary.resolve("my data"));
    }

    @Override
    String url() {
        return "jdbc:h2:" + temporary.resolve("my data/arena");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "DELETE FROM %s WHERE \"version\" IS NOT NULL",
                "UPDATE %s SET \"success\" = FALSE WHERE \"version\" IS NOT NULL"
            })
    void aFirstStartThatWasCutShortIsBegunAgain(String asLeft) {
        database.close();
        Jdbi.create(url()).useHandle(handle -> {
            handle.execute("DROP TABLE check_jobs");
            handle.execute(asLeft.formatted("\"flyway_schema_history\""));
        });

        database = open();

        database.jobs(Jobs.Queue.CHECKS, 1, id -> {}).close();
        assertThat(database.competitions().all()).isEmpty();
    }

    @Test
    void anotherProgramsDatabaseIsRefusedUntouched() {
        String url = "jdbc:h2:file:" + temporary.resolve("other");
        Jdbi.create(url).useHandle(handle -> handle.execute("CREATE TABLE theirs AS SELECT 7 AS n"));

        assertThatThrownBy(() -> Database.at(url)).isInstanceOf(CannotOpenException.class);

        assertThat(Jdbi.create(url)
                        .<Integer, RuntimeException>withHandle(handle -> handle.select("SELECT n FROM theirs")
                                .mapTo(int.class)
                                .one()))
                .isEqualTo(7);
    }

    @Test
    void aCommitIsInTheFileBeforeItReturns() throws IOException {
        Path copy = Files.createDirectory(temporary.resolve("copy"));
        database.competitions()
                .add(Competition.of("last", "kuhn", Competition.Format.LADDER, 5, 0), List.of(), List.of());

        Files.copy(temporary.resolve("my data/arena.mv.db"), copy.resolve("arena.mv.db"));

        try (Database afterCrash = Database.in(copy)) {
            assertThat(afterCrash.competitions().find("last")).isPresent();
        }
    }

    @Test
    void aFolderNameCannotAddSettingsToTheUrl() {
        assertThatThrownBy(() -> Database.in(temporary.resolve("a;ACCESS_MODE_DATA=r")))
                .hasMessageContaining("semicolon");
    }

    @Test
    void aFileIsNoDataFolder() throws IOException {
        Path file = Files.createFile(temporary.resolve("notes"));

        assertThatThrownBy(() -> Database.in(file)).hasMessageEndingWith("is a file, not a folder.");
    }

    @Test
    void aDamagedFileIsReportedAndLeftAlone() throws IOException {
        Path file = Files.writeString(temporary.resolve("arena.mv.db"), "not a database".repeat(1000));

        assertThatThrownBy(() -> Database.in(temporary))
                .isInstanceOf(CannotOpenException.class)
                .hasMessageStartingWith("Cannot open the data folder");
        assertThat(file).hasContent("not a database".repeat(1000));
    }
}
