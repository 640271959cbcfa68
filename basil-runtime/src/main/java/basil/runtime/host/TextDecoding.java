package basil.runtime.host;

import java.io.CharConversionException;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * Bytes to text: by a byte-order mark, else as UTF-8 or Windows-1252, whichever {@link Utf8Evidence} favours. A stray
 * byte in UTF-8 is read as Windows-1252.
 */
public final class TextDecoding {
    /** Windows-1252 from 0x80 to 0x9F. Its five gaps keep their own numbers, so that no byte is lost. */
    private static final String WINDOWS_1252 = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";

    /** The Ctrl-Z with which DOS ends a text. */
    public static final char END_MARK = 0x1A;

    private static final char REPLACEMENT = '\uFFFD';

    private TextDecoding() {}

    /** A whole file, without the marks at its start and its end. */
    public static String decode(byte[] bytes) {
        return withoutEndMark(withoutStartMark(bytes));
    }

    /** The same, strictly in an encoding if one is named. */
    public static String decode(byte[] bytes, @Nullable TextEncoding encoding) throws CharConversionException {
        return encoding == null ? decode(bytes) : encoding.decode(bytes);
    }

    static String withoutEndMark(String text) {
        return !text.isEmpty() && text.charAt(text.length() - 1) == END_MARK
                ? text.substring(0, text.length() - 1)
                : text;
    }

    /** The text with each CR LF and lone CR turned into LF. */
    public static String withLineFeeds(String text) {
        return text.replace("\r\n", "\n").replace('\r', '\n');
    }

    private static String withoutStartMark(byte[] bytes) {
        int length = bytes.length;
        if (hasUtf8Mark(bytes, 0, length)) {
            return new String(bytes, 3, length - 3, StandardCharsets.UTF_8);
        } else if (hasUtf16Mark(bytes, 0, length)) {
            return new String(bytes, StandardCharsets.UTF_16);
        }
        return unmarked(bytes, 0, length);
    }

    static boolean hasUtf8Mark(byte[] bytes, int from, int to) {
        return to - from >= 3
                && bytes[from] == (byte) 0xEF
                && bytes[from + 1] == (byte) 0xBB
                && bytes[from + 2] == (byte) 0xBF;
    }

    static boolean hasUtf16Mark(byte[] bytes, int from, int to) {
        return to - from >= 2
                && ((bytes[from] == (byte) 0xFF && bytes[from + 1] == (byte) 0xFE)
                        || (bytes[from] == (byte) 0xFE && bytes[from + 1] == (byte) 0xFF));
    }

    /** Decodes bytes that have no mark. */
    public static String unmarked(byte[] bytes, int from, int to) {
        String text = new String(bytes, from, to - from, StandardCharsets.UTF_8);
        return text.indexOf(REPLACEMENT) < 0
                ? text
                : mixed(bytes, from, to, Utf8Evidence.balance(bytes, from, to) >= 0);
    }

    /** Decodes a line of a file, of which it is known whether it is UTF-8 on the whole. */
    static String line(byte[] bytes, int from, int to, boolean isInUtf8File) {
        String text = isInUtf8File ? new String(bytes, from, to - from, StandardCharsets.UTF_8) : null;
        return text != null && text.indexOf(REPLACEMENT) < 0 ? text : mixed(bytes, from, to, isInUtf8File);
    }

    /** Whether a line of a Windows-1252 file is UTF-8 all the same, as when another program has appended it. */
    static boolean isUtf8Line(byte[] bytes, int from, int to) {
        return Utf8Evidence.balance(bytes, from, to) > 0;
    }

    /** Where the line that holds {@code from} ends. */
    static int lineEnd(byte[] bytes, int from, int to) {
        int end = from;
        while (end < to && !isLineBreak(bytes[end])) {
            end++;
        }
        return end;
    }

    static boolean isLineBreak(byte code) {
        return code == '\n' || code == '\r';
    }

    private static String mixed(byte[] bytes, int from, int to, boolean isUtf8File) {
        char[] text = new char[to - from];
        int count = 0;
        for (int at = from; at < to; ) {
            int end = Math.min(lineEnd(bytes, at, to) + 1, to);
            boolean isUtf8 = isUtf8File || isUtf8Line(bytes, at, end);
            while (at < end) {
                int length = isUtf8 ? Utf8Evidence.sequenceLength(bytes, at, end) : 0;
                if (length > 1) {
                    count += Character.toChars(codePoint(bytes, at, length), text, count);
                    at += length;
                } else {
                    text[count++] = windows1252(bytes[at++] & 0xFF);
                }
            }
        }
        return new String(text, 0, count);
    }

    /** The character of a valid UTF-8 sequence of two bytes or more. */
    static int codePoint(byte[] bytes, int at, int length) {
        int codePoint = bytes[at] & (0x7F >> length);
        for (int i = 1; i < length; i++) {
            codePoint = (codePoint << 6) | (bytes[at + i] & 0x3F);
        }
        return codePoint;
    }

    public static char windows1252(int code) {
        return code >= 0x80 && code < 0xA0 ? WINDOWS_1252.charAt(code - 0x80) : (char) code;
    }
}
