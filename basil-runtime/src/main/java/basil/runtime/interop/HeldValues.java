package basil.runtime.interop;

import basil.runtime.catalogue.Support;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;

/** Gives a number or a character the box in which a Java container holds it, so that the container finds it again. */
public final class HeldValues {
    /**
     * A recent key of each hashed container, by the container's identity. Asking for the first key instead can take a
     * walk over most of the table. An entry counts only if the container has it, so races and collisions do no harm.
     */
    private static final @Nullable Object[] RECENT_KEYS = new Object[256];

    private HeldValues() {}

    @Support
    public static @Nullable Object asHeld(@Nullable Object value, @Nullable Object container, Lookup use) {
        if (value == null || container == null) {
            return value;
        } else if ((use == Lookup.FIND || use == Lookup.ADD) && isHashTable(container)) {
            return !Boxes.hasSeveral(value) || has(container, value)
                    ? value
                    : otherBox(value, container, use == Lookup.ADD);
        } else if (use == Lookup.FIND_ALL || use == Lookup.ADD_ALL) {
            return value instanceof Collection<?> values ? eachAsHeld(values, container, use) : value;
        } else if (!Boxes.hasSeveral(value)) {
            return value;
        } else if (use == Lookup.FIND_VALUE) {
            return scan(value, ((Map<?, ?>) container).values());
        } else if (container.getClass() == ArrayList.class && use != Lookup.ORDER) {
            return use == Lookup.ADD ? value : new AnyBox(value);
        }
        return use == Lookup.ORDER ? likeFirst(value, container) : one(value, container, use == Lookup.ADD);
    }

    /** A Basil value as a map has it among its keys, or a set among its elements. */
    static @Nullable Object keyIn(Object container, @Nullable Object key) {
        return asHeld(ToJava.convert(key, Object.class), container, Lookup.FIND);
    }

    /** Null if the map lacks the key, as it does one that it cannot compare. */
    static @Nullable Object valueIn(Map<?, ?> map, @Nullable Object key) {
        try {
            return map.get(keyIn(map, key));
        } catch (ClassCastException incomparable) {
            return null;
        }
    }

    /** The key to store under. It raises if a new one does not fit the box of the others. */
    static @Nullable Object newKey(Map<?, ?> map, @Nullable Object key) {
        Object held = asHeld(key, map, Lookup.ADD);
        if (held instanceof Long || held instanceof Double) {
            Class<?> box = has(map, held) ? Object.class : boxOfKeys(map);
            return box == Integer.class || box == Short.class || box == Byte.class ? ToJava.convert(held, box) : held;
        }
        return held;
    }

    /** Whether a map has a key, or a set an element. A sorted one has nothing that it cannot compare. */
    static boolean has(Object container, @Nullable Object key) {
        if (container instanceof HashMap<?, ?> map) {
            return map.containsKey(key);
        } else if (container instanceof HashSet<?> set) {
            return set.contains(key);
        }
        try {
            return container instanceof Map<?, ?> map
                    ? map.containsKey(key)
                    : ((Collection<?>) container).contains(key);
        } catch (ClassCastException incomparable) {
            return false;
        }
    }

    /** The usual containers are told first and by their classes, since a test for an interface costs more than a lookup. */
    private static boolean isHashTable(Object container) {
        return container instanceof HashMap || container instanceof HashSet;
    }

    private static Object one(Object value, Object container, boolean isStored) {
        if (container instanceof SortedMap
                || container instanceof SortedSet
                || (isStored && container instanceof PriorityQueue)) {
            return likeFirst(value, container);
        } else if (container instanceof Map || container instanceof Set) {
            return has(container, value) ? value : otherBox(value, container, isStored);
        }
        return !isStored && container instanceof Collection<?> elements ? scan(value, elements) : value;
    }

    private static Object likeFirst(Object value, Object container) {
        Object first = container instanceof Map || container instanceof Collection ? firstOf(container) : null;
        Object alike = first == null ? null : Boxes.as(value, first.getClass());
        return alike == null ? value : alike;
    }

    /** For a hashed container that lacks the value as it is. A new key takes the box of the others. */
    private static Object otherBox(Object value, Object container, boolean isStored) {
        Class<?> usual = boxOfKeys(container);
        Object alike = Boxes.as(value, usual);
        if (alike != null && usual != value.getClass() && has(container, alike)) {
            return alike;
        }
        Object found = value instanceof Long whole && usual == Long.class
                ? narrower(whole, container)
                : anyBox(value, container, usual);
        if (found != null) {
            return found;
        }
        // An Int among Floats stays an Int.
        Object absent = alike == null || (isStored && usual == Double.class) ? value : alike;
        if (isStored && absent.getClass() == usual) {
            RECENT_KEYS[slotOf(container)] = absent;
        }
        return absent;
    }

    /** The usual miss, in a container that the program has filled itself. These boxes all hash to one place. */
    private static @Nullable Object narrower(long value, Object container) {
        if ((int) value == value && has(container, (int) value)) {
            return (int) value;
        } else if ((short) value == value && has(container, (short) value)) {
            return (short) value;
        }
        return (byte) value == value && has(container, (byte) value) ? (Object) (byte) value : null;
    }

    private static @Nullable Object anyBox(Object value, Object container, Class<?> tried) {
        for (Class<?> box : Boxes.ALL) {
            Object boxed = box == tried || box == value.getClass() ? null : Boxes.as(value, box);
            if (boxed != null && has(container, boxed)) {
                return boxed;
            }
        }
        return null;
    }

    /** The class of some key; {@code Object} if there is none. */
    private static Class<?> boxOfKeys(Object container) {
        int slot = slotOf(container);
        Object key = isHashTable(container) || !(container instanceof SortedMap) ? RECENT_KEYS[slot] : null;
        if (key == null || !has(container, key)) {
            key = firstOf(container);
            RECENT_KEYS[slot] =
                    key != null && (key instanceof String || Boxes.ALL.contains(key.getClass())) ? key : null;
        }
        return key == null ? Object.class : key.getClass();
    }

    private static int slotOf(Object container) {
        return System.identityHashCode(container) & (RECENT_KEYS.length - 1);
    }

    private static @Nullable Object firstOf(Object container) {
        Iterator<?> keys = (container instanceof Map<?, ?> map ? map.keySet() : (Collection<?>) container).iterator();
        return keys.hasNext() ? keys.next() : null;
    }

    private static Object scan(Object value, Collection<?> elements) {
        for (Object element : elements) {
            if (element != null && Boxes.matches(value, element)) {
                return element;
            }
        }
        return value;
    }

    /** A Basil list arrives as an {@code ArrayList}. Any other collection is Java's own, and compares as it likes. */
    private static Object eachAsHeld(Collection<?> values, Object container, Lookup use) {
        if (values.getClass() != ArrayList.class) {
            return values;
        }
        List<@Nullable Object> held = new ArrayList<>(values.size());
        for (Object value : values) {
            held.add(Boxes.hasSeveral(value) ? one(value, container, use == Lookup.ADD_ALL) : value);
        }
        return held;
    }

    /** An {@code ArrayList} asks what it is given whether that equals each element, so one pass over it is enough. */
    private record AnyBox(Object value) {
        @Override
        public boolean equals(@Nullable Object held) {
            return Boxes.matches(value, held);
        }

        @Override
        public int hashCode() {
            return value.hashCode();
        }
    }
}
