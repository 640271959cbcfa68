package basil.runtime.lib.files;

import basil.runtime.host.Resource;
import basil.runtime.value.BasilError;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A run's open files by their numbers. A dialect's subclass says which numbers there are, and words the errors. */
public abstract class FileTable<F extends Resource> implements Resource {
    private static final int LOW_NUMBERS = 257;

    /** Concurrent for the sake of {@link #onShutdown}. */
    private final Map<Long, F> files = new ConcurrentHashMap<>();

    /** The usual numbers once more, because hashing one costs as much as writing a byte. */
    private final List<@Nullable F> low = new ArrayList<>(Collections.nCopies(LOW_NUMBERS, null));

    public final @Nullable F find(long number) {
        return number >= 0 && number < LOW_NUMBERS ? low.get((int) number) : files.get(number);
    }

    public final void put(long number, F file) {
        files.put(number, file);
        index(number, file);
    }

    /** In the order of flushing and closing, which shows where two numbers write to one file. */
    protected Map<Long, F> files() {
        return files;
    }

    /** Which to raise when two files fail to close. */
    protected BasilError reported(BasilError earlier, BasilError later) {
        return earlier;
    }

    /** A number that is not in use is left alone. */
    public final void close(long number) {
        F file = files.remove(number);
        if (file != null) {
            index(number, null);
            file.close();
        }
    }

    /** Every file is closed before a failure is raised. */
    @Override
    public final void close() {
        BasilError failure = null;
        for (long number : files().keySet()) {
            try {
                close(number);
            } catch (BasilError e) {
                failure = failure == null ? e : reported(failure, e);
            }
        }
        if (failure != null) {
            throw failure;
        }
    }

    @Override
    public final void flush() {
        for (F file : files().values()) {
            file.flush();
        }
    }

    @Override
    public final void onShutdown() {
        for (F file : files().values()) {
            file.onShutdown();
        }
    }

    private void index(long number, @Nullable F file) {
        if (number >= 0 && number < LOW_NUMBERS) {
            low.set((int) number, file);
        }
    }
}
