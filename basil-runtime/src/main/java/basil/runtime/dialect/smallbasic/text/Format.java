package basil.runtime.dialect.smallbasic.text;

import basil.runtime.catalogue.Builtin;
import basil.runtime.dialect.smallbasic.data.Inspection;
import basil.runtime.dialect.smallbasic.value.Coercions;
import basil.runtime.dialect.smallbasic.value.Notation;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A format of {@code FORMAT} and {@code PRINT USING}: fields, which values fill in turn, and the text around them. */
public final class Format {
    private static final Pattern FIELD = Pattern.compile(
            "[&!]|\\\\[^\\\\]*\\\\|[+-]?(?=\\.?[#0])(?:[#0]|,(?=[#0]))*+(?:\\.[#0]+)?(?:\\^+|[+-](?![#0]))?");

    private final List<String> fields = new ArrayList<>();
    /** What stands before each field, and last what stands after them all. */
    private final List<String> literals = new ArrayList<>();

    public Format(String format) {
        Matcher field = FIELD.matcher(format);
        StringBuilder literal = new StringBuilder();
        int at = 0;
        while (at < format.length()) {
            if (field.region(at, format.length()).lookingAt()) {
                literals.add(literal.toString());
                literal.setLength(0);
                fields.add(field.group());
                at = field.end();
            } else {
                at += format.charAt(at) == '_' && at + 1 < format.length() ? 1 : 0;
                literal.append(format.charAt(at++));
            }
        }
        literals.add(literal.toString());
    }

    /**
     * A value in a format. In a number {@code #} is a digit or a blank, {@code 0} a digit or a zero, {@code .} the
     * point, {@code ,} a separator, {@code +} the sign, {@code -} a minus or a blank, and {@code ^} asks for an
     * exponent; one that does not fit shows stars. For text {@code &} is all of it, {@code !} its first character, and
     * two backslashes with the blanks between them are so many characters. {@code _} takes the next character
     * literally.
     *
     * <pre>{@code
     * print format("#,###.00", 1234.5); format(" (!)", "kg")
     * --- out
     * 1,234.50 (k)
     * }</pre>
     */
    @Builtin(value = "FORMAT", dialects = "smallbasic")
    public static String format(String format, Object value) {
        return new Format(format).fill(0, value);
    }

    /** The value at a position of a list, with the text that follows its field and, for the first field, precedes it. */
    public String fill(int position, Object value) {
        if (fields.isEmpty()) {
            return literals.get(0);
        }
        int index = position % fields.size();
        return (index == 0 ? literals.get(0) : "") + filled(fields.get(index), value) + literals.get(index + 1);
    }

    private static String filled(String field, Object value) {
        if ("&!\\".indexOf(field.charAt(0)) < 0) {
            return Inspection.isNumber(value) ? NumberField.fill(field, Coercions.number(value)) : Notation.of(value);
        } else if (field.equals("&")) {
            return Notation.of(value);
        }
        int[] codes = Notation.of(value).codePoints().toArray();
        StringBuilder out = new StringBuilder();
        int next = 0;
        for (int i = 0; i < field.length(); i++) {
            boolean isPlace = field.length() == 1 || field.charAt(i) == ' ' || field.charAt(i) == '\\';
            out.appendCodePoint(!isPlace ? field.charAt(i) : next < codes.length ? codes[next++] : ' ');
        }
        return out.toString();
    }
}
