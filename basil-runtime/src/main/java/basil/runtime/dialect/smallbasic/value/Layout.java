package basil.runtime.dialect.smallbasic.value;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The keys of a map, in the order of their insertion, with a hash index. Maps share a layout once it is frozen: copies do,
 * and so do those that {@link Layouts} has given the same members.
 *
 * <p>An entry is the number of a key in that order, and a position is where a map holds its value. The two differ only in that a
 * member lies in {@linkplain MemberCodes its slot} if that was free.
 */
final class Layout {
    static final int ABSENT = -1;

    private static final int UNKNOWN = -2;
    private static final int[] NOTHING_KNOWN = {};
    private static final long[] NO_MASKS = {};

    /** Nothing is ever written to it, since it is frozen and no search in it succeeds or is remembered. */
    static final Layout EMPTY = empty();

    /** More digits than this may not fit an integer. */
    private static final int MOST_DIGITS = 18;

    /**
     * For each hash position, 0 if it is free; at most half are taken. The low bits are one more than the number of the
     * entry, and the rest are those of its hash, so that most other keys are passed over without a look at them.
     */
    private int[] slots;

    private int[] hashes;
    /** Each a Long or a String. */
    private Object[] keys;

    private int size;
    private boolean isFrozen;

    /** By the number of a member: its position, {@link #ABSENT} if it stays so, or {@link #UNKNOWN}. */
    private int[] members = NOTHING_KNOWN;

    /** The positions of the first entries. Those of the others follow the last one that is taken. */
    private int[] places = NOTHING_KNOWN;

    /** By position, up to the last of {@link #places}: the bit of the member whose slot this is, if it lies here, or else 0. */
    private long[] masks = NO_MASKS;

    /** The entry last found, since a key is often used several times running. */
    private int latest;

    /** Its place in the tree of {@link Layouts}, if it has one. */
    Layouts.@Nullable Node node;

    private Layout(int[] slots, int[] hashes, Object[] keys, int size) {
        this.slots = slots;
        this.hashes = hashes;
        this.keys = keys;
        this.size = size;
    }

    static Layout empty() {
        return new Layout(new int[2], new int[1], new Object[1], 0).frozen();
    }

    Layout frozen() {
        if (!isFrozen) {
            isFrozen = true;
        }
        return this;
    }

    Object keyAt(int entry) {
        return keys[entry];
    }

    int positionOf(int entry) {
        return entry < places.length ? places[entry] : entry - places.length + masks.length;
    }

    /** One more than the last position. */
    int span() {
        return size - places.length + masks.length;
    }

    /** The bit of the member that lies in its own slot at a position, or 0. */
    long maskAt(int position) {
        return position < masks.length ? masks[position] : 0;
    }

    /** The position of a constant key, to which the compiler has given a number. */
    int find(String name, int member) {
        int position = knownPosition(member);
        return position != UNKNOWN ? position : learn(name, MemberCodes.number(member));
    }

    /** Negative if the member is absent, or has not been looked for. */
    int knownPosition(int member) {
        int[] known = members;
        int number = MemberCodes.number(member);
        return number < known.length ? known[number] : UNKNOWN;
    }

    /** Finds every member now. Then no read ever calls out, which lets the JIT share the loads of several. */
    void learnAll(String[] names) {
        members = new int[names.length];
        for (int number = 0; number < names.length; number++) {
            members[number] = find(names[number]);
        }
    }

    int find(long key) {
        int hash = spread(Long.hashCode(key));
        int mask = slots.length - 1;
        for (int slot = hash & mask; slots[slot] != 0; slot = (slot + 1) & mask) {
            int entry = (slots[slot] & mask) - 1;
            if (((slots[slot] ^ hash) & ~mask) == 0 && keys[entry] instanceof Long known && known == key) {
                return positionOf(entry);
            }
        }
        return ABSENT;
    }

    @SuppressWarnings("ReferenceEquality") // Only a short cut.
    int find(Object key) {
        if (keys[latest] == key) {
            return positionOf(latest);
        }
        Object plain = key instanceof String text && !text.isEmpty() && text.charAt(0) > '9' ? key : plain(key);
        if (plain instanceof Long whole) {
            return find(whole.longValue());
        } else if (plain.equals(keys[latest])) {
            return positionOf(latest);
        }
        int entry = search(plain);
        if (entry == ABSENT) {
            return ABSENT;
        }
        latest = entry;
        return positionOf(entry);
    }

    /** The layout with one more key, which must be absent. It is this one, unless this is frozen. */
    Layout with(Object key) {
        Layout layout = isFrozen ? new Layout(slots.clone(), hashes.clone(), keys.clone(), size) : this;
        layout.places = places;
        layout.masks = masks;
        layout.add(plain(key));
        return layout;
    }

    /** A frozen layout with one more member, which must be absent. This one must be frozen and have only members. */
    Layout with(String name, int member) {
        int slot = MemberCodes.slot(member);
        boolean isInSlot = MemberCodes.mask(member) != 0;
        for (int taken : places) {
            isInSlot &= taken != slot;
        }
        int position = isInSlot ? slot : span();
        Layout layout = with(name);
        layout.places = Arrays.copyOf(places, size + 1);
        layout.places[size] = position;
        layout.masks = Arrays.copyOf(masks, Math.max(masks.length, position + 1));
        layout.masks[position] = isInSlot ? MemberCodes.mask(member) : 0;
        return layout.frozen();
    }

    private void add(Object key) {
        if (size == keys.length) {
            rebuild(Math.max(4, 2 * size));
        }
        hashes[size] = hashOf(key);
        keys[size] = key;
        latest = size;
        index(size++);
    }

    private int learn(String name, int number) {
        int position = find(name);
        if (size > 0 && (position != ABSENT || isFrozen)) {
            int old = members.length;
            if (number >= old) {
                members = Arrays.copyOf(members, number + 4);
                Arrays.fill(members, old, members.length, UNKNOWN);
            }
            members[number] = position;
        }
        return position;
    }

    private int search(Object key) {
        int hash = hashOf(key);
        int mask = slots.length - 1;
        for (int slot = hash & mask; slots[slot] != 0; slot = (slot + 1) & mask) {
            int entry = (slots[slot] & mask) - 1;
            if (((slots[slot] ^ hash) & ~mask) == 0 && isSame(key, keys[entry])) {
                return entry;
            }
        }
        return ABSENT;
    }

    private void index(int entry) {
        int mask = slots.length - 1;
        int slot = hashes[entry] & mask;
        while (slots[slot] != 0) {
            slot = (slot + 1) & mask;
        }
        slots[slot] = (hashes[entry] & ~mask) | (entry + 1);
    }

    private void rebuild(int capacity) {
        hashes = Arrays.copyOf(hashes, capacity);
        keys = Arrays.copyOf(keys, capacity);
        slots = new int[2 * capacity];
        for (int entry = 0; entry < size; entry++) {
            index(entry);
        }
    }

    private static boolean isSame(Object key, Object other) {
        return key.equals(other)
                || (key instanceof String text && other instanceof String known && text.equalsIgnoreCase(known));
    }

    private static int hashOf(Object key) {
        int hash = 0;
        if (key instanceof String text) {
            for (int i = 0; i < text.length(); i++) {
                char c = text.charAt(i);
                hash = 31 * hash
                        + (c < 0x80
                                ? c | 0x20
                                : Character.isSurrogate(c) ? 0 : Character.toLowerCase(Character.toUpperCase(c)));
            }
        } else {
            hash = key.hashCode();
        }
        return spread(hash);
    }

    private static int spread(int hash) {
        int mixed = hash * 0x9E3779B9;
        return mixed ^ (mixed >>> 16);
    }

    /** The Long or the String that a value is as a key. */
    static Object plain(Object key) {
        if (key instanceof Long) {
            return key;
        } else if (key instanceof Double real && real == Math.rint(real) && Math.abs(real) < 1e15) {
            return real.longValue();
        }
        String text = Notation.of(key);
        int start = text.startsWith("-") ? 1 : 0;
        int digits = text.length() - start;
        if (digits == 0 || digits > MOST_DIGITS || (text.charAt(start) == '0' && text.length() > 1)) {
            return text;
        }
        for (int i = start; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return text;
            }
        }
        return Long.valueOf(text);
    }
}
