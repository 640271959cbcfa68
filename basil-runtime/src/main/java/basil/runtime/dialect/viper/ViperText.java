package basil.runtime.dialect.viper;

import basil.runtime.catalogue.Builtin;
import basil.runtime.catalogue.Pure;
import basil.runtime.host.Context;
import basil.runtime.lib.text.Substrings;
import java.nio.charset.StandardCharsets;

/** Viper's string functions, which know only ASCII letters and blanks. */
@Pure
public final class ViperText {
    private ViperText() {}

    /**
     * So many characters from {@code start}, which counts from 1, or all the rest. A start outside the string gives
     * {@code ""}.
     *
     * <pre>{@code
     * 10 PRINT MID$("FENNEL", 3, 2); "<"; MID$("FENNEL", 0); ">"
     * --- out
     * NN<>
     * }</pre>
     */
    @Builtin(value = "MID$", dialects = "viper")
    public static String middle(Context context, String text, long start, long count) {
        return start < 1 ? "" : Substrings.middle(context, text, start, count);
    }

    @Builtin(value = "MID$", dialects = "viper")
    public static String middle(Context context, String text, long start) {
        return middle(context, text, start, Long.MAX_VALUE);
    }

    /**
     * The string without blanks and tabs at its start.
     *
     * <pre>{@code
     * 10 PRINT "<"; LTRIM$(" MINT "); ">"
     * --- out
     * <MINT >
     * }</pre>
     */
    @Builtin(value = "LTRIM$", dialects = "viper")
    public static String trimStart(String text) {
        int start = 0;
        while (start < text.length() && isBlank(text.charAt(start))) {
            start++;
        }
        return text.substring(start);
    }

    /**
     * The string without blanks and tabs at its end.
     *
     * <pre>{@code
     * 10 PRINT "<"; RTRIM$(" MINT "); ">"
     * --- out
     * < MINT>
     * }</pre>
     */
    @Builtin(value = "RTRIM$", dialects = "viper")
    public static String trimEnd(String text) {
        int end = text.length();
        while (end > 0 && isBlank(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(0, end);
    }

    /**
     * The string without blanks and tabs at either end.
     *
     * <pre>{@code
     * 10 PRINT "<"; TRIM$(" MINT "); ">"
     * --- out
     * <MINT>
     * }</pre>
     */
    @Builtin(value = "TRIM$", dialects = "viper")
    public static String trim(String text) {
        return trimStart(trimEnd(text));
    }

    /**
     * The string with {@code a} to {@code z} in upper case.
     *
     * <pre>{@code
     * 10 PRINT UCASE$("purée")
     * --- out
     * PURéE
     * }</pre>
     */
    @Builtin(value = "UCASE$", dialects = "viper")
    public static String upper(String text) {
        return shifted(text, 'a', 'A');
    }

    /**
     * The string with {@code A} to {@code Z} in lower case.
     *
     * <pre>{@code
     * 10 PRINT LCASE$("PURÉE")
     * --- out
     * purÉe
     * }</pre>
     */
    @Builtin(value = "LCASE$", dialects = "viper")
    public static String lower(String text) {
        return shifted(text, 'A', 'a');
    }

    /**
     * The first byte of the string in UTF-8, or 0 if it is empty.
     *
     * <pre>{@code
     * 10 PRINT ASC("Z"); " "; ASC("é")
     * --- out
     * 90 195
     * }</pre>
     */
    @Builtin(value = "ASC", dialects = "viper")
    public static int firstByte(String text) {
        return text.isEmpty() ? 0 : Character.toString(text.codePointAt(0)).getBytes(StandardCharsets.UTF_8)[0] & 0xFF;
    }

    private static boolean isBlank(char c) {
        return c == ' ' || c == '\t';
    }

    private static String shifted(String text, char from, char to) {
        char[] characters = text.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            if (characters[i] >= from && characters[i] < from + 26) {
                characters[i] = (char) (characters[i] - from + to);
            }
        }
        return new String(characters);
    }
}
