package basil.it.random;

import basil.runtime.program.LargeStack;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Work on a large stack that is given up after a while. A thread cannot be stopped, so it is left as a daemon. */
final class TimedWork extends LargeStack {
    private final Runnable task;

    private TimedWork(Runnable task) {
        super(FOR_THE_COMPILER);
        this.task = task;
        setDaemon(true);
    }

    static <T> T await(Duration timeLimit, String title, Callable<T> work) {
        FutureTask<T> task = new FutureTask<>(work);
        new TimedWork(task).start();
        try {
            return task.get(timeLimit.toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            throw new Defect(Defect.Kind.ENDLESS, title + ": not done in " + timeLimit.toSeconds() + " s", e);
        } catch (ExecutionException e) {
            throw e.getCause() instanceof Defect defect
                    ? new Defect(defect.kind(), title + ": " + defect.getMessage(), defect)
                    : new Defect(Defect.Kind.CRASH, title + ": " + e.getCause(), e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    @Override
    protected int work() {
        task.run();
        return 0;
    }
}
