package basil.runtime.dialect.smallbasic.dates;

import basil.runtime.catalogue.Builtin;
import basil.runtime.catalogue.Support;
import basil.runtime.dialect.smallbasic.value.Matrix;
import basil.runtime.dialect.smallbasic.value.Notation;
import basil.runtime.host.Context;
import basil.runtime.value.BasilError;
import basil.runtime.value.Values;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.TextStyle;
import java.time.temporal.JulianFields;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Dates, which are text of the form DD/MM/YYYY or the number of a Julian day. */
public final class Days {
    private Days() {}

    private static final Pattern DATE = Pattern.compile("\\s*(\\d{1,2})[/.-](\\d{1,2})[/.-](\\d{1,6})\\s*");
    private static final Pattern PART = Pattern.compile("(?i)d{1,4}|m{1,4}|y{1,4}");

    /**
     * Today as DD/MM/YYYY.
     *
     * <pre>{@code
     * print len(date)
     * --- out
     * 10
     * }</pre>
     */
    @Builtin(value = "DATE", dialects = "smallbasic")
    public static String today() {
        return format("dd/mm/yyyy", LocalDate.now(ZoneId.systemDefault()));
    }

    /**
     * The number of a day, for counting the days between two dates.
     *
     * <pre>{@code
     * print julian("01/03/2024") - julian(1, 2, 2024)
     * --- out
     * 29
     * }</pre>
     */
    @Builtin(value = "JULIAN", dialects = "smallbasic")
    public static long julian(Object date) {
        return dayOf(date).getLong(JulianFields.JULIAN_DAY);
    }

    @Builtin(value = "JULIAN", dialects = "smallbasic")
    public static long julian(long day, long month, long year) {
        return dayOf(day, month, year).getLong(JulianFields.JULIAN_DAY);
    }

    /**
     * The day of the week, from 0 for Sunday.
     *
     * <pre>{@code
     * print weekday(4, 7, 2025)
     * --- out
     * 5
     * }</pre>
     */
    @Builtin(value = "WEEKDAY", dialects = "smallbasic")
    public static long weekday(Object date) {
        return dayOf(date).getDayOfWeek().getValue() % 7;
    }

    @Builtin(value = "WEEKDAY", dialects = "smallbasic")
    public static long weekday(long day, long month, long year) {
        return weekday(julian(day, month, year));
    }

    /**
     * A date in a format. {@code d} and {@code m} are the numbers of the day and the month, {@code dd} and {@code mm}
     * the same in two digits, three letters their short names and four their full ones. {@code yy} and {@code yyyy}
     * are the year.
     *
     * <pre>{@code
     * print datefmt("ddd d mmmm yyyy", 4, 7, 2025)
     * --- out
     * Fri 4 July 2025
     * }</pre>
     */
    @Builtin(value = "DATEFMT", dialects = "smallbasic")
    public static String format(String format, Object date) {
        LocalDate day = date instanceof LocalDate known ? known : dayOf(date);
        return PART.matcher(format).replaceAll(part -> partOf(day, part.group()));
    }

    @Builtin(value = "DATEFMT", dialects = "smallbasic")
    public static String format(String format, long day, long month, long year) {
        return format(format, dayOf(day, month, year));
    }

    @Support
    public static Object split(Context context, Object date) {
        LocalDate day = dayOf(date);
        return Matrix.of(
                context, List.of((long) day.getDayOfMonth(), (long) day.getMonthValue(), (long) day.getYear()));
    }

    private static String partOf(LocalDate day, String letters) {
        char letter = Character.toLowerCase(letters.charAt(0));
        if (letter != 'y' && letters.length() > 2) {
            TextStyle style = letters.length() == 3 ? TextStyle.SHORT : TextStyle.FULL;
            return letter == 'd'
                    ? day.getDayOfWeek().getDisplayName(style, Locale.ENGLISH)
                    : day.getMonth().getDisplayName(style, Locale.ENGLISH);
        }
        int number = letter == 'd'
                ? day.getDayOfMonth()
                : letter == 'm' ? day.getMonthValue() : letters.length() > 2 ? day.getYear() : day.getYear() % 100;
        return String.format(Locale.ROOT, "%0" + letters.length() + "d", number);
    }

    private static LocalDate dayOf(Object date) {
        if (date instanceof Number number && Math.abs(number.doubleValue()) < 1e9) {
            return LocalDate.EPOCH.with(JulianFields.JULIAN_DAY, number.longValue());
        }
        Matcher parts = DATE.matcher(Notation.of(date));
        if (!parts.matches()) {
            throw new BasilError(Values.quote(Notation.of(date)) + " is not a date of the form DD/MM/YYYY");
        }
        return dayOf(Long.parseLong(parts.group(1)), Long.parseLong(parts.group(2)), Long.parseLong(parts.group(3)));
    }

    private static LocalDate dayOf(long day, long month, long year) {
        try {
            return LocalDate.of(Math.toIntExact(year), Math.toIntExact(month), Math.toIntExact(day));
        } catch (DateTimeException | ArithmeticException e) {
            throw new BasilError("There is no date " + day + "/" + month + "/" + year);
        }
    }
}
