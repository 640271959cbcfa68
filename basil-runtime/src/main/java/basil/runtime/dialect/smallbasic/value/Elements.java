package basil.runtime.dialect.smallbasic.value;

import basil.runtime.catalogue.Support;
import basil.runtime.host.Context;
import basil.runtime.value.BasilError;

/** Reading and writing the elements of arrays and maps. A write gives the container to store in the variable. A
 * key that is a double may be a {@linkplain Words#key word}. */
public final class Elements {
    private Elements() {}

    /** Several indices as one key. */
    private static final class Subscripts {
        private final long[] indices;

        Subscripts(long[] indices) {
            this.indices = indices;
        }
    }

    /** The same for three, which the JIT can keep in registers. */
    private static final class Triple {
        private final long plane;
        private final long row;
        private final long column;

        Triple(long plane, long row, long column) {
            this.plane = plane;
            this.row = row;
            this.column = column;
        }
    }

    @Support
    public static Object subscripts(long plane, long row, long column) {
        return new Triple(plane, row, column);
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
        if (owner instanceof Table table) {
            return table.load(table.layout().find(key));
        }
        Matrix matrix = matrix(owner);
        return matrix.get(matrix.offset(key));
    }

    @Support
    public static Object at(Context context, Object owner, double key) {
        int whole = (int) key;
        return whole == key ? at(owner, whole) : at(owner, Words.boxed(context, key));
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
        if (owner instanceof Matrix matrix && matrix.isOwned()) {
            matrix.set(matrix.offset(key), value);
            return owner;
        } else if (owner instanceof Table table && table.isOwned()) {
            table.set(table.claim(key), value);
            return owner;
        }
        return with(owner, (Object) key, (Object) value);
    }

    @Support
    public static Object with(Object owner, long key, double value) {
        if (owner instanceof Matrix matrix && matrix.isOwned()) {
            matrix.set(matrix.offset(key), value);
            return owner;
        } else if (owner instanceof Table table && table.isOwned()) {
            table.set(table.claim(key), value);
            return owner;
        }
        return with(owner, (Object) key, (Object) value);
    }

    @Support
    public static Object with(Object owner, long key, Object value) {
        if (owner instanceof Matrix matrix && matrix.isOwned()) {
            matrix.set(matrix.offset(key), value);
            return owner;
        } else if (owner instanceof Table table && table.isOwned()) {
            table.set(table.claim(key), value);
            return owner;
        }
        return with(owner, (Object) key, value);
    }

    @Support
    public static Object with(Context context, Object owner, double key, long value) {
        int whole = (int) key;
        return whole == key ? with(owner, whole, value) : with(owner, (Object) Words.boxed(context, key), value);
    }

    @Support
    public static Object with(Context context, Object owner, double key, double value) {
        int whole = (int) key;
        return whole == key ? with(owner, whole, value) : with(owner, (Object) Words.boxed(context, key), value);
    }

    @Support
    public static Object with(Context context, Object owner, double key, Object value) {
        int whole = (int) key;
        return whole == key ? with(owner, whole, value) : with(owner, (Object) Words.boxed(context, key), value);
    }

    @Support
    public static Object with(Object owner, Object key, long value) {
        Object owned = open(owner, key);
        if (owned instanceof Matrix matrix) {
            matrix.set(offset(matrix, key), value);
        } else {
            Table table = (Table) owned;
            table.set(table.claim(mapKey(key)), value);
        }
        return owned;
    }

    @Support
    public static Object with(Object owner, Object key, double value) {
        Object owned = open(owner, key);
        if (owned instanceof Matrix matrix) {
            matrix.set(offset(matrix, key), value);
        } else {
            Table table = (Table) owned;
            table.set(table.claim(mapKey(key)), value);
        }
        return owned;
    }

    @Support
    public static Object with(Object owner, Object key, Object value) {
        Object owned = open(owner, key);
        if (owned instanceof Matrix matrix) {
            matrix.set(offset(matrix, key), value);
        } else {
            Table table = (Table) owned;
            table.set(table.claim(mapKey(key)), value);
        }
        return owned;
    }

    @Support
    public static Object withCell(Object owner, long row, long column, long value) {
        Matrix owned = ownedMatrix(owner);
        owned.set(owned.offset(row, column), value);
        return owned;
    }

    @Support
    public static Object withCell(Object owner, long row, long column, double value) {
        Matrix owned = ownedMatrix(owner);
        owned.set(owned.offset(row, column), value);
        return owned;
    }

    @Support
    public static Object withCell(Object owner, long row, long column, Object value) {
        Matrix owned = ownedMatrix(owner);
        owned.set(owned.offset(row, column), value);
        return owned;
    }

    /** The container, ready to be changed at a key. A name makes a map of what is not yet one. */
    @Support
    public static Object open(Object owner, Object key) {
        if (owner instanceof Table table) {
            return table.owned();
        }
        return isName(key) && becomesMap(owner) ? new Table() : ownedMatrix(owner);
    }

    /** Opens the element of an open container in turn. */
    @Support
    public static Object openAt(Object owner, long key, Object innerKey) {
        Object old = at(owner, key);
        Object inner = open(old, innerKey);
        if (!isSame(old, inner)) {
            with(owner, key, inner);
        }
        return inner;
    }

    @Support
    public static Object openAt(Context context, Object owner, double key, Object innerKey) {
        int whole = (int) key;
        return whole == key ? openAt(owner, whole, innerKey) : openAt(owner, Words.boxed(context, key), innerKey);
    }

    @Support
    public static Object openAt(Object owner, Object key, Object innerKey) {
        Object old = at(owner, key);
        Object inner = open(old, innerKey);
        if (!isSame(old, inner)) {
            with(owner, key, inner);
        }
        return inner;
    }

    /** Whether a write has given back the container that it was given. */
    @Support
    @SuppressWarnings("ReferenceEquality") // A copy is equal, and is what this must tell apart.
    public static boolean isSame(Object before, Object after) {
        return before == after;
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

    /** Whether a key is a text that spells no number. */
    public static boolean isName(Object key) {
        return key instanceof String text && (startsWithLetter(text) || Numerals.parse(text) == null);
    }

    private static boolean startsWithLetter(String text) {
        return !text.isEmpty() && text.charAt(0) >= 'A' && text.charAt(0) <= 'z';
    }

    static boolean becomesMap(Object value) {
        return !(value instanceof Matrix matrix) || matrix.size() == 0;
    }

    static BasilError nameAsIndex(Object name) {
        return Faults.expected("a number as the index of an array", name);
    }

    static Object mapKey(Object key) {
        if (key instanceof Subscripts || key instanceof Triple) {
            throw new BasilError("A map takes one key, not several");
        }
        return key;
    }

    static int offset(Matrix matrix, Object key) {
        if (key instanceof Triple at) {
            return matrix.offset(at.plane, at.row, at.column);
        } else if (isName(key)) {
            throw nameAsIndex(key);
        }
        return key instanceof Subscripts several ? matrix.offset(several.indices) : matrix.offset(Coercions.whole(key));
    }

    private static Matrix ownedMatrix(Object owner) {
        Matrix matrix = matrix(owner);
        return matrix.isOwned() ? matrix : matrix.copy();
    }

    static Matrix matrix(Object owner) {
        if (owner instanceof Matrix matrix) {
            return matrix;
        }
        throw notAnArray(owner);
    }

    private static BasilError notAnArray(Object owner) {
        return owner instanceof Table ? new BasilError("A map takes one key, not several") : Faults.notAnArray(owner);
    }
}
