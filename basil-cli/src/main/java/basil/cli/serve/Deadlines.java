package basil.cli.serve;

import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** Watches the time of running pages. One scan now and then is cheaper than a timer for each request. */
final class Deadlines implements AutoCloseable {
    private static final long SCAN_MILLIS = 50;

    /** The time of the calling thread, until it is closed. */
    final class Watch implements AutoCloseable {
        private final Thread thread = Thread.currentThread();
        private final long deadline;
        private final Runnable whenLate;
        private boolean isLate;

        private Watch(Duration allowed, Runnable whenLate) {
            this.deadline = System.nanoTime() + allowed.toNanos();
            this.whenLate = whenLate;
        }

        synchronized boolean isLate() {
            return isLate;
        }

        /** After this the thread is not interrupted, and is free for another request. */
        @Override
        public synchronized void close() {
            watches.remove(this);
            Thread.interrupted();
        }

        private synchronized void expire() {
            if (watches.remove(this)) {
                isLate = true;
                whenLate.run();
                thread.interrupt();
            }
        }
    }

    private final Set<Watch> watches = ConcurrentHashMap.newKeySet();
    private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
    private final ExecutorService expiries = Executors.newCachedThreadPool();

    @SuppressWarnings("FutureReturnValueIgnored") // The scan runs until the executor is shut down.
    Deadlines() {
        clock.scheduleWithFixedDelay(this::scan, SCAN_MILLIS, SCAN_MILLIS, TimeUnit.MILLISECONDS);
    }

    /** When the time is up, {@code whenLate} runs on another thread, and then the calling thread is interrupted. */
    Watch watch(Duration allowed, Runnable whenLate) {
        Watch watch = new Watch(allowed, whenLate);
        watches.add(watch);
        return watch;
    }

    @Override
    public void close() {
        clock.shutdownNow();
        watches.forEach(Watch::expire);
        expiries.shutdown();
    }

    /** Answering a visitor can block, so it is not done on the clock's thread. */
    private void scan() {
        long now = System.nanoTime();
        for (Watch watch : watches) {
            if (now - watch.deadline > 0) {
                expiries.execute(watch::expire);
            }
        }
    }
}
