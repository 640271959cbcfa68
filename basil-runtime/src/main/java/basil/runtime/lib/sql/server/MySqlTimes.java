package basil.runtime.lib.sql.server;

import basil.runtime.lib.sql.Reading;
import java.sql.SQLDataException;
import java.sql.Timestamp;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.GregorianCalendar;
import java.util.Locale;

/**
 * Spells times as the server does. The driver's own text drops the zeros at the start of a fraction, and moves a time that
 * daylight saving skips on this machine.
 */
final class MySqlTimes {
    private static final DateTimeFormatter FULL = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss.SSSSSS", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    private MySqlTimes() {}

    static Reading dateAndTime(int places) {
        // Made in this way, it has no Julian dates.
        GregorianCalendar utc = GregorianCalendar.from(Instant.EPOCH.atZone(ZoneOffset.UTC));
        return (row, column) -> {
            try {
                Timestamp time = row.getTimestamp(column, utc);
                return time == null ? row.getString(column) : withPlaces(FULL.format(time.toInstant()), places);
            } catch (SQLDataException | DateTimeException noRealDate) {
                return row.getString(column);
            }
        };
    }

    static Reading time(int places) {
        return (row, column) -> {
            Duration time = row.getObject(column, Duration.class);
            if (time == null) {
                return null;
            }
            Duration size = time.abs();
            String full = String.format(
                    Locale.ROOT,
                    "%02d:%02d:%02d.%06d",
                    size.toHours(),
                    size.toMinutesPart(),
                    size.toSecondsPart(),
                    size.toNanosPart() / 1000);
            return withPlaces(time.isNegative() ? "-" + full : full, places);
        };
    }

    private static String withPlaces(String time, int places) {
        return time.substring(0, time.indexOf('.') + (places == 0 ? 0 : Math.min(places, 6) + 1));
    }
}
