package basil.runtime.dialect.tele;

import basil.runtime.catalogue.Builtin;
import basil.runtime.catalogue.Pure;
import basil.runtime.host.TextDecoding;
import basil.runtime.value.BasilError;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.HexFormat;
import java.util.StringJoiner;

/** Digests and encodings, all of a string's bytes in UTF-8. */
@Pure
public final class Encodings {
    private static final int UU_LINE = 45;

    private Encodings() {}

    /**
     * The MD5 digest, in hexadecimal.
     *
     * <pre>{@code
     * 10 PRINT TH_MD5HEX$("")
     * --- out
     * d41d8cd98f00b204e9800998ecf8427e
     * }</pre>
     */
    @Builtin(value = "TH_MD5HEX$", dialects = "tele")
    public static String digestInHex(String text) {
        return HexFormat.of().formatHex(digest(text));
    }

    /**
     * The MD5 digest, in Base64 without padding.
     *
     * <pre>{@code
     * 10 PRINT TH_MD5BASE64$("")
     * --- out
     * 1B2M2Y8AsgTpgAmY7PhCfg
     * }</pre>
     */
    @Builtin(value = "TH_MD5BASE64$", dialects = "tele")
    public static String digestInBase64(String text) {
        return Base64.getEncoder().withoutPadding().encodeToString(digest(text));
    }

    /**
     * The string that is given in Base64. Characters that are not Base64 are skipped.
     *
     * <pre>{@code
     * 10 PRINT TH_B64D$("c2FnZQ==")
     * --- out
     * sage
     * }</pre>
     */
    @Builtin(value = "TH_B64D$", dialects = "tele")
    public static String fromBase64(String base64) {
        String digits = base64.replaceAll("[^A-Za-z0-9+/]", "");
        return textOf(Base64.getDecoder()
                .decode(digits.substring(0, digits.length() - (digits.length() % 4 == 1 ? 1 : 0))));
    }

    /**
     * The string uuencoded, with a line for each 45 bytes.
     *
     * <pre>{@code
     * 10 PRINT TH_UUE$("Cat")
     * --- out
     * #0V%T
     * }</pre>
     */
    @Builtin(value = "TH_UUE$", dialects = "tele")
    public static String toUu(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        StringJoiner lines = new StringJoiner("\n");
        for (int start = 0; start < bytes.length; start += UU_LINE) {
            int end = Math.min(bytes.length, start + UU_LINE);
            StringBuilder line = new StringBuilder().append(uuDigit(end - start));
            for (int i = start; i < end; i += 3) {
                int bits = 0;
                for (int j = i; j < i + 3; j++) {
                    bits = (bits << 8) | (j < end ? bytes[j] & 0xFF : 0);
                }
                for (int shift = 18; shift >= 0; shift -= 6) {
                    line.append(uuDigit((bits >> shift) & 63));
                }
            }
            lines.add(line);
        }
        return lines.toString();
    }

    /**
     * The string that is given uuencoded.
     *
     * <pre>{@code
     * 10 PRINT TH_UUD$("#0V%T")
     * --- out
     * Cat
     * }</pre>
     */
    @Builtin(value = "TH_UUD$", dialects = "tele")
    public static String fromUu(String lines) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (String line : lines.lines().toList()) {
            for (int i = 0; i < uuValue(line, 0); i++) {
                int first = 1 + i / 3 * 4 + i % 3;
                bytes.write(((uuValue(line, first) << 6) | uuValue(line, first + 1)) >> (4 - 2 * (i % 3)));
            }
        }
        return textOf(bytes.toByteArray());
    }

    private static char uuDigit(int value) {
        return value == 0 ? '`' : (char) (' ' + value);
    }

    private static int uuValue(String line, int offset) {
        return offset < line.length() ? (line.charAt(offset) - ' ') & 63 : 0;
    }

    private static String textOf(byte[] bytes) {
        return TextDecoding.unmarked(bytes, 0, bytes.length);
    }

    private static byte[] digest(String text) {
        try {
            return MessageDigest.getInstance("MD5").digest(text.getBytes(StandardCharsets.UTF_8));
        } catch (NoSuchAlgorithmException e) {
            throw new BasilError("This Java runtime has no MD5");
        }
    }
}
