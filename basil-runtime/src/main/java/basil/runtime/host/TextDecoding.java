package basil.runtime.host;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Bytes to text: by a byte-order mark, else as UTF-8 if that is valid, else as Windows-1252. */
public final class TextDecoding {
    /** Windows-1252 from 0x80 to 0x9F. Its five gaps keep their own numbers, so that no byte is lost. */
    private static final String WINDOWS_1252 = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";

    /** The Ctrl-Z with which DOS ends a text. */
    public static final char END_MARK = 0x1A;

    private TextDecoding() {}

    /** A whole file, without the marks at its start and its end. */
    public static String decode(byte[] bytes) {
        String text = withoutStartMark(bytes);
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
        if (text.indexOf('\uFFFD') < 0) {
            return text;
        }
        // The replacement character may really be there, and then the text encodes to the same bytes.
        byte[] again = text.getBytes(StandardCharsets.UTF_8);
        if (Arrays.equals(again, 0, again.length, bytes, from, to)) {
            return text;
        }
        char[] characters = new char[to - from];
        for (int i = from; i < to; i++) {
            characters[i - from] = windows1252(bytes[i] & 0xFF);
        }
        return new String(characters);
    }

    public static char windows1252(int code) {
        return code >= 0x80 && code < 0xA0 ? WINDOWS_1252.charAt(code - 0x80) : (char) code;
    }
}
