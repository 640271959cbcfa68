package basil.runtime.lib.sql;

import basil.runtime.host.Context;
import java.sql.SQLException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Ends an exchange with a database when its time is up, or when the run is cancelled. */
public final class Alarm {
    /** An interrupt is lost if it reaches the database before the statement does, so it is sent again. */
    private static final int REPEAT_MILLIS = 250;

    private static final ScheduledThreadPoolExecutor CLOCK = newClock();

    /** An exchange with a database. */
    public interface Work<T> {
        T run() throws SQLException;
    }

    /** The failure of work that was interrupted. */
    static final class TooLate extends SQLException {
        private static final long serialVersionUID = 1;

        TooLate(int millis, SQLException cause) {
            super("it took longer than the limit of " + millis + " ms", cause.getSQLState(), cause);
        }
    }

    private final Link link;
    private final CountDownLatch over = new CountDownLatch(1);
    private @Nullable Thread ringer;

    private Alarm(Link link) {
        this.link = link;
    }

    /** Does the work within so many milliseconds, or 0 for no limit. Work that succeeds counts, however late. */
    public static <T> T guard(Context context, Link link, int millis, Work<T> work) throws SQLException {
        Alarm alarm = new Alarm(link);
        link.allow(millis);
        Future<?> timer = millis == 0 ? null : CLOCK.schedule(alarm::ring, millis, TimeUnit.MILLISECONDS);
        context.cancellation().whileWaiting(alarm::ring);
        try {
            return work.run();
        } catch (SQLException failure) {
            if (alarm.hasRung()) {
                throw new TooLate(millis, failure);
            }
            throw failure;
        } finally {
            context.cancellation().whileWaiting(null);
            if (timer != null) {
                timer.cancel(false);
            }
            alarm.silence();
        }
    }

    private synchronized boolean hasRung() {
        return ringer != null;
    }

    private synchronized void ring() {
        if (ringer == null && over.getCount() > 0) {
            ringer = daemon(this::interruptUntilOver);
            ringer.start();
        }
    }

    private void interruptUntilOver() {
        try {
            do {
                link.interrupt();
            } while (!over.await(REPEAT_MILLIS, TimeUnit.MILLISECONDS));
        } catch (SQLException | InterruptedException unreachable) {
            // The connection's own time limit ends the wait.
        }
    }

    /** An interrupt that is still on its way would hit the next statement, so this waits for it. */
    private void silence() throws SQLException {
        Thread ringing;
        synchronized (this) {
            over.countDown();
            ringing = ringer;
        }
        boolean wasInterrupted = false;
        while (ringing != null && ringing.isAlive() && !link.connection.isClosed()) {
            try {
                ringing.join();
            } catch (InterruptedException cancelled) {
                wasInterrupted = true;
            }
        }
        if (wasInterrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private static ScheduledThreadPoolExecutor newClock() {
        ScheduledThreadPoolExecutor clock = new ScheduledThreadPoolExecutor(1, Alarm::daemon);
        clock.setRemoveOnCancelPolicy(true);
        clock.setKeepAliveTime(1, TimeUnit.MINUTES);
        clock.allowCoreThreadTimeOut(true);
        return clock;
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "basil-sql-alarm");
        thread.setDaemon(true);
        thread.setContextClassLoader(Alarm.class.getClassLoader());
        return thread;
    }
}
