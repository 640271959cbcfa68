package basil.runtime.lib.ai;

import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.Year;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoField;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;

/** How long to wait before a request is sent again. */
final class Backoff {
    private static final long FIRST_MILLIS = 500;
    private static final BigInteger MOST_SECONDS = BigInteger.valueOf(Integer.MAX_VALUE);

    private Backoff() {}

    /** The last two arguments are the reply's headers of those names, empty if absent. */
    static Duration after(int attempts, String retryAfter, String date) {
        if (retryAfter.matches("\\d+")) {
            return Duration.ofSeconds(
                    new BigInteger(retryAfter).min(MOST_SECONDS).longValue());
        }
        // Counting from the server's own date makes a wrong clock harmless.
        return instant(retryAfter)
                .map(then -> Duration.between(instant(date).orElseGet(Instant::now), then))
                .map(wait -> wait.isNegative() ? Duration.ZERO : wait)
                .orElseGet(() -> doubling(attempts));
    }

    /** The random part keeps programs that were refused together from returning together. */
    private static Duration doubling(int attempts) {
        long millis = FIRST_MILLIS << (attempts - 1);
        return Duration.ofMillis(millis - ThreadLocalRandom.current().nextLong(millis / 4));
    }

    private static Optional<Instant> instant(String httpDate) {
        for (DateTimeFormatter format : dateFormats()) {
            try {
                return Optional.of(format.parse(httpDate, Instant::from));
            } catch (DateTimeParseException otherFormat) {
                // The next may fit.
            }
        }
        return Optional.empty();
    }

    /** HTTP has two obsolete formats, which a recipient must still accept. */
    private static List<DateTimeFormatter> dateFormats() {
        return List.of(
                DateTimeFormatter.RFC_1123_DATE_TIME,
                new DateTimeFormatterBuilder()
                        .appendPattern("EEEE, dd-MMM-")
                        .appendValueReduced(
                                ChronoField.YEAR, 2, 2, Year.now(ZoneOffset.UTC).getValue() - 49)
                        .appendPattern(" HH:mm:ss 'GMT'")
                        .toFormatter(Locale.US)
                        .withZone(ZoneOffset.UTC),
                DateTimeFormatter.ofPattern("EEE MMM ppd HH:mm:ss uuuu", Locale.US)
                        .withZone(ZoneOffset.UTC));
    }
}
