package basil.runtime.lib.dates;

import basil.runtime.value.BasilError;
import basil.runtime.value.Values;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;

/**
 * A date as a program holds it: {@code 2024-02-28} or {@code 2024-02-28 13:05:00}. Its year has four digits, so that the
 * order of the texts is that of the dates. One without a time stands for its midnight.
 */
public record IsoDate(LocalDateTime moment, boolean hasTime) {
    static final String YEARS = "the years 1 to 9999";

    private static final String LAYOUT = "0000-00-00 00:00:00";
    private static final int DATE_END = 10;
    private static final int MINUTES_END = 16;

    /** An instant on the local clock. */
    public static String textOf(Instant instant) {
        return new IsoDate(LocalDateTime.ofInstant(instant, ZoneId.systemDefault()), true).text();
    }

    /** Also takes a {@code T} before the time, and a time without seconds, as web forms send them. */
    static IsoDate read(String builtin, String text) {
        if (!hasLayout(text)) {
            throw BasilError.expectedBy(builtin, "a date such as 2024-02-28 or 2024-02-28 13:05:00", text);
        }
        String reason = "it lies outside " + YEARS;
        try {
            LocalDateTime moment = LocalDateTime.of(
                    Integer.parseInt(text, 0, 4, 10),
                    field(text, 5),
                    field(text, 8),
                    field(text, 11),
                    field(text, 14),
                    field(text, 17));
            IsoDate date = new IsoDate(moment, text.length() > DATE_END);
            if (date.isInRange()) {
                return date;
            }
        } catch (DateTimeException impossible) {
            reason = text.length() > DATE_END ? "there is no such date or time" : "there is no such date";
        }
        throw new BasilError(builtin + " cannot read " + Values.quote(text) + ": " + reason);
    }

    boolean isInRange() {
        return moment.getYear() >= 1 && moment.getYear() <= 9999;
    }

    String text() {
        String day = moment.toLocalDate().toString();
        return hasTime ? day + " " + DateTimeFormatter.ISO_LOCAL_TIME.format(moment.withNano(0)) : day;
    }

    private static boolean hasLayout(String text) {
        boolean fits = text.length() == DATE_END || text.length() == MINUTES_END || text.length() == LAYOUT.length();
        for (int i = 0; fits && i < text.length(); i++) {
            char c = text.charAt(i);
            fits = LAYOUT.charAt(i) == '0'
                    ? c >= '0' && c <= '9'
                    : c == LAYOUT.charAt(i) || (i == DATE_END && c == 'T');
        }
        return fits;
    }

    /** Two digits; 0 if the text ends before them. */
    private static int field(String text, int start) {
        return start < text.length() ? Integer.parseInt(text, start, start + 2, 10) : 0;
    }
}
