package basil.runtime.value;

import basil.runtime.catalogue.Borrowed;
import basil.runtime.catalogue.Meaning;
import basil.runtime.catalogue.Means;
import basil.runtime.catalogue.Support;
import org.jspecify.annotations.Nullable;

/** The conversions that a sigil or a built-in's parameter applies to a value. */
public final class Conversions {
    /** The index that stands for NaN and for a number too large to be an index. */
    static final int FAR_INDEX = Integer.MIN_VALUE;

    /** The index that stands for a value that is no number. */
    static final int NO_INDEX = Integer.MIN_VALUE + 1;

    private Conversions() {}

    @Support
    @Means(Meaning.TO_INT)
    public static long toInt(double value) {
        if (value >= -0x1p63 && value < 0x1p63) {
            return (long) value;
        }
        throw BasilError.overflow();
    }

    @Support
    public static long toInt(@Borrowed @Nullable Object value) {
        if (value instanceof Long number) {
            return number;
        } else if (value instanceof Double number) {
            return toInt(number.doubleValue());
        } else if (value instanceof Boolean truth) {
            return truth ? 1 : 0;
        }
        throw BasilError.expected("a number", value);
    }

    @Support
    public static double toFloat(@Borrowed @Nullable Object value) {
        return value instanceof Double number ? number : (double) toInt(value);
    }

    @Support
    public static String toText(@Borrowed @Nullable Object value) {
        if (value instanceof String text) {
            return text;
        } else if (Values.isNumeric(value)) {
            return Text.of(value);
        }
        throw BasilError.expected("a String", value);
    }

    /** Making an index never fails: the container complains, once every operand has been evaluated. */
    @Support
    @Means(Meaning.TO_INDEX)
    public static int toIndex(long value) {
        return (int) value == value ? (int) value : FAR_INDEX;
    }

    @Support
    @Means(Meaning.TO_INDEX)
    public static int toIndex(double value) {
        return Math.abs(value) < 0x1p31 ? (int) value : FAR_INDEX;
    }

    @Support
    @Means(Meaning.TO_INDEX)
    public static int toIndex(@Borrowed @Nullable Object value) {
        if (value instanceof Long number) {
            return toIndex(number.longValue());
        } else if (value instanceof Double number) {
            return toIndex(number.doubleValue());
        }
        return value instanceof Boolean truth ? (truth ? 1 : 0) : NO_INDEX;
    }

    @Support
    public static Object toIntOrArray(@Nullable Object value) {
        return value instanceof Long || value instanceof IntArray ? value : Long.valueOf(toInt(value));
    }

    @Support
    public static Object toTextOrArray(@Nullable Object value) {
        return value instanceof StringArray ? value : toText(value);
    }

    @Support
    public static @Nullable Object intToFloat(@Nullable Object value) {
        return value instanceof Long number ? Double.valueOf(number.doubleValue()) : value;
    }

    /** The error for an index that lies outside {@code first} to {@code last}. */
    public static BasilError badIndex(int index, int first, int last) {
        if (index == NO_INDEX) {
            return new BasilError("An index must be a number");
        }
        String subject = index == FAR_INDEX ? "The index" : "Index " + index;
        String range = last < first ? "there are no elements" : first + " to " + last;
        return new BasilError(subject + " is out of bounds (" + range + ")", BasilError.SUBSCRIPT);
    }
}
