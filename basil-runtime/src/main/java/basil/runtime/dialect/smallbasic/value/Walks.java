package basil.runtime.dialect.smallbasic.value;

import basil.runtime.catalogue.Support;
import basil.runtime.host.Context;
import basil.runtime.value.BasilError;

/** What {@code FOR … IN} and {@code READ} step through. */
public final class Walks {
    private Walks() {}

    /** An array itself, the keys of a map, or the characters of a text. */
    @Support
    public static Object over(Context context, Object source) {
        if (source instanceof Matrix) {
            return source;
        }
        Matrix items = new Matrix(0, 0);
        if (source instanceof Table table) {
            for (int i = 0; i < table.size(); i++) {
                items.add(table.keyAt(i));
            }
        } else if (source instanceof String text) {
            for (int code : text.codePoints().toArray()) {
                items.add(context.codePoints().character(code));
            }
        } else if (Coercions.isTrue(source)) {
            throw Faults.expectedBy("FOR IN", "an array, a map or text", source);
        }
        return items;
    }

    /** A loop over a variable sees the changes to its array. */
    @Support
    public static Object current(Object items, Object variable) {
        return variable instanceof Matrix ? variable : items;
    }

    @Support
    public static int count(Object items) {
        return ((Matrix) items).size();
    }

    @Support
    public static Object item(Object items, long position) {
        return Aggregate.share(((Matrix) items).get((int) position));
    }

    @Support
    public static Object datum(Object data, long position) {
        if (position >= count(data)) {
            throw new BasilError("READ has run out of DATA");
        }
        return item(data, position);
    }
}
