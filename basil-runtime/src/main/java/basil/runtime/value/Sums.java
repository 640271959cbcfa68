package basil.runtime.value;

import basil.runtime.catalogue.Support;
import org.jspecify.annotations.Nullable;

/** Adds up a list or an array from the left, as {@code +} would: exactly until the first Float, and in doubles from there. */
public final class Sums {
    private static final String READER = "SUM";

    private Sums() {}

    /** The sum of no items is a Float, so that the sum of a list of Floats always is one. */
    public static Number of(@Nullable Object items) {
        Object source = Sequences.checked(READER, items);
        if (source instanceof IntArray) {
            return ofInts(source);
        } else if (source instanceof FloatArray) {
            return ofFloats(source);
        }
        BasilList list = Sequences.read(READER, source);
        long exact = 0;
        int position = 0;
        for (; position < list.size() && isWhole(list, position); position++) {
            exact = Math.addExact(exact, list.atInt(position));
        }
        if (position > 0 && position == list.size()) {
            return exact;
        }
        return rest((double) exact, list, position);
    }

    /** For an array of Ints. */
    @Support
    public static long ofInts(Object array) {
        long sum = 0;
        for (long element : ((IntArray) Sequences.checked(READER, array)).data()) {
            sum = Math.addExact(sum, element);
        }
        return sum;
    }

    /** For a list or an array whose items are all Floats. */
    @Support
    public static double ofFloats(@Nullable Object items) {
        if (!(Sequences.checked(READER, items) instanceof FloatArray array)) {
            return rest(0, Sequences.read(READER, items), 0);
        }
        double sum = 0;
        for (double element : array.data()) {
            sum += element;
        }
        return sum;
    }

    private static boolean isWhole(BasilList list, int position) {
        return list.isBoxed()
                ? list.at(position) instanceof Long || list.at(position) instanceof Boolean
                : ExactItems.isInt(list, position + 1);
    }

    private static double rest(double start, BasilList list, int from) {
        double sum = start;
        for (int position = from; position < list.size(); position++) {
            if (list.isBoxed() && !Values.isNumeric(list.at(position))) {
                throw BasilError.expectedBy(READER, "a number", list.at(position));
            }
            sum += list.getAsFloat(position + 1);
        }
        return sum;
    }
}
