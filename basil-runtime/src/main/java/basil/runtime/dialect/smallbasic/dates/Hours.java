package basil.runtime.dialect.smallbasic.dates;

import basil.runtime.catalogue.Builtin;
import basil.runtime.catalogue.Support;
import basil.runtime.dialect.smallbasic.value.Coercions;
import basil.runtime.dialect.smallbasic.value.Matrix;
import basil.runtime.host.Context;
import basil.runtime.value.BasilError;
import basil.runtime.value.Values;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;

/** The time of day. */
public final class Hours {
    private Hours() {}

    /**
     * The whole seconds since midnight.
     *
     * <pre>{@code
     * print timer < 86400
     * --- out
     * 1
     * }</pre>
     */
    @Builtin(value = "TIMER", dialects = "smallbasic")
    public static long secondOfDay() {
        return LocalTime.now(ZoneId.systemDefault()).toSecondOfDay();
    }

    /**
     * A count of milliseconds, for measuring how long something takes.
     *
     * <pre>{@code
     * t = ticks
     * delay 5
     * print ticks > t
     * --- out
     * 1
     * }</pre>
     */
    @Builtin(value = "TICKS", dialects = "smallbasic")
    public static long ticks() {
        return System.nanoTime() / 1_000_000;
    }

    @Support
    public static Object split(Context context, Object time) {
        long seconds = 0;
        if (time instanceof String text) {
            if (!text.matches("\\s*\\d{1,2}:\\d{1,2}:\\d{1,2}\\s*")) {
                throw new BasilError(Values.quote(text) + " is not a time of the form HH:MM:SS");
            }
            for (String part : text.split(":", -1)) {
                seconds = 60 * seconds + Coercions.whole(part);
            }
        } else {
            seconds = Coercions.whole(time);
        }
        return Matrix.of(context, List.of(seconds / 3600, seconds / 60 % 60, seconds % 60));
    }
}
