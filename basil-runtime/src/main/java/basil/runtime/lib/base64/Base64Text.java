package basil.runtime.lib.base64;

import basil.runtime.catalogue.Builtin;
import basil.runtime.value.BasilError;
import basil.runtime.value.Values;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;

/** The built-ins for Base64. */
public final class Base64Text {
    private Base64Text() {}

    /**
     * The Base64 of a text's UTF-8 bytes, padded and on one line.
     *
     * <pre>{@code
     * PRINTLN BASE64_ENCODE$("basil")
     * --- out
     * YmFzaWw=
     * }</pre>
     */
    @Builtin("BASE64_ENCODE$")
    public static String encode(String text) {
        return Base64.getEncoder().encodeToString(text.getBytes(StandardCharsets.UTF_8));
    }

    /**
     * The text whose UTF-8 bytes are given in Base64. White space is skipped, padding is optional, and the URL alphabet
     * with {@code -} and {@code _} works too. Any other character raises, and so do bytes that are not UTF-8.
     *
     * <pre>{@code
     * PRINTLN BASE64_DECODE$("YmFzaWw=")
     * --- out
     * basil
     * }</pre>
     */
    @Builtin("BASE64_DECODE$")
    public static String decode(String base64) {
        try {
            byte[] bytes = Base64.getDecoder().decode(digits(base64));
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (IllegalArgumentException e) {
            throw malformed(base64, base64.stripTrailing().length(), "it is cut short or wrongly padded");
        } catch (CharacterCodingException e) {
            throw new BasilError("BASE64_DECODE$ found bytes that are not UTF-8 text");
        }
    }

    private static String digits(String base64) {
        StringBuilder digits = new StringBuilder(base64.length());
        for (int i = 0; i < base64.length(); i++) {
            char c = base64.charAt(i);
            if (c < 0x80 && (Character.isLetterOrDigit(c) || "+/=-_".indexOf(c) >= 0)) {
                digits.append(c == '-' ? '+' : c == '_' ? '/' : c);
            } else if (!Character.isWhitespace(c)) {
                throw malformed(base64, i, Values.quote(Character.toString(base64.codePointAt(i))) + " is not Base64");
            }
        }
        return digits.toString();
    }

    private static BasilError malformed(String base64, int position, String reason) {
        long line = 1 + base64.chars().limit(position).filter(c -> c == '\n').count();
        return new BasilError("BASE64_DECODE$ cannot read line " + line + ": " + reason);
    }
}
