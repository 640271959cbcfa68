package basil.runtime.lib.http;

import basil.runtime.value.Text;
import java.time.Duration;

/** The end of a time limit, which started at a reading of {@link System#nanoTime}. */
public record Deadline(Duration limit, long start) {
    public static Deadline after(Duration limit) {
        return new Deadline(limit, System.nanoTime());
    }

    /** Negative once it has passed. */
    public Duration remaining() {
        return limit.minusNanos(System.nanoTime() - start);
    }

    /** The limit in words, such as "1.5 s". */
    public String shown() {
        return Text.of(limit.toMillis() / 1000.0) + " s";
    }
}
