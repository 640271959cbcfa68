package basil.runtime.dialect.smallbasic.value;

import basil.runtime.host.Context;
import java.util.Arrays;

/** A map. Keys ignore letter case, a number and its text are the same key, and the order is that of insertion. */
public final class Table extends Aggregate {
    private static final long[] NO_WORDS = {};
    private static final Object[] NO_OBJECTS = {};
    private static final Object ZERO = 0L;

    private Layout layout;

    /** The bits of {@link Words}, none of them parked. A value is an object if it is past the end or has no word here. */
    private long[] words = NO_WORDS;

    private Object[] objects = NO_OBJECTS;

    public Table() {
        this(Layout.EMPTY);
    }

    /** The layout has no keys, unless the caller goes on to fill in the values. */
    Table(Layout layout) {
        this.layout = layout;
    }

    public String keyAt(int position) {
        return layout.keyAt(position).toString();
    }

    /** 0 if there is no such key. */
    public Object get(Object key) {
        return valueAt(layout.find(key));
    }

    public void put(Object key, Object value) {
        set(claim(key), value);
    }

    public boolean has(Object key) {
        return layout.find(key) != Layout.ABSENT;
    }

    /** An absent key reads as 0, here and in the next two. */
    @Override
    public Object valueAt(int position) {
        if (position >= words.length) {
            return objects[position];
        } else if (position == Layout.ABSENT) {
            return ZERO;
        }
        long bits = words[position];
        if (bits == Words.NONE) {
            return objects[position];
        } else if (Words.isSmall(bits)) {
            return Words.payload(bits);
        }
        return Double.longBitsToDouble(bits);
    }

    /** A value that is known to be an integer. */
    long whole(int position) {
        long[] all = words;
        if (position >= 0 && position < all.length && Words.isSmall(all[position])) {
            return Words.payload(all[position]);
        }
        return position == Layout.ABSENT ? 0 : (Long) objects[position];
    }

    /** A value that is known to be a number. */
    double word(Context context, int position) {
        long[] all = words;
        if (position >= 0 && position < all.length && all[position] != Words.NONE) {
            return Double.longBitsToDouble(all[position]);
        }
        return Words.of(context, position == Layout.ABSENT ? ZERO : objects[position]);
    }

    /** One test of the bounds also rules out a member that is absent or not yet known, here and in the next. */
    long whole(String name, int member) {
        int position = layout.knownPosition(member);
        long[] all = words;
        if (position >= 0 && position < all.length && Words.isSmall(all[position])) {
            return Words.payload(all[position]);
        }
        return whole(layout.find(name, member));
    }

    double word(Context context, String name, int member) {
        int position = layout.knownPosition(member);
        long[] all = words;
        if (position >= 0 && position < all.length && all[position] != Words.NONE) {
            return Double.longBitsToDouble(all[position]);
        }
        return word(context, layout.find(name, member));
    }

    Layout layout() {
        return layout;
    }

    /** The position of a key, which is added if it is absent. The caller must then set its value. */
    int claim(Object key) {
        int position = layout.find(key);
        return position != Layout.ABSENT ? position : add(key);
    }

    int claim(long key) {
        int position = layout.find(key);
        return position != Layout.ABSENT ? position : add(key);
    }

    int claim(Object layouts, String name, int member) {
        int position = layout.find(name, member);
        return position != Layout.ABSENT ? position : add((Layouts) layouts, name, member);
    }

    void set(int position, long value) {
        long bits = Words.bitsOf(value);
        if (Words.isSmall(bits)) {
            setBits(position, bits);
        } else {
            setObject(position, value);
        }
    }

    void set(int position, double value) {
        setBits(position, Words.bits(value));
    }

    void set(int position, Object value) {
        if (value instanceof Long whole) {
            set(position, whole.longValue());
        } else if (value instanceof Double real) {
            set(position, real.doubleValue());
        } else {
            setObject(position, value);
        }
    }

    /** Replaces a number by another. This and the next give false for a negative position. */
    boolean replace(int position, long bits) {
        long[] all = words;
        if (position >= 0 && position < all.length && all[position] != Words.NONE) {
            all[position] = bits;
            return true;
        }
        return false;
    }

    /** Replaces an object by another that is no number. */
    boolean replace(int position, Object value) {
        if (isObject(position) && !(value instanceof Number)) {
            objects[position] = value;
            return true;
        }
        return false;
    }

    /** The value if it is held as an object, and otherwise 0. */
    Object objectAt(int position) {
        return isObject(position) ? objects[position] : ZERO;
    }

    private boolean isObject(int position) {
        return position >= 0
                && position < objects.length
                && (position >= words.length || words[position] == Words.NONE);
    }

    @Override
    Table copy() {
        Table copy = new Table(layout.frozen());
        copy.size = size;
        copy.words = words.length == 0 ? NO_WORDS : words.clone();
        copy.objects = objects.length == 0 ? NO_OBJECTS : sharedCopy(objects, objects.length);
        return copy;
    }

    private int add(Object key) {
        layout = layout.with(key);
        return size++;
    }

    private int add(Layouts layouts, String name, int member) {
        Layouts.Node next = layouts.after(layout, size, name, member);
        layout = next != null ? next.layout : layout.with(name);
        return size++;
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
        }
    }

    private int capacity() {
        Layouts.Node node = layout.node;
        return node != null ? node.foreseenSize : size + size / 2 + 2;
    }
}
