package basil.runtime.host;

import java.util.regex.Pattern;

/** Keeps passwords out of messages. */
public final class Passwords {
    /** Up to the last {@code @}, since people do not escape one in a password. */
    private static final Pattern IN_URL = Pattern.compile("(://[^\\s\"`/:@]*:)[^\\s\"`]+@");

    private static final Pattern IN_QUERY = Pattern.compile("(?i)([?&]password=)[^\\s\"`&]+");

    private Passwords() {}

    /** The text with stars for the password of each URL in it. */
    public static String masked(String text) {
        return IN_QUERY.matcher(IN_URL.matcher(text).replaceAll("$1***@")).replaceAll("$1***");
    }
}
