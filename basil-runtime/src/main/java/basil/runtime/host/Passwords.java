package basil.runtime.host;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Keeps passwords out of messages. */
public final class Passwords {
    /** One after the user runs to the last {@code @}, since people do not escape that in a password. */
    private static final String IN_URL = "(?i)(://[^\\s\"`/:@]*:)([^\\s\"`]+)(?=@)|([?&]password=)([^\\s\"`&]+)";

    private Passwords() {}

    /** The text with stars for the password of each URL in it. It keeps its length, so a caret still fits under it. */
    public static String masked(String text) {
        if (!text.contains("://")) {
            return text;
        }
        StringBuilder masked = new StringBuilder(text);
        for (Matcher found = Pattern.compile(IN_URL).matcher(text); found.find(); ) {
            int password = found.start(2) >= 0 ? 2 : 4;
            masked.replace(
                    found.start(password),
                    found.end(password),
                    "*".repeat(found.group(password).length()));
        }
        return masked.toString();
    }
}
