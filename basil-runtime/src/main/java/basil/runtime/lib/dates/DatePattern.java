package basil.runtime.lib.dates;

import basil.runtime.catalogue.Support;
import basil.runtime.host.Context;
import basil.runtime.host.Recent;
import basil.runtime.value.BasilError;
import basil.runtime.value.Values;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A way to write dates, compiled when it is first used. The runs of a program share that of a literal. */
public final class DatePattern {
    private final String text;
    private volatile @Nullable DateTimeFormatter compiled;

    public DatePattern(String text) {
        this.text = text;
    }

    /** For a pattern that the program has computed. */
    @Support
    public static DatePattern of(Context context, String text) {
        Computed known = context.findPart(Computed.class);
        return (known != null ? known : context.addPart(Computed.class, new Computed())).get(text);
    }

    /** Why the text is no pattern; null if it is one. */
    public static @Nullable String faultOf(String text) {
        try {
            DateTimeFormatter unused = compile(text);
            return null;
        } catch (IllegalArgumentException invalid) {
            return explain(invalid);
        }
    }

    /** Raises in the name of {@code builtin} if the pattern is not valid. */
    DateTimeFormatter formatter(String builtin) {
        DateTimeFormatter formatter = compiled;
        if (formatter == null) {
            try {
                formatter = compile(text);
            } catch (IllegalArgumentException invalid) {
                throw refusal(builtin, explain(invalid));
            }
            compiled = formatter;
        }
        return formatter;
    }

    BasilError refusal(String builtin, String reason) {
        return new BasilError(builtin + " cannot use the pattern " + quoted() + ": " + reason);
    }

    String quoted() {
        return Values.quote(text);
    }

    /** {@code yyyy} is the year of an era, so strict parsing makes no date of it until it is given one. */
    private static DateTimeFormatter compile(String text) {
        return new DateTimeFormatterBuilder()
                .parseCaseInsensitive()
                .appendPattern(text)
                .parseDefaulting(ChronoField.ERA, 1)
                .toFormatter(Locale.ENGLISH)
                .withResolverStyle(ResolverStyle.STRICT);
    }

    private static String explain(IllegalArgumentException invalid) {
        String message = String.valueOf(invalid.getMessage());
        boolean wantsQuotes = message.startsWith("Unknown pattern letter") || message.contains("reserved character");
        return Character.toLowerCase(message.charAt(0))
                + message.substring(1)
                + (wantsQuotes ? "; put plain text in single quotes" : "");
    }

    private static final class Computed extends Recent<DatePattern> {
        @Override
        protected DatePattern make(String text) {
            return new DatePattern(text);
        }
    }
}
