package org.pokerarena.db;

import java.sql.SQLException;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStoreException;
import org.jdbi.v3.core.ConnectionException;
import org.jdbi.v3.core.Handle;

/**
 * Keeps an H2 file near the size of its rows. Each commit adds a chunk, whose room is used again only once none of its
 * pages is current. The thread that moves the last few pages out is the one that {@code WRITE_DELAY 0} turns off, and no
 * statement does its work on an open database.
 */
final class Compaction {
    private static final int WRITES_BETWEEN = 64;
    private static final int PERCENT_CURRENT = 80;
    private static final int MOST_BYTES_MOVED = 1 << 20;

    private long writes;

    /** For the one writer to call before its transaction, whose commit then stores the pages that were moved. */
    void beforeWrite(Handle handle) {
        if (++writes % WRITES_BETWEEN != 0) {
            return;
        }
        try {
            if (handle.getConnection().unwrap(JdbcConnection.class).getSession() instanceof SessionLocal session) {
                session.getDatabase().getStore().getMvStore().compact(PERCENT_CURRENT, MOST_BYTES_MOVED);
            }
        } catch (SQLException | MVStoreException e) {
            throw new ConnectionException(e);
        }
    }
}
