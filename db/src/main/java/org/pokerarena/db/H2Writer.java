package org.pokerarena.db;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.sql.SQLException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.MVStoreException;
import org.h2.mvstore.RandomAccessStore;
import org.jdbi.v3.core.ConnectionException;
import org.jdbi.v3.core.Handle;

/**
 * Commits to an H2 file so that a crash loses nothing, and the file stays near the size of its rows. No setting or
 * statement of H2 2.5 does either, so this reaches the store beneath it. One thread at a time may use it.
 *
 * <p>Each commit adds a chunk to the file, in the room of old ones if there is any. After a crash H2 looks for the newest
 * from the file's header, which it writes one chunk late, and so it goes back to before the commits that filled a gap.
 */
final class H2Writer {
    /** H2 writes its header at least every 20 chunks, and the chunk that the header names must last until then. */
    private static final int CHUNKS_KEPT = 24;

    private static final int WRITES_BETWEEN_COMPACTIONS = 64;
    private static final int PERCENT_CURRENT = 80;
    private static final int MOST_BYTES_MOVED = 1 << 20;

    private final Method writeHeader;
    private long writes;

    H2Writer() {
        try {
            writeHeader = RandomAccessStore.class.getDeclaredMethod("writeStoreHeader");
            writeHeader.setAccessible(true);
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException("This is not the version of H2 that the arena was built with", e);
        }
    }

    /** Returns once the change is on disk. */
    <T> T commit(Handle handle, Function<Handle, T> change) {
        onFile(handle, this::prepare);
        T result = handle.inTransaction(change::apply);
        onFile(handle, this::nameNewestChunk);
        handle.execute("CHECKPOINT SYNC");
        return result;
    }

    /**
     * A chunk's room is used again only once none of its pages is current. The thread that would move the last few out
     * is the one that {@code WRITE_DELAY 0} turns off.
     */
    private void prepare(MVStore store) {
        store.setVersionsToKeep(CHUNKS_KEPT);
        if (++writes % WRITES_BETWEEN_COMPACTIONS == 0) {
            store.compact(PERCENT_CURRENT, MOST_BYTES_MOVED);
        }
    }

    private void nameNewestChunk(MVStore store) {
        store.commit();
        store.executeFilestoreOperation(() -> {
            try {
                writeHeader.invoke(store.getFileStore());
            } catch (IllegalAccessException | InvocationTargetException e) {
                throw new IllegalStateException("Cannot write the header of the database's file", e);
            }
        });
    }

    /** Does nothing if the database is in memory, or is another process's. */
    private static void onFile(Handle handle, Consumer<MVStore> work) {
        try {
            if (handle.getConnection().unwrap(JdbcConnection.class).getSession() instanceof SessionLocal session
                    && session.getDatabase().isPersistent()) {
                work.accept(session.getDatabase().getStore().getMvStore());
            }
        } catch (SQLException | MVStoreException e) {
            throw new ConnectionException(e);
        }
    }
}
