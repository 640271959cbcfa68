package basil.runtime.interop;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The Java boxes that one Basil value may have come from. To Java, no two of them are equal. */
final class Boxes {
    static final List<Class<?>> ALL =
            List.of(Integer.class, Long.class, Short.class, Byte.class, Double.class, Float.class, Character.class);

    private Boxes() {}

    static boolean hasSeveral(@Nullable Object value) {
        return value instanceof Long || value instanceof Double || (value instanceof String text && text.length() == 1);
    }

    /** The value in a box of this class; null if none would come back to Basil as an equal value. */
    static @Nullable Object as(Object value, Class<?> box) {
        if (value.getClass() == box) {
            return value;
        } else if (value instanceof String text) {
            return box == Character.class ? (Object) text.charAt(0) : null;
        }
        Number number = (Number) value;
        long whole = number.longValue();
        double real = number.doubleValue();
        boolean isBoth = (double) whole == real && (long) real == whole && whole != Long.MAX_VALUE;
        if (box == Double.class) {
            return isBoth ? (Object) real : null;
        } else if (box == Float.class) {
            boolean fits = Double.compare(FromJava.widen((float) real), real) == 0;
            return fits && (isBoth || value instanceof Double) ? (Object) (float) real : null;
        }
        return isBoth || value instanceof Long ? whole(whole, box) : null;
    }

    private static @Nullable Object whole(long value, Class<?> box) {
        if (box == Integer.class) {
            return (int) value == value ? (Object) (int) value : null;
        } else if (box == Short.class) {
            return (short) value == value ? (Object) (short) value : null;
        } else if (box == Byte.class) {
            return (byte) value == value ? (Object) (byte) value : null;
        }
        return box == Long.class ? (Object) value : null;
    }

    /** Whether what a Java container holds is this value in some box. */
    static boolean matches(Object value, @Nullable Object held) {
        if (held == null || held.getClass() == value.getClass()) {
            return value.equals(held);
        }
        return (held instanceof Number || held instanceof Character) && held.equals(as(value, held.getClass()));
    }
}
