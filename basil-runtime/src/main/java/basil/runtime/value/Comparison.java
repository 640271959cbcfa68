package basil.runtime.value;

import basil.runtime.catalogue.Borrowed;
import basil.runtime.catalogue.Meaning;
import basil.runtime.catalogue.Means;
import basil.runtime.catalogue.Support;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Equality and order. */
public final class Comparison {
    /** Past this depth, containers are remembered so that ones that hold themselves compare in finite time. */
    private static final int UNWATCHED_DEPTH = 8;

    private int depth;
    private @Nullable IdentityHashMap<Object, Set<Object>> assumedEqual;

    private Comparison() {}

    @Support
    @Means(Meaning.TEXT_EQUAL)
    public static boolean equalText(String left, String right) {
        return left.equals(right);
    }

    @Support
    public static boolean equal(@Borrowed @Nullable Object left, @Borrowed @Nullable Object right) {
        if (left == null || right == null) {
            return left == null && right == null;
        } else if (left instanceof String text) {
            // A test for an interface is slow when it fails, so the common classes come first, here and in the library.
            return text.equals(right);
        } else if (isNumeric(left)) {
            return isNumeric(right) && order(left, right) == 0;
        } else if (left instanceof BasilList || left instanceof Keyed) {
            return new Comparison().sameContent(left, right);
        } else if (right instanceof BasilList || right instanceof Keyed) {
            return new Comparison().sameContent(right, left);
        }
        return left.equals(right);
    }

    /** Negative, zero or positive, by code point. {@code compareTo} goes by UTF-16 unit, which differs past U+D7FF. */
    @Support
    @Means(Meaning.TEXT_ORDER)
    public static int orderText(String left, String right) {
        int common = Math.min(left.length(), right.length());
        for (int i = 0; i < common; i++) {
            if (left.charAt(i) != right.charAt(i)) {
                return left.codePointAt(i) - right.codePointAt(i);
            }
        }
        return left.length() - right.length();
    }

    /** Negative, zero or positive; NaN if either side is. */
    @Support
    public static double order(@Borrowed @Nullable Object left, @Borrowed @Nullable Object right) {
        if (left instanceof String a && right instanceof String b) {
            return orderText(a, b);
        } else if (Arithmetic.areInts(left, right)) {
            return Long.compare(Conversions.toInt(left), Conversions.toInt(right));
        } else if (!isNumeric(left) || !isNumeric(right)) {
            throw incomparable(left, right);
        }
        double a = Conversions.toFloat(left);
        double b = Conversions.toFloat(right);
        return a == b ? 0 : a - b;
    }

    private static boolean isNumeric(@Nullable Object value) {
        return Values.isNumeric(value);
    }

    private boolean sameContent(@Nullable Object left, @Nullable Object right) {
        if (left instanceof BasilList a) {
            return Foreign.readable(right) instanceof BasilList b
                    && a.size() == b.size()
                    && (isAssumed(a, b) || sameItems(a, b));
        } else if (left instanceof Keyed a) {
            // The keys of a Java map count as text, unless the dictionary has numbers to compare them with.
            boolean hasNumbers = a instanceof DictValue dict && dict.hasNumberKeys();
            Object other =
                    hasNumbers && right instanceof Map ? Foreign.objects().dictionary(right) : right;
            return Foreign.readable(other) instanceof Keyed b
                    && a.size() == b.size()
                    && (isAssumed(a, b) || sameEntries(a, b));
        }
        return equal(left, right);
    }

    private boolean isAssumed(Object left, Object right) {
        if (depth < UNWATCHED_DEPTH && assumedEqual == null) {
            return false;
        }
        if (assumedEqual == null) {
            assumedEqual = new IdentityHashMap<>();
        }
        return !assumedEqual
                .computeIfAbsent(left, unused -> Collections.newSetFromMap(new IdentityHashMap<>()))
                .add(right);
    }

    private boolean sameItems(BasilList left, BasilList right) {
        depth++;
        for (int i = 1; i <= left.size(); i++) {
            if (!sameContent(left.get(i), right.get(i))) {
                return false;
            }
        }
        depth--;
        return true;
    }

    private boolean sameEntries(Keyed left, Keyed right) {
        depth++;
        for (Object key : left.keys()) {
            if (!right.hasKey(key) || !sameContent(left.get(key), right.get(key))) {
                return false;
            }
        }
        depth--;
        return true;
    }

    private static BasilError incomparable(@Nullable Object left, @Nullable Object right) {
        boolean mixesText =
                (left instanceof String && isNumeric(right)) || (right instanceof String && isNumeric(left));
        return new BasilError("Cannot compare " + Values.describe(left) + " with " + Values.describe(right))
                .hinting(mixesText ? BasilError.READ_WITH_VAL : "");
    }
}
