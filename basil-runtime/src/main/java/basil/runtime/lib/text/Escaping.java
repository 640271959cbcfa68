package basil.runtime.lib.text;

import basil.runtime.catalogue.Borrowed;
import basil.runtime.catalogue.Builtin;
import basil.runtime.catalogue.Pure;
import basil.runtime.host.TextDecoding;
import basil.runtime.value.Text;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Text made safe for HTML, SQL and URLs. */
@Pure
public final class Escaping {
    private static final String HEX_DIGITS = "0123456789ABCDEF";

    private Escaping() {}

    /**
     * A value's text with {@code &}, {@code <}, {@code >} and both kinds of quote written as entities, so that it is
     * safe in an HTML element or a quoted attribute.
     *
     * <pre>{@code
     * PRINTLN HTML$("<em>salt & pepper</em>")
     * --- out
     * &lt;em&gt;salt &amp; pepper&lt;/em&gt;
     * }</pre>
     */
    @SuppressWarnings("EscapedEntity") // The example's output really holds entities.
    @Builtin(value = "HTML$", aliases = "HTML", core = true)
    public static String html(@Borrowed @Nullable Object value) {
        return Text.of(value)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }

    /**
     * The text with each single quote doubled, as an SQL string literal needs it.
     *
     * <pre>{@code
     * PRINTLN "WHERE name = '" + ESCAPE$("St John's wort") + "'"
     * --- out
     * WHERE name = 'St John''s wort'
     * }</pre>
     */
    @Builtin(value = "ESCAPE$", core = true)
    public static String escape(String text) {
        return text.replace("'", "''");
    }

    /**
     * The text with each pair of single quotes made one again. It undoes {@code ESCAPE$}.
     *
     * <pre>{@code
     * PRINTLN UNESCAPE$("lamb''s lettuce")
     * --- out
     * lamb's lettuce
     * }</pre>
     */
    @Builtin(value = "UNESCAPE$", core = true)
    public static String unescape(String text) {
        return text.replace("''", "'");
    }

    /**
     * The text as the value of a URL's parameter. ASCII letters, digits and {@code -_.~} stay, a blank becomes
     * {@code +}, and every other UTF-8 byte becomes {@code %} and two hexadecimal digits.
     *
     * <pre>{@code
     * PRINTLN "/search?q=" + URLENCODE$("thé & miel")
     * --- out
     * /search?q=th%C3%A9+%26+miel
     * }</pre>
     */
    @Builtin(value = "URLENCODE$", core = true)
    public static String urlEncode(String text) {
        StringBuilder encoded = new StringBuilder();
        for (byte b : text.getBytes(StandardCharsets.UTF_8)) {
            if (b > 0 && (Character.isLetterOrDigit(b) || "-_.~".indexOf(b) >= 0)) {
                encoded.append((char) b);
            } else if (b == ' ') {
                encoded.append('+');
            } else {
                encoded.append('%').append(HEX_DIGITS.charAt((b >> 4) & 15)).append(HEX_DIGITS.charAt(b & 15));
            }
        }
        return encoded.toString();
    }

    /**
     * Undoes {@code URLENCODE$}: {@code +} becomes a blank and {@code %} with two hexadecimal digits a byte. The bytes
     * are read as UTF-8, or as Windows-1252 where they are not valid. Any other {@code %} stays.
     *
     * <pre>{@code
     * PRINTLN URLDECODE$("th%C3%A9+%26+miel+100%")
     * --- out
     * thé & miel 100%
     * }</pre>
     */
    @Builtin(value = "URLDECODE$", core = true)
    public static String urlDecode(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        int length = 0;
        int next = 0;
        while (next < bytes.length) {
            byte b = bytes[next++];
            int escaped = b == '%' && next + 1 < bytes.length ? (hex(bytes[next]) << 4) | hex(bytes[next + 1]) : -1;
            if (escaped >= 0) {
                bytes[length++] = (byte) escaped;
                next += 2;
            } else {
                bytes[length++] = b == '+' ? (byte) ' ' : b;
            }
        }
        return TextDecoding.unmarked(bytes, 0, length);
    }

    private static int hex(byte digit) {
        return digit < 0 ? -1 : Character.digit(digit, 16);
    }
}
