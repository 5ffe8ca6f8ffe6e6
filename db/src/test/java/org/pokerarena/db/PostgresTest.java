package org.pokerarena.db;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class PostgresTest extends WorkersContract {
    private static EmbeddedPostgres postgres;

    private final String name = "test" + UUID.randomUUID().toString().replace("-", "");
    private boolean created;

    @BeforeAll
    static void start() throws IOException {
        postgres = EmbeddedPostgres.start();
    }

    @AfterAll
    static void stop() throws IOException {
        postgres.close();
    }

    @Override
    Database open() {
        if (!created) {
            Jdbi.create(postgres.getPostgresDatabase()).useHandle(handle -> handle.execute("CREATE DATABASE " + name));
            created = true;
        }
        return Database.at(url());
    }

    @Override
    String url() {
        return postgres.getJdbcUrl("postgres", name);
    }

    @Test
    void aRefusalDoesNotRepeatThePassword() {
        assertThatThrownBy(() -> Database.at(postgres.getJdbcUrl("postgres", "absent") + "&password=hush"))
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
