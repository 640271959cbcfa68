package basil.runtime.dialect.smallbasic.value;

import basil.runtime.catalogue.Support;
import basil.runtime.host.Context;
import basil.runtime.value.BasilError;
import java.util.Arrays;

/** Builds the arrays and maps that a program spells out or declares. */
public final class Literals {
    private Literals() {}

    @Support
    public static Object vector(Context context, Object... items) {
        return Matrix.of(context, Arrays.asList(items));
    }

    /** Adds to a new vector, so that a long literal need not be one expression. */
    @Support
    public static Object extend(Object vector, Object... items) {
        for (Object item : items) {
            ((Matrix) vector).add(item);
        }
        return vector;
    }

    /** Cuts a new vector into rows. */
    @Support
    public static Object inRows(Object vector, long rows) {
        Matrix matrix = (Matrix) vector;
        matrix.reshape(new long[] {matrix.lower(0), rows, matrix.lower(0), matrix.size() / rows});
        return matrix;
    }

    /** Keys and values take turns. */
    @Support
    public static Object map(Object... parts) {
        Table table = new Table();
        for (int i = 0; i < parts.length; i += 2) {
            table.put(parts[i], parts[i + 1]);
        }
        return table;
    }

    /** {@code DIM} and {@code REDIM}. Lower and upper bounds take turns, and NIL stands for the {@code OPTION BASE}. */
    @Support
    public static Object dimension(Context context, Object old, Object... limits) {
        Matrix matrix = Matrix.toChange(context, old);
        long[] shape = {Settings.of(context).base(), 0};
        shape = limits.length == 0 ? shape : new long[limits.length];
        for (int i = 0; i < limits.length; i += 2) {
            shape[i] = limits[i] instanceof Nil ? Settings.of(context).base() : Coercions.whole(limits[i]);
            long upper = Coercions.whole(limits[i + 1]);
            shape[i + 1] = Math.addExact(Math.subtractExact(upper, shape[i]), 1);
            if (shape[i + 1] < 0) {
                throw new BasilError("An array cannot run from " + shape[i] + " to " + upper);
            }
        }
        matrix.reshape(shape);
        return matrix;
    }
}
