package basil.runtime.value;

import basil.runtime.catalogue.Support;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A list that grows. Every index counts from 1. */
public final class BasilList {
    private final List<@Nullable Object> items;

    public BasilList() {
        items = new ArrayList<>();
    }

    public BasilList(Collection<? extends @Nullable Object> initial) {
        items = new ArrayList<>(initial);
    }

    @Support
    public static BasilList empty() {
        return new BasilList();
    }

    /** One step of a list literal. */
    @Support
    public BasilList with(@Nullable Object item) {
        add(item);
        return this;
    }

    @Support
    public int size() {
        return items.size();
    }

    @Support
    public @Nullable Object get(int index) {
        return items.get(offset(index, size()));
    }

    /** The item at a position that counts from 0 and is known to exist. */
    @Support
    public @Nullable Object at(int offset) {
        return items.get(offset);
    }

    @Support
    public void set(int index, @Nullable Object item) {
        items.set(offset(index, size()), item);
    }

    public void add(@Nullable Object item) {
        items.add(item);
    }

    /** Puts an item at {@code index}, which may be one past the end, and moves the rest up. */
    public void insert(int index, @Nullable Object item) {
        items.add(offset(index, size() + 1), item);
    }

    public @Nullable Object remove(int index) {
        return items.remove(offset(index, size()));
    }

    /** A stable sort. If {@code order} raises, the list stays as it was. */
    public void sort(Comparator<@Nullable Object> order) {
        List<@Nullable Object> sorted = new ArrayList<>(items);
        sorted.sort(order);
        Collections.copy(items, sorted);
    }

    @Support
    public BasilList copy() {
        return new BasilList(items);
    }

    private static int offset(int index, int last) {
        if (index < 1 || index > last) {
            throw Conversions.badIndex(index, 1, last);
        }
        return index - 1;
    }
}
