package basil.runtime.dialect.smallbasic.value;

import basil.runtime.host.Context;
import java.util.Arrays;

/**
 * The values of a map, by their positions in its {@link Layout}. No number is boxed. A member that lies in
 * {@linkplain MemberCodes its slot} and holds a number is read by one test of a bit and one load. A map extends this rather than
 * holding one, which saves a load on every access.
 */
public abstract sealed class ValueStore extends Aggregate permits Table {
    private static final long[] NO_WORDS = {};
    private static final Object[] NO_OBJECTS = {};
    private static final Object ZERO = 0L;

    Layout layout;

    /** The bits of the members that lie in their slots and hold an integer, which is then in {@code words} as it is. */
    private long wholes;

    /** The same for those that hold a real. */
    private long reals;

    /** Otherwise the bits of {@link Words}, none of them parked. A value is an object if it is past the end or has no word here. */
    private long[] words = NO_WORDS;

    private Object[] objects = NO_OBJECTS;

    ValueStore(Layout layout) {
        this.layout = layout;
    }

    /** An absent key reads as 0, here and in the other reads. */
    final Object load(int position) {
        if (position == Layout.ABSENT) {
            return ZERO;
        } else if (isObject(position)) {
            return flat(objects[position]);
        }
        long bits = words[position];
        if (isPlainInteger(position)) {
            return bits;
        } else if (Words.isSmall(bits)) {
            return Words.payload(bits);
        }
        return Double.longBitsToDouble(bits);
    }

    /** A value that is known to be an integer. */
    final long whole(int position) {
        if (position == Layout.ABSENT) {
            return 0;
        } else if (isObject(position)) {
            return (Long) objects[position];
        }
        return isPlainInteger(position) ? words[position] : Words.payload(words[position]);
    }

    /** A value that is known to be a number. */
    final double word(Context context, int position) {
        if (position == Layout.ABSENT || isObject(position)) {
            return Words.of(context, position == Layout.ABSENT ? ZERO : objects[position]);
        }
        return isPlainInteger(position) ? Words.of(context, words[position]) : Double.longBitsToDouble(words[position]);
    }

    final long whole(String name, int member) {
        return (wholes & MemberCodes.mask(member)) != 0
                ? words[MemberCodes.slot(member)]
                : whole(layout.find(name, member));
    }

    final double word(Context context, String name, int member) {
        if ((reals & MemberCodes.mask(member)) != 0) {
            return Double.longBitsToDouble(words[MemberCodes.slot(member)]);
        }
        return (wholes & MemberCodes.mask(member)) != 0
                ? Words.of(context, words[MemberCodes.slot(member)])
                : word(context, layout.find(name, member));
    }

    /** A member that is known to be a number, as a real. */
    final double real(Context context, String name, int member) {
        if ((reals & MemberCodes.mask(member)) != 0) {
            return Double.longBitsToDouble(words[MemberCodes.slot(member)]);
        }
        return (wholes & MemberCodes.mask(member)) != 0
                ? (double) words[MemberCodes.slot(member)]
                : Words.real(context, word(context, layout.find(name, member)));
    }

    /** The value if it is held as an object, be it a rope, and otherwise 0. */
    final Object objectAt(int position) {
        return position >= 0 && isObject(position) ? objects[position] : ZERO;
    }

    final void set(int position, long value) {
        long mask = layout.maskAt(position);
        if (mask != 0 || Words.isSmall(Words.bitsOf(value))) {
            setBits(position, mask != 0 ? value : Words.bitsOf(value));
            note(mask, 0);
        } else {
            setObject(position, value);
        }
    }

    final void set(int position, double value) {
        setBits(position, Words.bits(value));
        note(0, layout.maskAt(position));
    }

    final void set(int position, Object value) {
        if (value instanceof Long whole) {
            set(position, whole.longValue());
        } else if (value instanceof Double real) {
            set(position, real.doubleValue());
        } else {
            setObject(position, value);
        }
    }

    /** Replaces the number in a member by another. Like the next three, it gives false if more would have to change. */
    final boolean replaceMember(int member, long value) {
        long mask = MemberCodes.mask(member);
        if ((wholes & mask) == 0) {
            if ((reals & mask) == 0) {
                return Words.isSmall(Words.bitsOf(value)) && replace(layout.knownPosition(member), Words.bitsOf(value));
            }
            note(mask, 0);
        }
        words[MemberCodes.slot(member)] = value;
        return true;
    }

    final boolean replaceMember(int member, double value) {
        long mask = MemberCodes.mask(member);
        if ((reals & mask) == 0) {
            if ((wholes & mask) == 0) {
                return replace(layout.knownPosition(member), Words.bits(value));
            }
            note(0, mask);
        }
        words[MemberCodes.slot(member)] = Words.bits(value);
        return true;
    }

    /** Replaces a word by another. The position may be negative, here and in the next. */
    final boolean replace(int position, long bits) {
        long[] all = words;
        if (position >= 0 && position < all.length && all[position] != Words.NONE && layout.maskAt(position) == 0) {
            all[position] = bits;
            return true;
        }
        return false;
    }

    /** Replaces an object by another that is no number. */
    final boolean replace(int position, Object value) {
        if (position >= 0 && isObject(position) && !(value instanceof Number)) {
            objects[position] = value;
            return true;
        }
        return false;
    }

    /** Fills a store that is new. */
    final void copyTo(ValueStore copy) {
        copy.size = size;
        copy.wholes = wholes;
        copy.reals = reals;
        copy.words = words.length == 0 ? NO_WORDS : words.clone();
        copy.objects = objects.length == 0 ? NO_OBJECTS : sharedCopy(objects, objects.length);
    }

    private boolean isObject(int position) {
        return position >= words.length || (words[position] == Words.NONE && !isPlainInteger(position));
    }

    private boolean isPlainInteger(int position) {
        return wholes != 0 && (wholes & layout.maskAt(position)) != 0;
    }

    /** Notes the members that have come to hold an integer, and a real. */
    private void note(long nowWhole, long nowReal) {
        wholes = (wholes | nowWhole) & ~nowReal;
        reals = (reals | nowReal) & ~nowWhole;
    }

    private void setBits(int position, long bits) {
        if (position >= words.length) {
            int old = words.length;
            words = Arrays.copyOf(words, capacity());
            Arrays.fill(words, old, words.length, Words.NONE);
        }
        // The object that a number replaces must not be kept alive.
        if (words[position] == Words.NONE && position < objects.length) {
            objects[position] = ZERO;
        }
        words[position] = bits;
    }

    private void setObject(int position, Object value) {
        if (position >= objects.length) {
            objects = Arrays.copyOf(objects, capacity());
        }
        objects[position] = value;
        if (position < words.length) {
            words[position] = Words.NONE;
            wholes &= ~layout.maskAt(position);
            reals &= ~layout.maskAt(position);
        }
    }

    private int capacity() {
        Layouts.Node node = layout.node;
        return node != null ? node.foreseenSpan : layout.span() + size / 2 + 2;
    }
}
