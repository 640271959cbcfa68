package basil.runtime.value;

import basil.runtime.catalogue.Borrowed;
import basil.runtime.catalogue.Meaning;
import basil.runtime.catalogue.Means;
import basil.runtime.catalogue.Support;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * A list that grows. Every index counts from 1. The typed accessors serve code for which inference has proved the type
 * of the items; they work whatever the storage.
 */
public final class BasilList extends ItemStore {
    /** An error may end a loop long before it has filled the room. */
    private static final int MOST_RESERVED = 1 << 20;

    /** How many walks share the arrays, up to a limit at which it stays. While any does, only appending may write to them. */
    private short walks;

    /**
     * So many items lie at the offsets of their positions, and are no ropes: the size or 0. An access tests the bounds of
     * one array and then this, in the order that lets the JIT merge the first with its own. Anything else takes the longer way.
     */
    private int direct;

    public BasilList() {}

    public BasilList(Collection<? extends @Nullable Object> initial) {
        for (Object item : initial) {
            if (size == 0) {
                reserve(storageFor(item), initial.size());
            }
            add(item);
        }
    }

    @Support
    public static BasilList empty() {
        return new BasilList();
    }

    /** An empty list with room for just so many Ints, and the next two likewise. */
    @Support
    public static BasilList forInts(int count) {
        BasilList list = new BasilList();
        list.ints = new long[count];
        return list;
    }

    @Support
    public static BasilList forFloats(int count) {
        BasilList list = new BasilList();
        list.storage = FLOATS;
        list.floats = new double[count];
        return list;
    }

    @Support
    public static BasilList forObjects(int count) {
        BasilList list = new BasilList();
        list.storage = OBJECTS;
        list.objects = new Object[count];
        return list;
    }

    /** One step of a list literal, and so are the next two. */
    @Support
    public BasilList with(long item) {
        addInt(item);
        return this;
    }

    @Support
    public BasilList with(double item) {
        addFloat(item);
        return this;
    }

    @Support
    public BasilList with(@Nullable Object item) {
        add(item);
        return this;
    }

    @Support
    @Means(Meaning.SIZE)
    public int size() {
        return size;
    }

    @Support
    @Means(Meaning.INDEXING)
    public @Nullable Object get(int index) {
        int position = index - 1;
        if (position >= 0 && position < objects.length && position < direct) {
            return objects[position];
        }
        return at(position(index, size));
    }

    @Support
    @Means(Meaning.INDEXING)
    public long getInt(int index) {
        int position = index - 1;
        if (position >= 0 && position < ints.length && position < direct) {
            return ints[position];
        }
        return atInt(position(index, size));
    }

    /** An item that is known to be a Float. */
    @Support
    @Means(Meaning.INDEXING)
    public double getFloat(int index) {
        int position = index - 1;
        if (position >= 0 && position < floats.length && position < direct) {
            return floats[position];
        }
        return atFloat(position(index, size));
    }

    /** Any item, converted to a Float. */
    @Support
    @Means(Meaning.INDEXING)
    public double getAsFloat(int index) {
        int offset = start + position(index, size);
        if (storage == FLOATS) {
            double number = floats[offset];
            return isTagged(number) ? (double) payload(number) : number;
        }
        return storage == INTS ? (double) ints[offset] : Conversions.toFloat(load(offset));
    }

    /** The item at a position that counts from 0 and is known to exist. */
    @Support
    public @Nullable Object at(int position) {
        return load(start + position);
    }

    @Support
    public long atInt(int position) {
        return storage == INTS ? ints[start + position] : Conversions.toInt(at(position));
    }

    @Support
    public double atFloat(int position) {
        return storage == FLOATS ? floats[start + position] : Conversions.toFloat(at(position));
    }

    @Support
    @Means(Meaning.INDEXING)
    public void set(int index, long item) {
        int position = index - 1;
        if (position >= 0 && position < ints.length && position < direct && walks == 0) {
            ints[position] = item;
        } else {
            putInt(toWrite(index), item);
        }
    }

    @Support
    @Means(Meaning.INDEXING)
    public void set(int index, double item) {
        int position = index - 1;
        if (position >= 0 && position < floats.length && position < direct && walks == 0 && !Double.isNaN(item)) {
            floats[position] = item;
        } else {
            putFloat(toWrite(index), item);
        }
    }

    @Support
    @Means(Meaning.INDEXING)
    public void set(int index, @Nullable Object item) {
        int position = index - 1;
        if (position >= 0 && position < objects.length && position < direct && walks == 0) {
            objects[position] = item;
        } else {
            put(toWrite(index), item);
        }
    }

    /** An item as it is held, for an append whose result goes to {@link #hold}. */
    @Support
    @Means(Meaning.INDEXING)
    public @Nullable Object held(int index) {
        return storage == ROPES ? objects[start + position(index, size)] : get(index);
    }

    /** Stores a value or a rope. */
    @Support
    @Means(Meaning.INDEXING)
    public void hold(int index, @Nullable Object item) {
        set(index, item);
        if (item instanceof Rope) {
            storage = ROPES;
            direct = 0;
        }
    }

    /** Says that so many Ints are about to be appended, and the next two likewise. */
    @Support
    public void reserveInts(int count) {
        reserve(INTS, count);
    }

    @Support
    public void reserveFloats(int count) {
        reserve(FLOATS, count);
    }

    @Support
    public void reserveObjects(int count) {
        reserve(OBJECTS, count);
    }

    /** Makes room for the items of a snapshot, of which some are about to be appended. {@link #trim} gives back the rest. */
    @Support
    public static void reserveFor(@Borrowed @Nullable Object list, @Borrowed @Nullable Object snapshot) {
        if (list instanceof BasilList kept && snapshot instanceof BasilList all) {
            kept.reserve(all.isBoxed() ? OBJECTS : all.storage, all.size);
        }
    }

    @Support
    public static void trim(@Borrowed @Nullable Object list) {
        if (list instanceof BasilList kept && kept.size < kept.capacity() / 2) {
            kept.relocate(0, kept.size);
            kept.settle();
        }
    }

    public void addInt(long item) {
        if (start == 0 && size < ints.length) {
            ints[size] = item;
            direct = ++size;
        } else {
            putInt(extend(INTS), item);
        }
    }

    public void addFloat(double item) {
        if (start == 0 && size < floats.length && !Double.isNaN(item)) {
            floats[size] = item;
            direct = ++size;
        } else {
            putFloat(extend(FLOATS), item);
        }
    }

    public void add(@Nullable Object item) {
        Headroom.check();
        if (start == 0 && size < objects.length && storage == OBJECTS) {
            objects[size] = item;
            direct = ++size;
        } else {
            put(extend(storageFor(item)), item);
        }
    }

    /** Puts an item at {@code index}, which may be one past the end. The items on the shorter side make room. */
    public void insert(int index, @Nullable Object item) {
        Headroom.check();
        int position = position(index, size + 1);
        own();
        if (position < size / 2 && size < BasilArray.MAX_SIZE / 2) {
            if (start == 0) {
                relocate(size / 2, size / 2 + Math.min(capacity(), size + size / 2));
            }
            move(start, start - 1, position);
            start--;
            size++;
            settle();
        } else {
            int last = extend(storageFor(item));
            move(start + position, start + position + 1, last - start - position);
        }
        put(start + position, item);
    }

    public @Nullable Object remove(int index) {
        Object item = at(position(index, size));
        delete(index);
        return item;
    }

    public double removeFloat(int index) {
        double item = atFloat(position(index, size));
        delete(index);
        return item;
    }

    /** The items on the shorter side close the gap, so a list serves as a queue. */
    private void delete(int index) {
        own();
        int vacated = --size + start;
        if (index <= size / 2) {
            if (index > 1) {
                move(start, start + 1, index - 1);
            }
            vacated = start++;
        } else if (index <= size) {
            move(start + index, start + index - 1, size + 1 - index);
        }
        if (isBoxed()) {
            objects[vacated] = null;
        }
        settle();
    }

    /** A stable sort. If {@code order} raises, the list stays as it was. */
    public void sort(Comparator<@Nullable Object> order) {
        @Nullable Object[] sorted = new Object[size];
        for (int i = 0; i < size; i++) {
            sorted[i] = at(i);
        }
        Arrays.sort(sorted, order);
        for (int i = 0; i < sorted.length; i++) {
            set(i + 1, sorted[i]);
        }
    }

    /** Puts at each position, counted from 0, the item that is now at the one that {@code order} has there. */
    public void rearrange(int[] order) {
        BasilList before = beginWalk();
        own();
        for (int i = 0; i < size; i++) {
            int from = before.start + order[i];
            if (storage == INTS) {
                ints[start + i] = before.ints[from];
            } else if (storage == FLOATS) {
                floats[start + i] = before.floats[from];
            } else {
                objects[start + i] = before.objects[from];
            }
        }
    }

    /** Sorts in ascending order, NaN last, if the items are all Ints or all Floats and unboxed. Says whether they are. */
    public boolean sortNumbers() {
        for (int i = start; storage == FLOATS && i < start + size; i++) {
            if (isTagged(floats[i])) {
                return false;
            }
        }
        own();
        if (storage == FLOATS) {
            Arrays.sort(floats, start, start + size);
        } else if (storage == INTS) {
            Arrays.sort(ints, start, start + size);
        }
        return !isBoxed();
    }

    public BasilList copy() {
        return copy(0, size, size);
    }

    /** So many items from a position that counts from 0, in a list with room for {@code capacity}. */
    BasilList copy(int position, int count, int capacity) {
        Headroom.check();
        BasilList copy = new BasilList();
        copy.shareArrays(this, position, count);
        copy.relocate(0, capacity);
        copy.settle();
        return copy;
    }

    /** Adds the item of another list at a position that counts from 0, without boxing it. */
    void addFrom(BasilList other, int position) {
        int offset = other.start + position;
        if (other.storage == INTS) {
            addInt(other.ints[offset]);
        } else if (other.storage != FLOATS) {
            add(other.load(offset));
        } else if (isTagged(other.floats[offset])) {
            addInt(payload(other.floats[offset]));
        } else {
            addFloat(other.floats[offset]);
        }
    }

    /** The items as they are now, for {@code FOR EACH} to read. They are copied only if this list changes meanwhile. */
    @Support
    public BasilList beginWalk() {
        BasilList view = new BasilList();
        view.shareArrays(this, 0, size);
        if (size > 0 && walks < Short.MAX_VALUE) {
            walks++;
        }
        return view;
    }

    /** The first items of an array, for {@code FOR EACH} to read. */
    static BasilList viewOf(@Nullable Object[] items, int count) {
        BasilList view = new BasilList();
        view.storage = OBJECTS;
        view.objects = items;
        view.size = count;
        return view;
    }

    /** Says that a view will not be read again. A walk that is left early never does, which costs at most one copy. */
    @Support
    public void endWalk(BasilList view) {
        if (view.size > 0 && walks > 0 && walks < Short.MAX_VALUE && view.array() == array()) {
            walks--;
        }
        view.size = 0;
    }

    private void reserve(byte suitable, int count) {
        if (size == 0) {
            startAnew(suitable);
        }
        if (count > capacity() - start - size && size < MOST_RESERVED) {
            grow(size + Math.min(count, MOST_RESERVED));
            walks = 0;
        }
        settle();
    }

    private void own() {
        if (walks > 0) {
            relocate(0, Math.max(size, capacity() - start));
            walks = 0;
            settle();
        }
    }

    private int toWrite(int index) {
        int position = position(index, size);
        own();
        return start + position;
    }

    /** Makes room for one more item, and gives its offset. An empty list takes on the storage that suits it. */
    private int extend(byte suitable) {
        if (size == 0) {
            startAnew(suitable);
        }
        if (start + size == capacity()) {
            makeRoom();
        }
        size++;
        settle();
        return start + size - 1;
    }

    private void settle() {
        direct = start == 0 && storage != ROPES ? size : 0;
    }

    /** A queue that has moved on by half its length goes back to the start of its arrays. */
    private void makeRoom() {
        if (size == BasilArray.MAX_SIZE) {
            throw tooLong();
        } else if (start > size / 2 && walks == 0) {
            move(start, 0, size);
            if (isBoxed()) {
                Arrays.fill(objects, size, start + size, null);
            }
            start = 0;
        } else {
            grow(size + 1);
            walks = 0;
        }
    }

    static BasilError tooLong() {
        return new BasilError("The list is too long: the limit is " + BasilArray.MAX_SIZE + " items");
    }

    private static int position(int index, int last) {
        if (index < 1 || index > last) {
            throw Conversions.badIndex(index, 1, last);
        }
        return index - 1;
    }
}
