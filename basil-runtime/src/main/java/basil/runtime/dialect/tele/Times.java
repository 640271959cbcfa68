package basil.runtime.dialect.tele;

import basil.runtime.catalogue.Builtin;
import basil.runtime.dialect.numbered.Faults;
import basil.runtime.host.Context;
import basil.runtime.host.Environment;
import basil.runtime.value.Text;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** The clock and the calendar. Local time is that of {@code TZ}, or else of the system. */
public final class Times {
    private Times() {}

    /**
     * The seconds since the start of 1970 in UTC, with a fraction.
     *
     * <pre>{@code
     * 10 PRINT TH_TIME > 1E9
     * --- out
     *  1
     * }</pre>
     */
    @Builtin(value = "TH_TIME", dialects = "tele")
    public static double now() {
        Instant now = Instant.now();
        return (double) now.getEpochSecond() + now.getNano() / 1e9;
    }

    /**
     * The whole seconds since midnight.
     *
     * <pre>{@code
     * 10 PRINT TIMER < 86400
     * --- out
     *  1
     * }</pre>
     */
    @Builtin(value = "TIMER", dialects = "tele")
    public static int sinceMidnight(Context context) {
        return at(now(), zone(context)).toLocalTime().toSecondOfDay();
    }

    /**
     * Part of the local time: 0 the minute, 1 the hour, 2 the day of the year, 3 the year of the century, 4 the
     * second.
     *
     * <pre>{@code
     * 10 PRINT TIM(1) < 24
     * --- out
     *  1
     * }</pre>
     */
    @Builtin(value = "TIM", dialects = "tele")
    public static int part(Context context, long which) {
        ZonedDateTime time = at(now(), zone(context));
        int[] parts = {time.getMinute(), time.getHour(), time.getDayOfYear(), time.getYear() % 100, time.getSecond()};
        return pick("TIM", parts, which);
    }

    /**
     * A time as {@code TH_TIME} gives it, or now, in words and in UTC.
     *
     * <pre>{@code
     * 10 PRINT TH_GMTIME$(1E9)
     * --- out
     * Sunday, September 9, 2001 1:46:40 AM UTC
     * }</pre>
     */
    @Builtin(value = "TH_GMTIME$", dialects = "tele")
    public static String universalText(double time) {
        return inWords(at(time, ZoneId.of("UTC")));
    }

    @Builtin(value = "TH_GMTIME$", dialects = "tele")
    public static String universalText() {
        return universalText(now());
    }

    /**
     * Part of a time, or of now, in UTC: 0 the second, 1 the minute, 2 the hour, 3 the day, 4 the month from 0, 5 the
     * year less 1900, 6 the weekday from Sunday as 0, 7 the day of the year from 0, 8 whether it is summer time.
     *
     * <pre>{@code
     * 10 PRINT TH_GMTIME(5, 1E9)
     * --- out
     *  101
     * }</pre>
     */
    @Builtin(value = "TH_GMTIME", dialects = "tele")
    public static int universalPart(long which, double time) {
        return partOf(at(time, ZoneOffset.UTC), which);
    }

    @Builtin(value = "TH_GMTIME", dialects = "tele")
    public static int universalPart(long which) {
        return universalPart(which, now());
    }

    /**
     * As {@code TH_GMTIME$}, in local time.
     *
     * <pre>{@code
     * 10 PRINT TH_RE$(TH_LOCALTIME$(1E9), "[A-Z]\w+", 2)
     * --- out
     * September
     * }</pre>
     */
    @Builtin(value = "TH_LOCALTIME$", dialects = "tele")
    public static String localText(Context context, double time) {
        return inWords(at(time, zone(context)));
    }

    @Builtin(value = "TH_LOCALTIME$", dialects = "tele")
    public static String localText(Context context) {
        return localText(context, now());
    }

    /**
     * As {@code TH_GMTIME}, in local time.
     *
     * <pre>{@code
     * 10 PRINT TH_LOCALTIME(4, 1E9)
     * --- out
     *  8
     * }</pre>
     */
    @Builtin(value = "TH_LOCALTIME", dialects = "tele")
    public static int localPart(Context context, long which, double time) {
        return partOf(at(time, zone(context)), which);
    }

    @Builtin(value = "TH_LOCALTIME", dialects = "tele")
    public static int localPart(Context context, long which) {
        return localPart(context, which, now());
    }

    private static int partOf(ZonedDateTime time, long which) {
        int[] parts = {
            time.getSecond(),
            time.getMinute(),
            time.getHour(),
            time.getDayOfMonth(),
            time.getMonthValue() - 1,
            time.getYear() - 1900,
            time.getDayOfWeek().getValue() % 7,
            time.getDayOfYear() - 1,
            time.getZone().getRules().isDaylightSavings(time.toInstant()) ? 1 : 0
        };
        return pick("A part of a time", parts, which);
    }

    private static int pick(String subject, int[] parts, long which) {
        return parts[(int) Faults.requireAtMost(subject, Faults.requireAtLeast(subject, which, 0), parts.length - 1)];
    }

    private static String inWords(ZonedDateTime time) {
        return DateTimeFormatter.ofPattern("EEEE, MMMM d, yyyy h:mm:ss a zzz", Locale.US)
                .format(time);
    }

    private static ZonedDateTime at(double seconds, ZoneId zone) {
        try {
            return Instant.ofEpochSecond((long) Math.floor(seconds)).atZone(zone);
        } catch (DateTimeException tooFar) {
            throw Faults.illegal("the calendar does not reach the time " + Text.of(seconds));
        }
    }

    private static ZoneId zone(Context context) {
        String name = Environment.of(context).get("TZ");
        return !name.isEmpty() && ZoneId.getAvailableZoneIds().contains(name)
                ? ZoneId.of(name)
                : ZoneId.systemDefault();
    }
}
