package basil.runtime.dialect.smallbasic.value;

import basil.runtime.catalogue.Support;
import basil.runtime.lib.text.NumberText;
import basil.runtime.value.Rope;

/** Appending without a copy to text that an element, a member or a boxed variable holds as a {@link Rope}. */
public final class Appending {

    /** A number that is cut short may end in this many characters that count only with the next, as in {@code 1E+.}. */
    private static final int UNFINISHED = 3;

    private Appending() {}

    /** An element as it is held, for an append. So are the next three. */
    @Support
    public static Object held(Object owner, long key) {
        return InPlace.peek(owner, key) instanceof Rope rope ? rope.kept() : Elements.at(owner, key);
    }

    @Support
    public static Object held(Object owner, Object key) {
        Object held = owner instanceof Table table
                ? table.objectAt(table.layout().find(Elements.mapKey(key)))
                : owner instanceof Matrix matrix && !(key instanceof String)
                        ? matrix.objectAt(Elements.offset(matrix, key))
                        : Nil.value();
        return held instanceof Rope rope ? rope.kept() : Elements.at(owner, key);
    }

    @Support
    public static Object heldCell(Object owner, long row, long column) {
        Matrix matrix = Elements.matrix(owner);
        int offset = matrix.offset(row, column);
        return matrix.objectAt(offset) instanceof Rope rope ? rope.kept() : matrix.valueAt(offset);
    }

    @Support
    public static Object heldMember(Object owner, String name, int member) {
        return owner instanceof Table table && table.objectAt(table.layout().find(name, member)) instanceof Rope rope
                ? rope.kept()
                : Members.at(owner, name, member);
    }

    /** What a place holds, as a String or a rope. */
    @Support
    public static Object open(Object held) {
        return held instanceof Rope ? held : Notation.of(held);
    }

    /** {@link Operators#add} for what a place holds. */
    @Support
    public static Object add(Object held, Object right) {
        boolean joins = held instanceof Rope rope
                ? !(right instanceof Number) || isProse(rope.head())
                : held instanceof String text && (!(right instanceof Number) || Numerals.parse(text) == null);
        return joins ? Rope.append(held, Notation.of(right)) : Operators.add(Aggregate.flat(held), right);
    }

    /** Whether no text that starts like this spells a number. */
    private static boolean isProse(String head) {
        String bare = head.strip();
        return Numerals.end(bare, NumberText.skipSign(bare, 0)) + UNFINISHED < bare.length();
    }
}
