package basil.runtime.lib.system;

import basil.runtime.catalogue.Builtin;
import basil.runtime.host.Context;
import basil.runtime.host.ExitSignal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;

/** The time of day, and waiting. */
public final class Clock {
    /** The reading of {@code System.nanoTime} at the midnight before the first {@code TIMER}. */
    private final long midnight;

    private Clock() {
        long sinceMidnight = LocalTime.now(ZoneId.systemDefault()).toNanoOfDay();
        midnight = System.nanoTime() - sinceMidnight;
    }

    /**
     * The seconds since midnight, with a fraction. Within a run it never goes back, not even at the next midnight, so
     * the difference of two readings is the time that has passed.
     *
     * <pre>{@code
     * LET start = TIMER()
     * SLEEP 20
     * PRINTLN TIMER() - start > 0.01
     * --- out
     * true
     * }</pre>
     */
    @Builtin("TIMER")
    public static double timer(Context context) {
        Clock known = context.findPart(Clock.class);
        Clock clock = known != null ? known : context.addPart(Clock.class, new Clock());
        return (double) (System.nanoTime() - clock.midnight) / 1e9;
    }

    /**
     * Today's local date, as {@code yyyy-mm-dd}.
     *
     * <pre>{@code
     * LET year% = VAL(LEFT$(DATE$(), 4))
     * PRINTLN year% > 2000
     * --- out
     * true
     * }</pre>
     */
    @Builtin("DATE$")
    public static String date() {
        return LocalDate.now(ZoneId.systemDefault()).toString();
    }

    /**
     * The local time of day on a 24-hour clock, as {@code hh:mm:ss}.
     *
     * <pre>{@code
     * LET hour% = VAL(LEFT$(TIME$(), 2))
     * PRINTLN hour% < 24
     * --- out
     * true
     * }</pre>
     */
    @Builtin("TIME$")
    public static String time() {
        LocalTime now = LocalTime.now(ZoneId.systemDefault());
        return twoDigits(now.getHour()) + ":" + twoDigits(now.getMinute()) + ":" + twoDigits(now.getSecond());
    }

    /**
     * Flushes the output and the open files, and waits. A time below 1 does not wait.
     *
     * <pre>{@code
     * PRINT "Steeping... "
     * SLEEP 50
     * PRINTLN "done"
     * --- out
     * Steeping... done
     * }</pre>
     */
    @Builtin("SLEEP")
    public static void sleep(Context context, long milliseconds) {
        context.flush();
        try {
            Thread.sleep(Math.max(0, milliseconds));
        } catch (InterruptedException e) {
            throw ExitSignal.interrupted();
        }
    }

    private static String twoDigits(int number) {
        return (number < 10 ? "0" : "") + number;
    }
}
