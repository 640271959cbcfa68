package basil.codegen.api;

import basil.runtime.host.Cancellation;
import basil.runtime.host.ExitSignal;
import basil.runtime.value.BasilError;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Lets one thread at a time into a run, lets any other cancel it, and turns what ends the code into the API's exceptions. */
final class RunLock {
    private final ClassLoader loader;

    /** Guards the fields. It is never held while a script runs, unlike this object's own monitor. */
    private final Object state = new Object();

    private @Nullable Thread active;
    private @Nullable Cancellation cancellation;
    private boolean isCancelled;

    RunLock(ClassLoader loader) {
        this.loader = loader;
    }

    void watch(Cancellation runs) {
        synchronized (state) {
            cancellation = runs;
            if (isCancelled) {
                runs.request();
            }
        }
    }

    void cancel() {
        synchronized (state) {
            isCancelled = true;
            if (cancellation != null) {
                cancellation.request();
            }
            if (active != null) {
                active.interrupt();
            }
        }
    }

    /** A script's host may call back into it, so this is reentrant. */
    synchronized <T extends @Nullable Object> T holding(Supplier<T> code) {
        Thread thread = Thread.currentThread();
        ClassLoader usual = thread.getContextClassLoader();
        boolean isOutermost = enter(thread);
        thread.setContextClassLoader(loader);
        try {
            return translated(code);
        } finally {
            thread.setContextClassLoader(usual);
            leave(isOutermost);
        }
    }

    /** Runs code, and throws a {@link RunException} for a Basil error in it. */
    static <T extends @Nullable Object> T translated(Supplier<T> code) {
        try {
            return code.get();
        } catch (ExitSignal exit) {
            throw Thread.currentThread().isInterrupted()
                    ? cancelled()
                    : RunException.of(new BasilError("The script ended with status " + exit.status()));
        } catch (BasilError | ArithmeticException | VirtualMachineError failure) {
            throw RunException.of(failure);
        }
    }

    private boolean enter(Thread thread) {
        synchronized (state) {
            if (isCancelled) {
                throw cancelled();
            }
            boolean isOutermost = active == null;
            active = thread;
            return isOutermost;
        }
    }

    /** A cancelled call ends the same way, whatever the script made of the interrupt. */
    private void leave(boolean isOutermost) {
        synchronized (state) {
            if (isOutermost) {
                active = null;
            }
            if (isCancelled) {
                if (isOutermost) {
                    Thread.interrupted();
                }
                throw cancelled();
            }
        }
    }

    private static CancellationException cancelled() {
        return new CancellationException("The run was cancelled");
    }
}
