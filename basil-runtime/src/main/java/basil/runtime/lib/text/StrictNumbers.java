package basil.runtime.lib.text;

import basil.runtime.catalogue.Builtin;
import basil.runtime.value.BasilError;
import basil.runtime.value.Values;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers as people write them. The JDK's {@code DecimalFormat} lets a group separator pass anywhere. */
public final class StrictNumbers {
    private static final Pattern WITH_POINT = numeral('.', ',');
    private static final Pattern WITH_COMMA = numeral(',', '.');

    private StrictNumbers() {}

    /**
     * The number that a whole text spells, as a Float. It raises for any other text, an empty one included.
     * {@code decimalMark$} is {@code "."}, as it is if left out, or {@code ","}.
     *
     * <p>The number may have white space around it, a sign and an exponent. The digits before the mark may be in groups
     * of three, with one kind of separator between them: the other mark, a space or an apostrophe.
     *
     * <pre>{@code
     * PRINTLN TONUMBER("1,234.5")
     * PRINTLN TONUMBER("1234,5", ",") + TONUMBER("1.000", ",")
     * TRY
     *   PRINTLN TONUMBER("1234,5")
     * CATCH e$
     *   PRINTLN e$
     * END TRY
     * --- out
     * 1234.5
     * 2234.5
     * TONUMBER cannot read "1234,5": it is a number only with "," as the decimal mark
     * }</pre>
     */
    @Builtin("TONUMBER")
    public static double toNumber(String text) {
        return toNumber(text, ".");
    }

    @Builtin("TONUMBER")
    public static double toNumber(String text, String decimalMark) {
        boolean hasPoint = decimalMark.equals(".");
        if (!hasPoint && !decimalMark.equals(",")) {
            throw BasilError.expectedBy("TONUMBER", "\".\" or \",\" as the decimal mark", decimalMark);
        }
        Matcher numeral = (hasPoint ? WITH_POINT : WITH_COMMA).matcher(text);
        if (!numeral.matches()) {
            throw refusal(
                    text,
                    (hasPoint ? WITH_COMMA : WITH_POINT).matcher(text).matches()
                            ? "it is a number only with \"" + (hasPoint ? ',' : '.') + "\" as the decimal mark"
                            : "it is not a number such as " + (hasPoint ? "1,234.5" : "1.234,5"));
        }
        String separator = numeral.group("separator");
        String digits = separator == null
                ? numeral.group("digits")
                : numeral.group("digits").replace(separator, "");
        double magnitude = Double.parseDouble(digits.replace(',', '.'));
        if (Double.isInfinite(magnitude)) {
            throw refusal(text, "it is too large for a Float");
        }
        return numeral.group("minus") == null ? magnitude : -magnitude;
    }

    private static BasilError refusal(String text, String reason) {
        return new BasilError("TONUMBER cannot read " + Values.quote(text) + ": " + reason);
    }

    private static Pattern numeral(char mark, char otherMark) {
        String grouped =
                "[1-9]\\d{0,2}(?<separator>[" + otherMark + " \u00A0\u2009\u202F'’])\\d{3}(?:\\k<separator>\\d{3})*+";
        return Pattern.compile("[\\h\\v]*+(?:\\+|(?<minus>[-−]))?(?=[" + mark + "]?\\d)(?<digits>(?:" + grouped
                + "|\\d*+)(?:[" + mark + "]\\d*+)?(?:[eE][-+]?\\d++)?)[\\h\\v]*+");
    }
}
