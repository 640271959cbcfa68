package basil.runtime.value;

import basil.runtime.catalogue.Support;

/**
 * Arithmetic without boxes on the items of a list that holds both Ints and Floats. Below 2^53 a double computes what either
 * would. Any other number is NaN here, which every operation passes on, and the program then computes it again in boxes.
 */
public final class ExactItems {
    private static final double LIMIT = 0x1p53;

    private static final BasilList NO_ROW = new BasilList();

    private ExactItems() {}

    @Support
    public static double exact(double number) {
        return Math.abs(number) < LIMIT ? number : Double.NaN;
    }

    @Support
    public static boolean isKnown(double number) {
        return !Double.isNaN(number);
    }

    /** NaN too if there is no such item, or if it is boxed. */
    @Support
    public static double item(BasilList list, int index) {
        if (index < 1 || index > list.size) {
            return Double.NaN;
        } else if (list.storage == ItemStore.FLOATS) {
            double number = list.floats[list.start + index - 1];
            return ItemStore.isTagged(number) ? (double) ItemStore.payload(number) : exact(number);
        }
        return list.storage == ItemStore.INTS ? exact((double) list.ints[list.start + index - 1]) : Double.NaN;
    }

    /** An item that is a list, or an empty list that must not be changed. */
    @Support
    public static BasilList row(BasilList list, int index) {
        return index >= 1 && index <= list.size && list.get(index) instanceof BasilList row ? row : NO_ROW;
    }

    /** For an item that is known. */
    @Support
    public static boolean isInt(BasilList list, int index) {
        return list.storage == ItemStore.INTS || ItemStore.isTagged(list.floats[list.start + index - 1]);
    }

    @Support
    public static double minimum(double a, double b) {
        return Math.min(a, b);
    }

    @Support
    public static double maximum(double a, double b) {
        return Math.max(a, b);
    }

    @Support
    public static void set(BasilList list, int index, double number, boolean isInt) {
        if (isInt) {
            list.set(index, (long) number);
        } else {
            list.set(index, number);
        }
    }

    @Support
    public static void append(BasilList list, double number, boolean isInt) {
        if (isInt) {
            list.addInt((long) number);
        } else {
            list.addFloat(number);
        }
    }
}
