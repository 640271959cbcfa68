package basil.runtime.value;

import basil.runtime.catalogue.Support;
import org.jspecify.annotations.Nullable;

/**
 * What optimised code needs to hold a Float without a box in a variable that can also hold something else. Such a
 * variable is a pair of a reference and a double. The reference is {@link #mark} while the double is the value.
 */
public final class Unboxed {
    private static final Object MARK = new Object();

    private Unboxed() {}

    @Support
    public static Object mark() {
        return MARK;
    }

    /** The reference of the pair that holds a value. */
    @Support
    public static @Nullable Object referenceFor(@Nullable Object value) {
        return value instanceof Double ? MARK : value;
    }

    /** The double of the pair that holds a value. */
    @Support
    public static double numberFor(@Nullable Object value) {
        return value instanceof Double number ? number : 0;
    }

    /** The same for a value that may also be the reference of another pair. */
    @Support
    public static double numberFor(@Nullable Object reference, double number) {
        return reference == MARK ? number : numberFor(reference);
    }

    @Support
    public static @Nullable Object value(@Nullable Object reference, double number) {
        return reference == MARK ? Double.valueOf(number) : reference;
    }

    /** Whether a pair equals a value that is no number. */
    @Support
    public static boolean equal(@Nullable Object reference, @Nullable Object other) {
        return reference != MARK && Comparison.equal(reference, other);
    }

    @Support
    public static double toFloat(@Nullable Object reference, double number) {
        return reference == MARK ? number : Conversions.toFloat(reference);
    }
}
