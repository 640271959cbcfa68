package basil.runtime.dialect.smallbasic.value;

import basil.runtime.catalogue.Support;
import basil.runtime.host.Context;

/**
 * {@link Elements} and {@link NumberElements} for a constant key that is a name. The compiler gives each {@linkplain MemberCodes a code},
 * under which a {@link Layout} remembers its position. A write also takes the program's {@link Layouts}.
 */
public final class Members {
    private Members() {}

    @Support
    public static Object at(Object owner, String name, int member) {
        return owner instanceof Table table ? table.load(table.layout().find(name, member)) : outsideMap(owner, name);
    }

    @Support
    public static long whole(Object owner, String name, int member) {
        return owner instanceof Table table ? table.whole(name, member) : outsideMap(owner, name);
    }

    @Support
    public static double word(Context context, Object owner, String name, int member) {
        return owner instanceof Table table
                ? table.word(context, name, member)
                : Words.of(context, outsideMap(owner, name));
    }

    @Support
    public static double real(Context context, Object owner, String name, int member) {
        return owner instanceof Table table ? table.real(context, name, member) : (double) outsideMap(owner, name);
    }

    @Support
    public static Object with(Object owner, String name, int member, Object layouts, long value) {
        Table table = open(owner, name);
        table.set(table.claim(layouts, name, member), value);
        return table;
    }

    @Support
    public static Object with(Object owner, String name, int member, Object layouts, double value) {
        Table table = open(owner, name);
        table.set(table.claim(layouts, name, member), value);
        return table;
    }

    @Support
    public static Object with(Object owner, String name, int member, Object layouts, Object value) {
        Table table = open(owner, name);
        table.set(table.claim(layouts, name, member), value);
        return table;
    }

    @Support
    public static Object withWord(Context context, Object owner, String name, int member, Object layouts, double word) {
        return Double.isNaN(word) && Words.isInteger(word)
                ? with(owner, name, member, layouts, Words.integer(context, word))
                : with(owner, name, member, layouts, word);
    }

    @Support
    public static Object openAt(Object owner, String name, int member, Object layouts, Object innerKey) {
        Object old = at(owner, name, member);
        Object inner = Elements.open(old, innerKey);
        if (!Elements.isSame(old, inner)) {
            with(owner, name, member, layouts, inner);
        }
        return inner;
    }

    private static Table open(Object owner, String name) {
        if (owner instanceof Table table) {
            return table.isOwned() ? table : table.copy();
        }
        outsideMap(owner, name);
        return new Table();
    }

    /** Whatever would become a map has no members yet, and any other array refuses a name. */
    private static long outsideMap(Object owner, String name) {
        if (!Elements.becomesMap(owner)) {
            throw Elements.nameAsIndex(name);
        }
        return 0;
    }
}
