package basil.runtime.lib.dates;

import basil.runtime.catalogue.Builtin;
import basil.runtime.catalogue.Pure;
import basil.runtime.value.BasilError;
import basil.runtime.value.Text;
import basil.runtime.value.Values;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Locale;

/** The built-ins for dates. */
@Pure
public final class Dates {
    private static final String ADD = "DATE_ADD$";
    private static final String DIFF = "DATE_DIFF%";
    private static final String FORMAT = "DATE_FORMAT$";
    private static final String PARSE = "DATE_PARSE$";

    private Dates() {}

    /**
     * The local date and time, such as {@code 2024-02-28 13:05:00}.
     *
     * <p>Every date is text in this form, with or without its time, so it prints, sorts and stores as it is. The built-ins
     * also read one that has a {@code T} before the time or no seconds. Years go from 1 to 9999. A date has no time zone,
     * so each day has 24 hours, and an impossible one raises.
     *
     * <pre>{@code
     * PRINTLN NOW$() > "2024-02-28 13:05:00"
     * --- out
     * true
     * }</pre>
     */
    @Builtin("NOW$")
    public static String now() {
        return IsoDate.textOf(Instant.now());
    }

    /**
     * The date that is {@code count} units later, or earlier for a negative count, which must be whole. The units are
     * {@code years}, {@code months}, {@code weeks}, {@code days}, {@code hours}, {@code minutes} and {@code seconds}, in
     * any letter case and also in the singular.
     *
     * <p>A day that the new month lacks becomes its last. The result has a time if the date has one, or if the unit is
     * shorter than a day.
     *
     * <pre>{@code
     * PRINTLN DATE_ADD$("2024-01-31", 1, "months")
     * PRINTLN DATE_ADD$("2024-03-01", -90, "minutes")
     * --- out
     * 2024-02-29
     * 2024-02-29 22:30:00
     * }</pre>
     */
    @Builtin("DATE_ADD$")
    public static String add(String date, double count, String unit) {
        IsoDate start = IsoDate.read(ADD, date);
        ChronoUnit step = unitNamed(ADD, unit);
        if (count != Math.rint(count)) {
            throw BasilError.expectedBy(ADD, "a whole number of units", count);
        }
        try {
            IsoDate sum = new IsoDate(start.moment().plus((long) count, step), start.hasTime() || step.isTimeBased());
            if (sum.isInRange()) {
                return sum.text();
            }
        } catch (DateTimeException | ArithmeticException farOut) {
            // It is beyond even Java's years.
        }
        throw new BasilError(ADD + " cannot add " + Text.of(count) + " " + unit + " to " + date
                + ": the result lies outside " + IsoDate.YEARS);
    }

    /**
     * How many whole units lie between two dates; negative if {@code to$} is the earlier. The units are those of
     * {@code DATE_ADD$}, and a date without a time stands for its midnight. A month is whole once the same day of the month
     * has come, so none lies between 31 January and the end of February.
     *
     * <pre>{@code
     * PRINTLN DATE_DIFF%("2024-01-01", "2025-01-01", "days")
     * PRINTLN DATE_DIFF%("1990-06-15", "2024-06-14", "years")
     * --- out
     * 366
     * 33
     * }</pre>
     */
    @Builtin("DATE_DIFF%")
    public static long difference(String from, String to, String unit) {
        return IsoDate.read(DIFF, from).moment().until(IsoDate.read(DIFF, to).moment(), unitNamed(DIFF, unit));
    }

    /**
     * A date written by a pattern of Java's {@code DateTimeFormatter}, in English. A date without a time stands for its
     * midnight. A literal pattern that is not valid is a compile error, and a computed one raises.
     *
     * <ul>
     *   <li>{@code yyyy} is the year, {@code MM} the month and {@code dd} the day. {@code M} and {@code d} have no leading
     *       zero. {@code YYYY} and {@code DD} are something else: the year of the week, and the day of the year.
     *   <li>{@code MMM} and {@code MMMM} name the month, and {@code EEE} and {@code EEEE} the day of the week.
     *   <li>{@code HH}, {@code mm} and {@code ss} are the time; {@code h} and {@code a} give it with AM or PM.
     *   <li>Other words go in single quotes.
     * </ul>
     *
     * <pre>{@code
     * PRINTLN DATE_FORMAT$("2024-03-01 13:05:00", "EEE d MMM yyyy 'at' h:mm a")
     * --- out
     * Fri 1 Mar 2024 at 1:05 PM
     * }</pre>
     */
    @Builtin("DATE_FORMAT$")
    public static String format(String date, DatePattern pattern) {
        IsoDate read = IsoDate.read(FORMAT, date);
        try {
            return pattern.formatter(FORMAT).format(read.moment());
        } catch (DateTimeException unsuitable) {
            boolean lacksRoom = String.valueOf(unsuitable.getMessage()).contains("exceeds");
            throw pattern.refusal(FORMAT, lacksRoom ? "a field is too narrow for " + date : "a date has no time zone");
        }
    }

    /**
     * The date that a whole text spells, by a pattern as for {@code DATE_FORMAT$}. The letter case of names does not matter.
     * It raises if the text does not fit the pattern, or if there is no such date.
     *
     * <p>The pattern must give a year, a month and a day; {@code yy} is a year from 2000 to 2099. The result has a time if
     * the pattern has one. A time zone in the text is read and dropped, so the time stays as it is written.
     *
     * <pre>{@code
     * PRINTLN DATE_PARSE$("01/03/2024", "dd/MM/yyyy")
     * PRINTLN DATE_PARSE$("1 march 2024, 6:30 pm", "d MMMM yyyy, h:mm a")
     * --- out
     * 2024-03-01
     * 2024-03-01 18:30:00
     * }</pre>
     */
    @Builtin("DATE_PARSE$")
    public static String parse(String text, DatePattern pattern) {
        TemporalAccessor fields;
        try {
            fields = pattern.formatter(PARSE).parse(text);
        } catch (DateTimeParseException unfit) {
            throw unreadable(text, pattern, explain(unfit, text));
        }
        LocalDate day = fields.query(TemporalQueries.localDate());
        LocalTime time = fields.query(TemporalQueries.localTime());
        if (day == null) {
            throw pattern.refusal(PARSE, "it must give a year, a month and a day, as yyyy-MM-dd does");
        } else if (time == null && hasPartOfTime(fields)) {
            throw pattern.refusal(PARSE, "it gives only part of a time; write HH:mm, or h:mm a");
        }
        IsoDate date = new IsoDate(time == null ? day.atStartOfDay() : day.atTime(time), time != null);
        if (!date.isInRange()) {
            throw unreadable(text, pattern, "it lies outside " + IsoDate.YEARS);
        }
        return date.text();
    }

    private static boolean hasPartOfTime(TemporalAccessor fields) {
        for (ChronoField field : ChronoField.values()) {
            if (field.isTimeBased() && fields.isSupported(field)) {
                return true;
            }
        }
        return false;
    }

    /** Only a text that fits the pattern has its fields checked, and that failure is the cause. */
    private static String explain(DateTimeParseException unfit, String text) {
        if (unfit.getCause() != null) {
            return String.valueOf(unfit.getMessage()).contains("Conflict")
                    ? "its parts contradict each other"
                    : "there is no such date or time";
        }
        return unfit.getErrorIndex() >= text.length()
                ? "it ends too soon"
                : "it does not fit at character " + (text.codePointCount(0, unfit.getErrorIndex()) + 1);
    }

    private static BasilError unreadable(String text, DatePattern pattern, String reason) {
        return new BasilError(PARSE + " cannot read " + Values.quote(text) + " as " + pattern.quoted() + ": " + reason);
    }

    private static ChronoUnit unitNamed(String builtin, String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "years", "year" -> ChronoUnit.YEARS;
            case "months", "month" -> ChronoUnit.MONTHS;
            case "weeks", "week" -> ChronoUnit.WEEKS;
            case "days", "day" -> ChronoUnit.DAYS;
            case "hours", "hour" -> ChronoUnit.HOURS;
            case "minutes", "minute" -> ChronoUnit.MINUTES;
            case "seconds", "second" -> ChronoUnit.SECONDS;
            default ->
                throw BasilError.expectedBy(
                        builtin, "years, months, weeks, days, hours, minutes or seconds as the unit", name);
        };
    }
}
