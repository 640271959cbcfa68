package basil.runtime.dialect.smallbasic.value;

import basil.runtime.catalogue.Support;
import basil.runtime.value.Conversions;

/** Conversions of a value to what an operator or a built-in needs. */
public final class Coercions {
    private Coercions() {}

    /** Text counts as the number that it starts with. */
    @Support
    public static Number number(Object value) {
        if (value instanceof Number number) {
            return number;
        } else if (value instanceof String text) {
            return Numerals.leading(text);
        } else if (value instanceof Nil) {
            return 0L;
        }
        throw Faults.expected("a number", value);
    }

    @Support
    public static double real(Object value) {
        return value instanceof Double real
                ? real
                : value instanceof Long whole ? (double) whole : number(value).doubleValue();
    }

    @Support
    public static long whole(Object value) {
        return value instanceof Long whole ? whole : Conversions.toInt(number(value));
    }

    @Support
    public static boolean isTrue(long value) {
        return value != 0;
    }

    @Support
    public static boolean isTrue(double value) {
        return value != 0;
    }

    @Support
    public static boolean isTrue(Object value) {
        if (value instanceof Number number) {
            return number.doubleValue() != 0;
        } else if (value instanceof String text) {
            return !text.isEmpty();
        }
        return value instanceof Aggregate aggregate ? aggregate.size() > 0 : !(value instanceof Nil);
    }

    /** What was typed or read: a number if it spells one, and otherwise the text. */
    public static Object typed(String text) {
        Number number = Numerals.parse(text);
        return number != null ? number : text;
    }
}
