package basil.runtime.dialect.smallbasic.value;

import basil.runtime.catalogue.Support;
import basil.runtime.value.BasilError;
import basil.runtime.value.Conversions;

/** Reading and writing the elements of arrays and maps. A write gives the container to store in the variable. */
public final class Elements {
    private Elements() {}

    /** Several indices as one key. */
    private static final class Subscripts {
        private final long[] indices;

        Subscripts(long[] indices) {
            this.indices = indices;
        }
    }

    @Support
    public static Object subscripts(Object... indices) {
        long[] whole = new long[indices.length];
        for (int i = 0; i < whole.length; i++) {
            whole[i] = Coercions.whole(indices[i]);
        }
        return new Subscripts(whole);
    }

    @Support
    public static Object at(Object owner, long key) {
        return owner instanceof Matrix matrix ? matrix.get(matrix.offset(key)) : at(owner, (Object) key);
    }

    @Support
    public static Object at(Object owner, double key) {
        return owner instanceof Matrix matrix
                ? matrix.get(matrix.offset(Conversions.toInt(key)))
                : at(owner, (Object) key);
    }

    @Support
    public static Object at(Object owner, Object key) {
        if (owner instanceof Table table) {
            return table.get(mapKey(key));
        } else if (isName(key) && becomesMap(owner)) {
            return 0L;
        }
        Matrix matrix = matrix(owner);
        return matrix.get(offset(matrix, key));
    }

    @Support
    public static Object cell(Object owner, long row, long column) {
        Matrix matrix = matrix(owner);
        return matrix.get(matrix.offset(row, column));
    }

    @Support
    public static Object with(Object owner, long key, long value) {
        if (!(owner instanceof Matrix matrix)) {
            return with(owner, (Object) key, (Object) value);
        }
        Matrix owned = (Matrix) matrix.owned();
        owned.set(owned.offset(key), value);
        return owned;
    }

    @Support
    public static Object with(Object owner, long key, double value) {
        if (!(owner instanceof Matrix matrix)) {
            return with(owner, (Object) key, (Object) value);
        }
        Matrix owned = (Matrix) matrix.owned();
        owned.set(owned.offset(key), value);
        return owned;
    }

    @Support
    public static Object with(Object owner, long key, Object value) {
        if (!(owner instanceof Matrix matrix)) {
            return with(owner, (Object) key, value);
        }
        Matrix owned = (Matrix) matrix.owned();
        owned.set(owned.offset(key), value);
        return owned;
    }

    @Support
    public static Object with(Object owner, Object key, Object value) {
        Object owned = open(owner, key);
        if (owned instanceof Matrix matrix) {
            matrix.set(offset(matrix, key), value);
        } else {
            ((Table) owned).put(mapKey(key), value);
        }
        return owned;
    }

    @Support
    public static Object withCell(Object owner, long row, long column, Object value) {
        Matrix owned = (Matrix) matrix(owner).owned();
        owned.set(owned.offset(row, column), value);
        return owned;
    }

    /** The container, ready to be changed at a key. A name makes a map of what is not yet one. */
    @Support
    public static Object open(Object owner, Object key) {
        if (owner instanceof Table table) {
            return table.owned();
        }
        return isName(key) && becomesMap(owner) ? new Table() : matrix(owner).owned();
    }

    /** Opens the element of an open container in turn. */
    @Support
    public static Object openAt(Object owner, Object key, Object innerKey) {
        Object inner = open(at(owner, key), innerKey);
        with(owner, key, inner);
        return inner;
    }

    /** The element for one of the {@code count} variables of {@code (a, b) = array}. */
    @Support
    public static Object unpacked(Object array, long position, long count) {
        Matrix matrix = Matrix.required("An assignment to several variables", array);
        if (matrix.size() != count) {
            throw new BasilError("Cannot assign " + matrix.size() + " elements to " + count + " variables");
        }
        return Aggregate.share(matrix.get((int) position));
    }

    private static boolean isName(Object key) {
        return key instanceof String text && Numerals.parse(text) == null;
    }

    private static boolean becomesMap(Object value) {
        return !(value instanceof Matrix matrix) || matrix.size() == 0;
    }

    private static Object mapKey(Object key) {
        if (key instanceof Subscripts) {
            throw new BasilError("A map takes one key, not several");
        }
        return key;
    }

    private static int offset(Matrix matrix, Object key) {
        if (isName(key)) {
            throw Faults.expected("a number as the index of an array", key);
        }
        return key instanceof Subscripts several ? matrix.offset(several.indices) : matrix.offset(Coercions.whole(key));
    }

    private static Matrix matrix(Object owner) {
        if (owner instanceof Matrix matrix) {
            return matrix;
        }
        throw owner instanceof Table ? new BasilError("A map takes one key, not several") : Faults.notAnArray(owner);
    }
}
