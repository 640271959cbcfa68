package basil.runtime.lib.audio;

import basil.runtime.host.ExitSignal;
import java.io.IOException;
import java.time.Duration;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs one job on a thread of its own while the program's thread watches for a reason to end it. A line blocks in
 * {@code read}, {@code write} and {@code drain} and swallows interrupts; only closing it from outside ends the wait.
 */
final class Transport {
    private static final long POLL_MILLIS = 20;
    private static final long LONGEST_ENDING_MILLIS = 5000;

    private final Duration longestStall;
    private final Queue<Runnable> releases = new ConcurrentLinkedQueue<>();
    private final CountDownLatch ended = new CountDownLatch(1);

    /** Polls rather than time, so that a suspended process has not stalled. Opening a device may take any time. */
    private final AtomicLong pollsLeft = new AtomicLong(Long.MAX_VALUE);

    private volatile boolean isStopped;
    private volatile boolean isAborted;

    /** The program is told of a failure, so a job that wakes up later must not finish as if it had been stopped. */
    private volatile boolean isGivenUp;

    private volatile @Nullable IOException failure;

    Transport(Duration longestStall) {
        this.longestStall = longestStall;
    }

    /** Returns once the job has ended and its devices are closed. */
    void run(Job job, BooleanSupplier shouldStop) throws IOException {
        Thread worker = new Thread(() -> work(job), "basil-audio");
        worker.setDaemon(true);
        worker.start();
        try {
            watch(shouldStop);
        } catch (InterruptedException e) {
            abort();
            throw ExitSignal.interrupted();
        }
        if (isAborted) {
            throw new ExitSignal(ExitSignal.INTERRUPTED);
        } else if (failure != null) {
            throw failure;
        }
    }

    /** Ends the job as a stop does, and the program with it. May be called from any thread. */
    void abort() {
        isAborted = true;
        try {
            stop();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Says how to give back a device. That happens once, when the job is stopped or ends. */
    void onRelease(Runnable release) {
        releases.add(release);
        if (isStopped) {
            release();
        }
    }

    /** A job asks before each step, which also shows that its devices still work. */
    boolean isRolling() throws IOException {
        if (isGivenUp) {
            throw unresponsive();
        }
        pollsLeft.set(longestStall.toMillis() / POLL_MILLIS);
        return !isStopped;
    }

    private void watch(BooleanSupplier shouldStop) throws InterruptedException {
        while (!ended.await(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
            if (pollsLeft.decrementAndGet() < 0) {
                isGivenUp = true;
                stop();
                failure = Objects.requireNonNullElseGet(failure, Transport::unresponsive);
                return;
            } else if (shouldStop.getAsBoolean()) {
                stop();
                return;
            }
        }
    }

    private void stop() throws InterruptedException {
        isStopped = true;
        release();
        if (!ended.await(LONGEST_ENDING_MILLIS, TimeUnit.MILLISECONDS)) {
            isGivenUp = true;
            failure = unresponsive();
        }
    }

    private void work(Job job) {
        try {
            job.run(this);
        } catch (IOException e) {
            failure = e;
        } catch (RuntimeException | Error e) {
            failure = new IOException(
                    "the sound system failed: " + Objects.requireNonNullElse(e.getMessage(), "it gave no reason"), e);
        } finally {
            release();
            ended.countDown();
        }
    }

    private void release() {
        for (Runnable release = releases.poll(); release != null; release = releases.poll()) {
            try {
                release.run();
            } catch (RuntimeException e) {
                // A device that has gone may fail to close, and the others must be closed all the same.
            }
        }
    }

    private static IOException unresponsive() {
        return new IOException("the device does not respond");
    }
}
