package basil.codegen.api;

import basil.runtime.interop.FromJava;
import basil.runtime.interop.ToJava;
import basil.runtime.value.BasilArray;
import basil.runtime.value.BasilList;
import basil.runtime.value.DictValue;
import basil.runtime.value.RecordValue;
import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A script's values as its bindings hold them. Lists and dictionaries are views, so one that has two names stays one. */
final class SharedValues {
    private SharedValues() {}

    /** Arrays and records go as they are, since their Java forms would not come back as what they were. */
    static @Nullable Object toBinding(@Nullable Object value) {
        return value instanceof BasilArray || value instanceof RecordValue ? value : toHost(value);
    }

    static @Nullable Object toBasil(@Nullable Object value) {
        if (value instanceof ListView view) {
            return view.list;
        }
        return value instanceof DictView view ? view.dictionary : FromJava.convert(value);
    }

    private static @Nullable Object toHost(@Nullable Object value) {
        if (value instanceof BasilList list) {
            return new ListView(list);
        }
        return value instanceof DictValue dictionary ? new DictView(dictionary) : ToJava.convert(value, Object.class);
    }

    private static final class ListView extends AbstractList<@Nullable Object> implements RandomAccess {
        private final BasilList list;

        ListView(BasilList list) {
            this.list = list;
        }

        @Override
        public int size() {
            return list.size();
        }

        @Override
        public @Nullable Object get(int index) {
            return toHost(list.get(Objects.checkIndex(index, size()) + 1));
        }

        @Override
        public @Nullable Object set(int index, @Nullable Object item) {
            Object earlier = get(index);
            list.set(index + 1, toBasil(item));
            return earlier;
        }

        @Override
        public void add(int index, @Nullable Object item) {
            list.insert(Objects.checkIndex(index, size() + 1) + 1, toBasil(item));
            modCount++;
        }

        @Override
        public @Nullable Object remove(int index) {
            modCount++;
            return toHost(list.remove(Objects.checkIndex(index, size()) + 1));
        }
    }

    /** Its keys are Strings and Longs, and any box of a whole number finds a Long. */
    private static final class DictView extends AbstractMap<Object, @Nullable Object> {
        private final DictValue dictionary;

        DictView(DictValue dictionary) {
            this.dictionary = dictionary;
        }

        @Override
        public boolean containsKey(@Nullable Object key) {
            return dictionary.hasKey(FromJava.convert(key));
        }

        @Override
        public @Nullable Object get(@Nullable Object key) {
            return containsKey(key) ? toHost(dictionary.get(FromJava.convert(key))) : null;
        }

        @Override
        public @Nullable Object put(Object key, @Nullable Object value) {
            Object earlier = get(key);
            dictionary.put(FromJava.convert(Objects.requireNonNull(key)), toBasil(value));
            return earlier;
        }

        @Override
        public @Nullable Object remove(@Nullable Object key) {
            return containsKey(key) ? toHost(dictionary.remove(FromJava.convert(key))) : null;
        }

        @Override
        public Set<Entry<Object, @Nullable Object>> entrySet() {
            return new AbstractSet<>() {
                @Override
                public int size() {
                    return dictionary.size();
                }

                @Override
                public Iterator<Entry<Object, @Nullable Object>> iterator() {
                    return new Entries();
                }
            };
        }

        /** Visits a snapshot of the keys, as {@code FOR EACH} does. */
        private final class Entries implements Iterator<Entry<Object, @Nullable Object>> {
            private final Iterator<Object> keys = dictionary.keys().iterator();
            private @Nullable Object current;

            @Override
            public boolean hasNext() {
                return keys.hasNext();
            }

            @Override
            @SuppressWarnings("serial") // A view is not serializable.
            public Entry<Object, @Nullable Object> next() {
                Object key = keys.next();
                current = key;
                return new SimpleEntry<Object, @Nullable Object>(key, get(key)) {
                    @Override
                    public @Nullable Object setValue(@Nullable Object value) {
                        put(key, value);
                        return super.setValue(value);
                    }
                };
            }

            @Override
            public void remove() {
                if (current == null) {
                    throw new IllegalStateException("There is no entry to remove");
                }
                DictView.this.remove(current);
                current = null;
            }
        }
    }
}
