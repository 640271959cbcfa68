package basil.runtime.interop;

import basil.runtime.value.Conversions;
import basil.runtime.value.Foreign;
import basil.runtime.value.MissingKey;
import basil.runtime.value.Text;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Array;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Basil's operators on Java objects. */
public final class JavaObjects extends Foreign {
    /** For code that has no sites of its own: by class, and then by use and name. */
    private final ClassValue<Map<String, MemberSite>> sites = new ClassValue<>() {
        @Override
        protected Map<String, MemberSite> computeValue(Class<?> type) {
            return new ConcurrentHashMap<>();
        }
    };

    public JavaObjects() {}

    @Override
    public @Nullable Object member(Object target, String name) {
        return site(target, ".", name).member(target);
    }

    @Override
    public @Nullable Object callee(Object target, String name) {
        return site(target, "(", name).callee(target);
    }

    @Override
    public void setMember(Object target, String name, @Nullable Object value) {
        site(target, "=", name).setMember(target, value);
    }

    @Override
    public @Nullable Object item(Object target, @Nullable Object key) {
        if (target instanceof Map<?, ?> map) {
            Object value = guarded(() -> HeldValues.valueIn(map, key));
            if (value == null && !has(map, key)) {
                throw new MissingKey("map", map, key);
            }
            return FromJava.convert(value);
        }
        int offset = offset(target, key);
        return FromJava.convert(
                target instanceof List<?> list ? guarded(() -> list.get(offset)) : Array.get(target, offset));
    }

    @Override
    public boolean has(Object container, @Nullable Object key) {
        return guarded(() -> HeldValues.has(container, HeldValues.keyIn(container, key)));
    }

    @Override
    public void setItem(Object target, @Nullable Object key, @Nullable Object value) {
        if (target instanceof Map<?, ?> map) {
            call(target, "put", guarded(() -> HeldValues.newKey(map, key)), value);
        } else if (target instanceof List) {
            call(target, "set", (long) offset(target, key), value);
        } else {
            Array.set(
                    target,
                    offset(target, key),
                    ToJava.convert(value, target.getClass().getComponentType()));
        }
    }

    @Override
    public boolean isIterable(Object value) {
        return isContainer(value) || Walk.canWalk(value);
    }

    @Override
    public Object snapshot(Object iterable) {
        return isContainer(iterable)
                ? copy(iterable instanceof Map<?, ?> map ? map.keySet() : iterable)
                : guarded(() -> new Walk(iterable));
    }

    @Override
    public Object copy(Object container) {
        return guarded(() -> FromJava.copy(container, false));
    }

    @Override
    public Object dictionary(Object map) {
        return guarded(() -> FromJava.withNumberKeys((Map<?, ?>) map));
    }

    @Override
    public Object values(Object map) {
        return guarded(() -> FromJava.copy(((Map<?, ?>) map).values(), false));
    }

    @Override
    public int size(Object container) {
        return guarded(() -> container instanceof Collection<?> items
                ? items.size()
                : container instanceof Map<?, ?> map ? map.size() : Array.getLength(container));
    }

    @Override
    public void sort(List<?> list, Comparator<@Nullable Object> order) {
        guarded(() -> {
            list.sort((a, b) -> order.compare(FromJava.convert(a), FromJava.convert(b)));
            return list;
        });
    }

    @Override
    public String text(Object value) {
        return isArray(value) ? Text.of(copy(value)) : guarded(() -> String.valueOf(value.toString()));
    }

    @Override
    public String description(Object value) {
        return guarded(() -> Members.ofValue(value).description());
    }

    @Override
    public String phrase(Object value) {
        return value instanceof JavaClass imported
                ? "the Java class " + imported.type().getName()
                : "an instance of " + value.getClass().getTypeName();
    }

    static <T extends @Nullable Object> T guarded(Supplier<T> javaCode) {
        try {
            return javaCode.get();
        } catch (Throwable thrown) {
            throw JavaErrors.translate(thrown);
        }
    }

    /** A list counts from 1 and an array from 0, as Basil's own do. */
    private int offset(Object sequence, @Nullable Object key) {
        int first = sequence instanceof List ? 1 : 0;
        int size = size(sequence);
        int index = Conversions.toIndex(key);
        if (index < first || index - first >= size) {
            throw Conversions.badIndex(index, first, size - 1 + first);
        }
        return index - first;
    }

    private MemberSite site(Object target, String use, String name) {
        return sites.get(target instanceof JavaClass imported ? imported.type() : target.getClass())
                .computeIfAbsent(use + name, unused -> new MemberSite(MethodHandles.lookup(), name));
    }
}
