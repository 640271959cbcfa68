package basil.runtime.host;

import basil.runtime.catalogue.Support;
import org.jspecify.annotations.Nullable;

/** Lets another thread end a run. A thread cannot be stopped from outside, so code compiled for this looks in here. */
public final class Cancellation {
    private final boolean isExpected;
    private volatile boolean isRequested;
    private volatile @Nullable Runnable wakeUp;

    Cancellation(boolean isExpected) {
        this.isExpected = isExpected;
    }

    public boolean isExpected() {
        return isExpected;
    }

    /** What cancellable code calls in each loop and at each call. */
    @Support
    public static void check(Context context) {
        if (context.cancellation().isRequested) {
            throw new ExitSignal(ExitSignal.INTERRUPTED);
        }
    }

    /** May be called from any thread. The caller should also interrupt the run's thread, in case it sleeps. */
    public void request() {
        isRequested = true;
        Runnable action = wakeUp;
        if (action != null) {
            action.run();
        }
    }

    /** Lets the context run code again, and says whether there was a request. */
    public boolean withdraw() {
        boolean wasRequested = isRequested;
        isRequested = false;
        return wasRequested;
    }

    /** Says how to end a wait that an interrupt does not end; null once the wait is over. */
    public void whileWaiting(@Nullable Runnable action) {
        wakeUp = action;
        if (isRequested && action != null) {
            action.run();
        }
    }
}
