package org.pokerarena.db;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.function.Consumer;
import org.jdbi.v3.core.Jdbi;

/**
 * The H2 file in a data folder. H2 cannot roll a change of schema back, and writes to any file that it may write to. So
 * the file is first looked at read-only, and is made, upgraded or restored as a draft that takes its place when whole.
 */
final class DataFolder {
    private static final String NAME = "arena";
    private static final String DRAFT = "draft";
    private static final String ENDING = ".mv.db";

    private final Location.Folder place;
    private final Path folder;

    DataFolder(Location.Folder place) {
        this.place = place;
        this.folder = place.path().toAbsolutePath().normalize();
        if (folder.toString().contains(";")) {
            throw new CannotOpenException(
                    "H2 cannot use the data folder " + folder + ", because its path has a semicolon.");
        }
    }

    /** Opens the database, which is made or upgraded first if need be. */
    HikariDataSource open() {
        if (!isCurrent()) {
            redraft(this::copyUnlessCurrent, draft -> new Migrations(draft).apply());
        }
        return Connections.open(configuration(NAME, ";IFEXISTS=TRUE"), place);
    }

    HikariDataSource openToRead() {
        if (!hasDatabase()) {
            throw new CannotOpenException("There is no arena in the " + place + ".");
        }
        HikariConfig config = configuration(NAME, ";ACCESS_MODE_DATA=r");
        config.setConnectionInitSql(null);
        config.setMinimumIdle(1);
        return Connections.open(config, place);
    }

    /** Makes the database by filling an empty one. It refuses if there is one already. */
    void create(Consumer<HikariDataSource> fill) {
        refuseToOverwrite();
        redraft(this::refuseToOverwrite, fill);
    }

    private interface Preparation {
        /** Returns whether a draft is still wanted, now that no other process can be making one. */
        boolean run() throws IOException;
    }

    @SuppressWarnings("try") // The lock does its work by being held.
    private void redraft(Preparation preparation, Consumer<HikariDataSource> work) {
        makeFolder();
        try (FileChannel lockFile = FileChannel.open(
                        folder.resolve(DRAFT + ".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                FileLock lock = lockFile.lock()) {
            try {
                Files.deleteIfExists(file(DRAFT));
                if (preparation.run()) {
                    // Nobody needs a draft that was cut short, so its commits need not be written one by one.
                    HikariConfig config = configuration(DRAFT, "");
                    config.setConnectionInitSql(null);
                    config.setMinimumIdle(1);
                    try (HikariDataSource draft = Connections.open(config, place)) {
                        work.accept(draft);
                        Jdbi.create(draft).useHandle(handle -> handle.execute("CHECKPOINT SYNC"));
                    }
                    Drafts.publish(file(DRAFT), file(NAME));
                }
            } finally {
                Files.deleteIfExists(file(DRAFT));
            }
        } catch (IOException e) {
            throw new CannotOpenException("Cannot write to the " + place + ": " + Drafts.reason(e), e);
        }
    }

    private boolean copyUnlessCurrent() throws IOException {
        boolean outdated = !isCurrent();
        if (outdated && hasDatabase()) {
            Files.copy(file(NAME), file(DRAFT));
        }
        return outdated;
    }

    private boolean refuseToOverwrite() {
        if (hasDatabase()) {
            throw new CannotOpenException(
                    "The " + place + " has an arena already, which is never overwritten. Name a new folder.");
        }
        return true;
    }

    private boolean isCurrent() {
        if (!hasDatabase()) {
            return false;
        }
        try (HikariDataSource pool = openToRead()) {
            return new Migrations(pool).areApplied();
        }
    }

    private boolean hasDatabase() {
        return file(NAME).toFile().length() > 0;
    }

    private void makeFolder() {
        try {
            Files.createDirectories(folder);
        } catch (FileAlreadyExistsException e) {
            throw new CannotOpenException("The " + place + " is a file, not a folder.", e);
        } catch (IOException e) {
            throw new CannotOpenException("Cannot make the " + place + ": check its path and rights.", e);
        }
    }

    private Path file(String name) {
        return folder.resolve(name + ENDING);
    }

    private HikariConfig configuration(String name, String settings) {
        String url = "jdbc:h2:file:" + folder.resolve(name) + Connections.H2_SETTINGS + ";TRACE_LEVEL_FILE=0";
        return Connections.configuration(new Location.Url(url + settings, Optional.empty()));
    }
}
