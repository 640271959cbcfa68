package basil.runtime.dialect.numbered;

import basil.runtime.catalogue.Support;
import basil.runtime.host.Context;
import basil.runtime.host.Resource;
import basil.runtime.value.BasilError;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** The files that a program has open, by their numbers. */
public final class OpenFiles implements Resource {
    /** One open file. */
    public abstract static class Opened extends Channel implements Resource {}

    /** Concurrent for the sake of {@link #onShutdown}. */
    private final Map<Long, Opened> files = new ConcurrentHashMap<>();

    public static OpenFiles of(Context context) {
        OpenFiles known = context.findPart(OpenFiles.class);
        return known != null ? known : context.addPart(OpenFiles.class, new OpenFiles());
    }

    @Support
    public static Channel channel(Context context, long number) {
        return get(context, number, Opened.class);
    }

    @Support
    public static void close(Context context, long number) {
        Opened file = of(context).files.remove(number);
        if (file != null) {
            file.close();
        }
    }

    @Support
    public static void closeAll(Context context) {
        of(context).close();
    }

    /** {@code kind} is the one kind of file that the dialect opens. */
    public static <T extends Opened> T get(Context context, long number, Class<T> kind) {
        Opened file = of(context).files.get(number);
        if (file == null) {
            throw Faults.of(Faults.BAD_FILE_NUMBER, "no file is open as #" + number);
        }
        return kind.cast(file);
    }

    public boolean isOpen(long number) {
        return files.containsKey(number);
    }

    public void add(long number, Opened file) {
        files.put(number, file);
    }

    @Override
    public void flush() {
        for (Opened file : files.values()) {
            file.flush();
        }
    }

    @Override
    public void onShutdown() {
        for (Opened file : files.values()) {
            file.onShutdown();
        }
    }

    /** Every file is closed, and then the first failure is raised. */
    @Override
    public void close() {
        BasilError failure = null;
        for (long number : List.copyOf(files.keySet())) {
            try {
                Objects.requireNonNull(files.remove(number)).close();
            } catch (BasilError e) {
                failure = failure == null ? e : failure;
            }
        }
        if (failure != null) {
            throw failure;
        }
    }
}
