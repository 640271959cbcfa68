package basil.runtime.lib.sqlite;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.sqlite.BusyHandler;
import org.sqlite.ProgressHandler;

/**
 * Tells SQLite whether to go on with a statement, or with waiting for a lock. SQLite's own means fall short: an
 * interrupt is lost if it comes just before the statement starts, and its busy time-out cannot be cut short.
 */
final class StatementWatchdog extends BusyHandler {
    private static final long LONGEST_WAIT = TimeUnit.SECONDS.toNanos(10);
    private static final int LONGEST_PAUSE_MILLIS = 5;
    private static final int STEPS_BETWEEN_CHECKS = 10_000;

    private volatile boolean isOver;
    private long waitingSince;

    void watch(Connection connection, boolean isCancellable) throws SQLException {
        BusyHandler.setHandler(connection, this);
        if (isCancellable) {
            ProgressHandler.setHandler(connection, STEPS_BETWEEN_CHECKS, new ProgressHandler() {
                @Override
                protected int progress() {
                    return isOver ? 1 : 0;
                }
            });
        }
    }

    /** At the prompt, a connection outlives the Ctrl-C that ended its last statement. */
    void renew() {
        isOver = false;
    }

    /** May be called from any thread. */
    void end() {
        isOver = true;
    }

    @Override
    protected int callback(int earlierCalls) {
        if (earlierCalls == 0) {
            waitingSince = System.nanoTime();
        }
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(Math.min(earlierCalls + 1, LONGEST_PAUSE_MILLIS)));
        return isOver || System.nanoTime() - waitingSince > LONGEST_WAIT ? 0 : 1;
    }
}
