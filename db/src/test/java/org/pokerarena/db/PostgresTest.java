package org.pokerarena.db;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PostgresTest extends WorkersContract {
    private static Postgres postgres;

    private final String name = "test" + UUID.randomUUID().toString().replace("-", "");
    private boolean created;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        postgres = new Postgres(folder);
    }

    @AfterAll
    static void stop() throws IOException {
        postgres.close();
    }

    @Override
    Database open() {
        if (!created) {
            postgres.createDatabase(name);
            created = true;
        }
        return Database.at(url());
    }

    @Override
    String url() {
        return postgres.url("postgres", name);
    }

    @Test
    void aRefusalDoesNotRepeatThePassword() {
        assertThatThrownBy(() -> Database.at(postgres.url("postgres", "absent") + "&password=hush"))
                .isInstanceOf(CannotOpenException.class)
                .hasMessageContaining("absent")
                .hasMessageNotContaining("hush");
    }

    @Test
    void aProcessThatFreezesInATransactionHoldsNobodyUpForLongAndCannotCompleteIt() {
        CompletableFuture<Void> holding = new CompletableFuture<>();
        CompletableFuture<Void> thaw = new CompletableFuture<>();
        try (Database other = Database.at(url())) {
            CompletableFuture<?> frozen = CompletableFuture.supplyAsync(() -> other.exclusively("any", () -> {
                other.competitions().start("cup");
                holding.complete(null);
                return thaw.join();
            }));
            holding.join();

            try {
                database.competitions().setGates("cup", Competition.Gates.OPEN);
            } finally {
                thaw.complete(null);
            }

            assertThatThrownBy(frozen::join).hasCauseInstanceOf(UnavailableException.class);
            assertThat(other.competitions().field("cup"))
                    .extracting(Field::started, Field::revision)
                    .containsExactly(false, 1L);
        }
    }
}
