package basil.runtime.lib.audio;

import basil.runtime.host.Context;
import basil.runtime.host.LastFailure;
import basil.runtime.host.Resource;
import basil.runtime.value.BasilError;
import java.io.IOException;
import java.time.Duration;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A run's current job and its last error. */
final class Studio implements Resource {
    private static final Duration LONGEST_STALL = Duration.ofSeconds(10);

    private final Context context;
    private volatile @Nullable Transport current;
    private String lastError = "";

    private Studio(Context context) {
        this.context = context;
    }

    static Studio of(Context context) {
        return context.part(Studio.class, () -> new Studio(context));
    }

    /** Gives the built-in's result. The job is made here, so that a bad path is a failure like any other. */
    long run(String builtin, Supplier<Job> job) {
        lastError = "";
        LastFailure.note(context, "");
        // Whoever sees what the program printed last may answer it with a stop, which must not count as stale.
        StopSignal signal = new StopSignal(context);
        Transport transport = new Transport(LONGEST_STALL);
        context.flush();
        current = transport;
        try {
            transport.run(job.get(), signal::hasCome);
            return 0;
        } catch (IOException | BasilError e) {
            lastError = builtin + ": " + e.getMessage();
            LastFailure.note(context, String.valueOf(e.getMessage()));
            return 1;
        } finally {
            current = null;
        }
    }

    void stopAll() {
        context.flush();
        try {
            StopSignal.send(context);
        } catch (IOException e) {
            lastError = "DAW_STOP: " + e.getMessage();
        }
    }

    String lastError() {
        return lastError;
    }

    void forgetError() {
        lastError = "";
    }

    @Override
    public void onShutdown() {
        Transport transport = current;
        if (transport != null) {
            transport.abort();
        }
    }

    @Override
    public void flush() {}

    /** A job does not outlive its call. */
    @Override
    public void close() {}
}
