package basil.runtime.lib.terminal;

import java.io.IOError;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/**
 * Keeps Ctrl-C from spoiling a change of the keyboard's mode. JLine runs {@code stty} for that, and fails both when its
 * thread is interrupted and when the signal reaches {@code stty} itself.
 */
final class InterruptSafeCall {
    private static final int MOST_ATTEMPTS = 3;

    private InterruptSafeCall() {}

    /** The work must be safe to repeat. An interrupt of the calling thread stays pending. */
    static <T> T call(Supplier<T> work) {
        for (int attempts = 1; ; attempts++) {
            try {
                return CompletableFuture.supplyAsync(work, task -> new Thread(task, "basil-terminal").start())
                        .join();
            } catch (CompletionException e) {
                if (!(e.getCause() instanceof IOError fault)) {
                    throw e;
                } else if (attempts == MOST_ATTEMPTS) {
                    throw fault;
                }
            }
        }
    }
}
