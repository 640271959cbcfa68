package basil.runtime.interop;

import basil.runtime.catalogue.Support;
import basil.runtime.value.BasilDict;
import basil.runtime.value.BasilList;
import basil.runtime.value.DictValue;
import basil.runtime.value.Foreign;
import basil.runtime.value.Text;
import java.lang.reflect.Array;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Converts Java values to Basil's. */
public final class FromJava {
    private static final List<Class<?>> SCALARS = List.of(
            String.class,
            Character.class,
            Boolean.class,
            Long.class,
            Integer.class,
            Short.class,
            Byte.class,
            Double.class,
            Float.class);

    private FromJava() {}

    /** Numbers and characters become Ints, Floats and Strings. Everything else stays as it is. */
    @Support
    public static @Nullable Object convert(@Nullable Object value) {
        if (value instanceof Integer || value instanceof Short || value instanceof Byte) {
            return ((Number) value).longValue();
        } else if (value instanceof Float number) {
            return widen(number);
        }
        return value instanceof Character ? value.toString() : value;
    }

    /** By its digits, so that {@code 0.1f} is 0.1. */
    @Support
    public static double widen(float value) {
        return (double) (long) value == value ? value : Double.parseDouble(Float.toString(value));
    }

    /** Whether every value of a declared type stays a Java object. */
    public static boolean staysJava(Class<?> declared) {
        for (Class<?> scalar : SCALARS) {
            if (declared.isAssignableFrom(scalar)) {
                return false;
            }
        }
        return !declared.isPrimitive() && !declared.getName().startsWith("basil.runtime.");
    }

    /** A list or a dictionary for a collection, an array or a map. If {@code isDeep}, also for those inside it. */
    public static Object copy(Object container, boolean isDeep) {
        if (container instanceof Map<?, ?> map) {
            BasilDict dict = new BasilDict();
            map.forEach((key, value) -> dict.put(Text.of(convert(key)), element(value, isDeep)));
            return dict;
        }
        BasilList list = new BasilList();
        Object array = container instanceof Collection<?> collection ? collection.toArray() : container;
        for (int i = 0; i < Array.getLength(array); i++) {
            list.add(element(Array.get(array, i), isDeep));
        }
        return list;
    }

    /** A dictionary with the entries of a map. A key becomes text unless it is a whole number. */
    static BasilDict withNumberKeys(Map<?, ?> map) {
        BasilDict dict = new BasilDict();
        map.forEach((javaKey, value) -> {
            Object key = convert(javaKey);
            boolean isWhole = key instanceof Long || (key instanceof Double number && DictValue.isWholeKey(number));
            dict.put(isWhole ? key : Text.of(key), convert(value));
        });
        return dict;
    }

    private static @Nullable Object element(@Nullable Object value, boolean isDeep) {
        return isDeep && value != null && Foreign.isContainer(value) ? copy(value, true) : convert(value);
    }
}
