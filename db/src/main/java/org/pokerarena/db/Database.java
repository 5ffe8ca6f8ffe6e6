package org.pokerarena.db;

import com.zaxxer.hikari.HikariDataSource;
import java.nio.file.Path;
import java.util.UUID;
import java.util.function.LongConsumer;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.exception.FlywayValidateException;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;

/** An open, migrated database. Any thread may use it, but none may be interrupted while it does: H2 closes its file. */
public final class Database implements AutoCloseable {
    private final HikariDataSource pool;
    private final Transactions transactions;

    private Database(HikariDataSource pool) {
        this.pool = pool;
        this.transactions = new Transactions(Jdbi.create(pool), Connections.isH2(pool.getJdbcUrl()));
    }

    /**
     * Opens the H2 database in a folder, and makes both if they are missing.
     *
     * @throws CannotOpenException if that cannot be done, as when another arena has it open
     */
    public static Database in(Path folder) {
        return migrated(Connections.toFolder(folder));
    }

    /**
     * Opens an H2 or PostgreSQL database.
     *
     * @throws CannotOpenException if that cannot be done
     */
    public static Database at(String jdbcUrl) {
        return migrated(Connections.toUrl(jdbcUrl));
    }

    /** An empty database that lasts until it is closed. */
    public static Database inMemory() {
        return at("jdbc:h2:mem:" + UUID.randomUUID() + Connections.H2_SETTINGS);
    }

    private static Database migrated(HikariDataSource pool) {
        try {
            migrate(pool);
            return new Database(pool);
        } catch (FlywayValidateException e) {
            pool.close();
            throw new CannotOpenException(
                    "The database was written by a newer arena, or its upgrade was cut short. "
                            + "Run the newer arena, or restore a copy.",
                    e);
        } catch (FlywayException e) {
            pool.close();
            throw new CannotOpenException("Cannot prepare the database: " + Connections.reason(e), e);
        }
    }

    /** H2 cannot roll a change of schema back, so a first start that was cut short leaves tables behind, but no data. */
    private static void migrate(HikariDataSource pool) {
        Flyway flyway = Flyway.configure(Database.class.getClassLoader())
                .dataSource(pool)
                .locations("classpath:org/pokerarena/db/migration")
                .failOnMissingLocations(true)
                .ignoreMigrationPatterns(new String[0])
                .cleanDisabled(false)
                .load();
        try {
            flyway.migrate();
        } catch (FlywayException e) {
            if (!Connections.isH2(pool.getJdbcUrl()) || !wasNeverCompleted(pool)) {
                throw e;
            }
            flyway.clean();
            flyway.migrate();
        }
    }

    /** Flyway starts a history only in an empty schema, so all that lies beside one with no success is the arena's. */
    private static boolean wasNeverCompleted(HikariDataSource pool) {
        try {
            return Jdbi.create(pool)
                    .withHandle(
                            handle -> handle.select("""
                    SELECT COUNT(*) = 0 FROM "flyway_schema_history" WHERE "success" AND "version" IS NOT NULL
                    """).mapTo(boolean.class).one());
        } catch (JdbiException noHistory) {
            return false;
        }
    }

    public Agents agents() {
        return new Agents(transactions);
    }

    public Competitions competitions() {
        return new Competitions(transactions);
    }

    public Matches matches() {
        return new Matches(transactions);
    }

    public Census census() {
        return new Census(transactions);
    }

    public GameFiles games() {
        return new GameFiles(transactions);
    }

    public Members members() {
        return new Members(transactions);
    }

    public Enrolments enrolments() {
        return new Enrolments(transactions);
    }

    public Submissions submissions() {
        return new Submissions(transactions);
    }

    public Tokens tokens() {
        return new Tokens(transactions);
    }

    /** A queue's jobs, which run on that many threads once started. Close them before the database. */
    public Jobs jobs(Jobs.Queue queue, int threads, LongConsumer work) {
        if (Connections.isH2(pool.getJdbcUrl())) {
            // One process has an H2 database, so whoever held a job is dead, and no heartbeat need be waited out.
            transactions.write(handle -> handle.execute("UPDATE " + queue.table + " SET picked = FALSE WHERE picked"));
        }
        return new Jobs(pool, queue, threads, work);
    }

    /** Waits for the transactions under way. */
    @Override
    public void close() {
        transactions.alone(pool::close);
    }
}
