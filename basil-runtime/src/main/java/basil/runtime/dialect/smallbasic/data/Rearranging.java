package basil.runtime.dialect.smallbasic.data;

import basil.runtime.catalogue.Support;
import basil.runtime.dialect.smallbasic.value.Aggregate;
import basil.runtime.dialect.smallbasic.value.Coercions;
import basil.runtime.dialect.smallbasic.value.Faults;
import basil.runtime.dialect.smallbasic.value.Literals;
import basil.runtime.dialect.smallbasic.value.Matrix;
import basil.runtime.dialect.smallbasic.value.Nil;
import basil.runtime.dialect.smallbasic.value.Ordering;
import basil.runtime.dialect.smallbasic.value.References;
import basil.runtime.host.Context;
import basil.runtime.value.BasilError;
import java.util.List;

/** The statements that change or search an array. Each that changes it gives the array to store back. */
public final class Rearranging {
    private Rearranging() {}

    @Support
    public static Object append(Context context, Object array, long item) {
        Matrix matrix = Matrix.toChange(context, array);
        matrix.set(matrix.extend(), item);
        return matrix;
    }

    @Support
    public static Object append(Context context, Object array, double item) {
        Matrix matrix = Matrix.toChange(context, array);
        matrix.set(matrix.extend(), item);
        return matrix;
    }

    @Support
    public static Object append(Context context, Object array, Object... items) {
        // An array that is appended to itself must be marked before it is taken to be changed.
        for (Object item : items) {
            Aggregate.share(item);
        }
        return Literals.extend(Matrix.toChange(context, array), items);
    }

    @Support
    public static Object insert(Context context, Object array, long index, Object... items) {
        for (Object item : items) {
            Aggregate.share(item);
        }
        Matrix matrix = Matrix.toChange(context, array);
        int offset = (int) Math.max(0, Math.min(matrix.size(), index - matrix.lower(0)));
        matrix.splice(offset, 0, items.length);
        for (int i = 0; i < items.length; i++) {
            matrix.set(offset + i, items[items.length - 1 - i]);
        }
        return matrix;
    }

    @Support
    public static Object delete(Context context, Object array, long index) {
        return delete(context, array, index, 1);
    }

    @Support
    public static Object delete(Context context, Object array, long index, long count) {
        Matrix matrix = Matrix.toChange(context, Matrix.required("DELETE", array));
        long offset = index - matrix.lower(0);
        if (offset < 0 || offset >= matrix.size()) {
            throw Faults.outOfRange(index, matrix.lower(0), matrix.size());
        } else if (count < 0 || count > matrix.size() - offset) {
            throw new BasilError("DELETE cannot remove " + count + " elements from index " + index);
        }
        matrix.splice((int) offset, (int) count, 0);
        return matrix;
    }

    @Support
    public static Object sort(Context context, Object order, Object array) {
        List<Object> items = Matrix.required("SORT", array).items();
        Object[] sorted = items.toArray();
        mergeSort(order, items.toArray(), sorted, 0, sorted.length);
        Matrix matrix = Matrix.toChange(context, array);
        for (int i = 0; i < Math.min(sorted.length, matrix.size()); i++) {
            matrix.set(i, sorted[i]);
        }
        return matrix;
    }

    @Support
    public static long search(Object test, Object array, Object key) {
        Matrix matrix = Matrix.required("SEARCH", array);
        for (int i = 0; i < matrix.size(); i++) {
            if (test instanceof Nil
                    ? Ordering.equal(matrix.get(i), key)
                    : !Coercions.isTrue(References.apply(test, matrix.get(i), key))) {
                return (long) matrix.lower(0) + i;
            }
        }
        return matrix.lower(0) - 1L;
    }

    /** The JDK's sort throws if a program's comparison contradicts itself. Both arrays start with the same items. */
    private static void mergeSort(Object order, Object[] spare, Object[] target, int from, int to) {
        if (to - from < 2) {
            return;
        }
        int middle = (from + to) >>> 1;
        mergeSort(order, target, spare, from, middle);
        mergeSort(order, target, spare, middle, to);
        int left = from;
        int right = middle;
        for (int i = from; i < to; i++) {
            target[i] = left == middle || (right < to && comesAfter(order, spare[left], spare[right]))
                    ? spare[right++]
                    : spare[left++];
        }
    }

    private static boolean comesAfter(Object order, Object a, Object b) {
        return order instanceof Nil ? Ordering.greater(a, b) : Coercions.real(References.apply(order, a, b)) > 0;
    }
}
