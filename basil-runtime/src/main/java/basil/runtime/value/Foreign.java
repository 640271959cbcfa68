package basil.runtime.value;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/**
 * The operations on Java objects, which are values as they are, with no wrapper. The implementation is a service, so
 * that a jar carries it only if its program can meet such an object.
 */
public abstract class Foreign {
    /** What {@code FOR EACH} walks where the elements are made on demand. */
    public interface Cursor {
        /** The number of elements taken so far, and one more if there is another. */
        int count();

        @Nullable
        Object next();

        /** The count when there is another element. */
        static int oneMoreThan(int taken) {
            if (taken == Integer.MAX_VALUE) {
                throw new BasilError("FOR EACH cannot visit more than " + taken + " elements");
            }
            return taken + 1;
        }
    }

    protected Foreign() {}

    public static Foreign objects() {
        return Provider.INSTANCE;
    }

    public static boolean isJava(@Nullable Object value) {
        return !(value == null
                || value instanceof String
                || Values.isNumeric(value)
                || value instanceof BasilObject
                || value instanceof BasilList
                || value instanceof DictValue
                || value instanceof BasilArray
                || value instanceof FunctionValue);
    }

    public static boolean isArray(@Nullable Object value) {
        return value != null && value.getClass().isArray();
    }

    public static boolean isContainer(@Nullable Object value) {
        return value instanceof Collection || value instanceof Map || isArray(value);
    }

    /** For reading: a Java collection, map or array as a list or a dictionary, and any other value as it is. */
    public static @Nullable Object readable(@Nullable Object value) {
        return value != null && isContainer(value) ? objects().copy(value) : value;
    }

    public abstract @Nullable Object member(Object target, String name);

    public abstract @Nullable Object callee(Object target, String name);

    public abstract void setMember(Object target, String name, @Nullable Object value);

    /** An element of a list, a map or an array. */
    public abstract @Nullable Object item(Object target, @Nullable Object key);

    /** Whether a map has a key, or a set an element. */
    public abstract boolean has(Object container, @Nullable Object key);

    public abstract void setItem(Object target, @Nullable Object key, @Nullable Object value);

    public abstract boolean isIterable(Object value);

    /** A list or a {@link Cursor}. */
    public abstract Object snapshot(Object iterable);

    /** A list or a dictionary with the elements of a container, which are not copied in turn. */
    public abstract Object copy(Object container);

    /** As {@link #copy} for a map, except that its whole numbers stay keys of their own, where that makes them text. */
    public abstract Object dictionary(Object map);

    /** A list of a map's values, in the order of a {@link #snapshot} of its keys. */
    public abstract Object values(Object map);

    public abstract int size(Object container);

    public abstract void sort(List<?> list, Comparator<@Nullable Object> order);

    public abstract String text(Object value);

    /** The text for {@code DESCRIBE}. */
    public abstract String description(Object value);

    /** A phrase for an error message. */
    public abstract String phrase(Object value);

    public final @Nullable Object call(Object target, String method, @Nullable Object... arguments) {
        return ((FunctionValue) Objects.requireNonNull(callee(target, method))).call(arguments);
    }

    private static final class Provider {
        static final Foreign INSTANCE = ServiceLoader.load(Foreign.class, Foreign.class.getClassLoader())
                .iterator()
                .next();
    }
}
