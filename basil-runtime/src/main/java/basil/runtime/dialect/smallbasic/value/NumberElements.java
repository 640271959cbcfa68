package basil.runtime.dialect.smallbasic.value;

import basil.runtime.catalogue.Support;
import basil.runtime.host.Context;

/** {@link Elements} without boxes, for those that the compiler knows to be integers, or to be numbers and so {@link Words}. */
public final class NumberElements {
    private NumberElements() {}

    @Support
    public static long whole(Object owner, long key) {
        if (owner instanceof Table table) {
            return table.whole(table.layout().find(key));
        }
        Matrix matrix = Elements.matrix(owner);
        return matrix.whole(matrix.offset(key));
    }

    @Support
    public static long whole(Context context, Object owner, double key) {
        int index = (int) key;
        return index == key ? whole(owner, index) : whole(owner, Words.boxed(context, key));
    }

    @Support
    public static long whole(Object owner, Object key) {
        if (owner instanceof Table table) {
            return table.whole(table.layout().find(Elements.mapKey(key)));
        } else if (owner instanceof Matrix matrix && !(key instanceof String)) {
            return matrix.whole(Elements.offset(matrix, key));
        }
        return (Long) Elements.at(owner, key);
    }

    @Support
    public static double word(Context context, Object owner, long key) {
        if (owner instanceof Table table) {
            return table.word(context, table.layout().find(key));
        }
        Matrix matrix = Elements.matrix(owner);
        return matrix.word(context, matrix.offset(key));
    }

    @Support
    public static double word(Context context, Object owner, double key) {
        int index = (int) key;
        return index == key ? word(context, owner, index) : word(context, owner, Words.boxed(context, key));
    }

    @Support
    public static double word(Context context, Object owner, Object key) {
        if (owner instanceof Table table) {
            return table.word(context, table.layout().find(Elements.mapKey(key)));
        } else if (owner instanceof Matrix matrix && !(key instanceof String)) {
            return matrix.word(context, Elements.offset(matrix, key));
        }
        return Words.of(context, Elements.at(owner, key));
    }

    @Support
    public static Object withWord(Context context, Object owner, long key, double word) {
        return Double.isNaN(word) && Words.isInteger(word)
                ? Elements.with(owner, key, Words.integer(context, word))
                : Elements.with(owner, key, word);
    }

    @Support
    public static Object withWord(Context context, Object owner, double key, double word) {
        return Double.isNaN(word) && Words.isInteger(word)
                ? Elements.with(context, owner, key, Words.integer(context, word))
                : Elements.with(context, owner, key, word);
    }

    @Support
    public static Object withWord(Context context, Object owner, Object key, double word) {
        return Double.isNaN(word) && Words.isInteger(word)
                ? Elements.with(owner, key, Words.integer(context, word))
                : Elements.with(owner, key, word);
    }

    @Support
    public static Object withWordCell(Context context, Object owner, long row, long column, double word) {
        return Double.isNaN(word) && Words.isInteger(word)
                ? Elements.withCell(owner, row, column, Words.integer(context, word))
                : Elements.withCell(owner, row, column, word);
    }
}
