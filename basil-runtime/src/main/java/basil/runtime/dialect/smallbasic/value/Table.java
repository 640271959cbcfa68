package basil.runtime.dialect.smallbasic.value;

import basil.runtime.value.Headroom;

/** A map. Keys ignore letter case, a number and its text are the same key, and the order is that of insertion. */
public final class Table extends ValueStore {
    public Table() {
        this(Layout.EMPTY);
    }

    /** The layout has no keys, unless the caller goes on to fill in the values. */
    Table(Layout layout) {
        super(layout);
    }

    public String keyAt(int entry) {
        return layout.keyAt(entry).toString();
    }

    @Override
    public Object valueAt(int entry) {
        return load(layout.positionOf(entry));
    }

    /** 0 if there is no such key. */
    public Object get(Object key) {
        return load(layout.find(key));
    }

    public void put(Object key, Object value) {
        set(claim(key), value);
    }

    public boolean has(Object key) {
        return layout.find(key) != Layout.ABSENT;
    }

    Layout layout() {
        return layout;
    }

    /** The position of a key, which is added if it is absent. The caller must then set its value. */
    int claim(Object key) {
        int position = layout.find(key);
        if (position != Layout.ABSENT) {
            return position;
        }
        Headroom.check();
        return grow(layout.with(key));
    }

    int claim(long key) {
        int position = layout.find(key);
        return position != Layout.ABSENT ? position : grow(layout.with(key));
    }

    int claim(Object layouts, String name, int member) {
        int position = layout.find(name, member);
        return position != Layout.ABSENT ? position : add((Layouts) layouts, name, member);
    }

    @Override
    Table copy() {
        Table copy = new Table(layout.frozen());
        copyTo(copy);
        return copy;
    }

    private int add(Layouts layouts, String name, int member) {
        Layouts.Node next = layouts.after(layout, size, name, member);
        return grow(next != null ? next.layout : layout.with(name));
    }

    private int grow(Layout longer) {
        layout = longer;
        return longer.positionOf(size++);
    }
}
