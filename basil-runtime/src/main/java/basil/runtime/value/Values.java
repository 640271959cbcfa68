package basil.runtime.value;

import basil.runtime.catalogue.Borrowed;
import basil.runtime.catalogue.Support;
import org.jspecify.annotations.Nullable;

/** Questions that can be asked of any value. */
public final class Values {
    private static final int LONGEST_QUOTE = 40;

    private Values() {}

    /** Whether the value is an Int or a Float. Java's other numbers are objects. */
    public static boolean isNumber(@Nullable Object value) {
        return value instanceof Double || value instanceof Long;
    }

    /** Whether the value counts as a number in arithmetic. */
    public static boolean isNumeric(@Nullable Object value) {
        return isNumber(value) || value instanceof Boolean;
    }

    /** The name that {@code TYPE$} gives. */
    public static String typeName(@Nullable Object value) {
        if (value == null) {
            return "Null";
        } else if (value instanceof Long) {
            return "Int";
        } else if (value instanceof Double) {
            return "Float";
        } else if (value instanceof String) {
            return "String";
        } else if (value instanceof Boolean) {
            return "Bool";
        } else if (value instanceof BasilArray) {
            return "Array";
        } else if (value instanceof BasilList) {
            return "List";
        } else if (value instanceof DictValue || value instanceof RecordValue) {
            return "Dict";
        }
        return value instanceof FunctionValue ? "Function" : "Object";
    }

    /** A phrase for error messages, such as {@code the String "x"} or {@code a List}. */
    public static String describe(@Nullable Object value) {
        if (value == null) {
            return "NULL";
        } else if (value instanceof String text) {
            return "the String " + quote(text);
        } else if (isNumeric(value)) {
            return "the " + typeName(value) + " " + Text.of(value);
        } else if (value instanceof BasilObject object) {
            return (object instanceof RecordValue ? "a record of type " : "an object of type ")
                    + object.members().typeName();
        } else if (value instanceof BasilArray array) {
            return "an array of " + array.elementPlural();
        }
        return Foreign.isJava(value) ? Foreign.objects().phrase(value) : "a " + typeName(value);
    }

    /** Text in quotes for an error message, cut short if it is long. */
    public static String quote(String text) {
        boolean isLong = text.codePointCount(0, text.length()) > LONGEST_QUOTE;
        String shown = isLong ? text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "…" : text;
        return '"' + shown.replace("\n", "\\n").replace("\r", "\\r") + '"';
    }

    @Support
    public static boolean isTrue(@Borrowed @Nullable Object value) {
        if (value instanceof Boolean truth) {
            return truth;
        } else if (value instanceof Number number) {
            return number.doubleValue() != 0;
        } else if (value instanceof String text) {
            return !text.isEmpty();
        } else if (value instanceof BasilList list) {
            return list.size() > 0;
        } else if (value instanceof DictValue dict) {
            return dict.size() > 0;
        }
        return value != null;
    }

    /** Whether parentheses after the value mean something. */
    @Support
    public static boolean isApplicable(@Borrowed @Nullable Object value) {
        return value instanceof BasilArray || value instanceof FunctionValue;
    }
}
