package basil.runtime.interop;

import basil.runtime.catalogue.Support;
import basil.runtime.value.BasilArray;
import basil.runtime.value.BasilError;
import basil.runtime.value.BasilList;
import basil.runtime.value.BasilObject;
import basil.runtime.value.FloatArray;
import basil.runtime.value.FunctionValue;
import basil.runtime.value.IntArray;
import basil.runtime.value.Keyed;
import basil.runtime.value.StringArray;
import basil.runtime.value.Text;
import basil.runtime.value.Values;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Converts Basil values to Java types. Containers are copied. */
public final class ToJava {
    private ToJava() {}

    @Support
    public static @Nullable Object convert(@Nullable Object value, Type type) {
        // The usual cases stand apart, so that the JIT inlines them.
        boolean isScalar = value instanceof String || Values.isNumeric(value);
        if (value != null && (value.getClass() == type || (isScalar && type == Object.class))) {
            return value;
        } else if (value instanceof Long number && (type == long.class || type == int.class)) {
            return type == int.class ? (Object) toInt(number.longValue()) : number;
        }
        return convertSlowly(value, type);
    }

    @Support
    public static long toLong(double value) {
        long whole = (long) value;
        if ((double) whole != value || whole == Long.MAX_VALUE) {
            throw new BasilError("Java needs a whole number here, not " + Text.of(value));
        }
        return whole;
    }

    @Support
    public static int toInt(long value) {
        if ((int) value != value) {
            throw outOfRange(value, "int");
        }
        return (int) value;
    }

    private static @Nullable Object convertSlowly(@Nullable Object value, Type type) {
        Class<?> wanted = Generics.erasure(type);
        if (Costs.of(Argument.of(value), wanted) == Costs.NO_FIT) {
            throw BasilError.expected("a value for Java's " + wanted.getSimpleName(), value);
        } else if (value instanceof JavaClass imported) {
            return imported.type();
        } else if (value == null || (wanted != Object.class && wanted.isInstance(value))) {
            return value;
        } else if (Values.isNumber(value)) {
            return number((Number) value, MethodType.methodType(wanted).wrap().returnType());
        } else if (value instanceof String text && (wanted == char.class || wanted == Character.class)) {
            if (text.length() != 1) {
                throw BasilError.expected("one character for Java's char", text);
            }
            return text.charAt(0);
        } else if (value instanceof BasilList list) {
            return sequence(list.size(), (index, element) -> convert(list.at(index), element), type);
        } else if (value instanceof BasilArray array) {
            return slice(array, 0, 0, type);
        } else if (value instanceof Keyed keyed) {
            Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
            keyed.keys()
                    .forEach(key -> map.put(
                            convert(key, Generics.argumentOf(type, 0)),
                            convert(keyed.get(key), Generics.argumentOf(type, 1))));
            return map;
        }
        boolean isCode = value instanceof FunctionValue || value instanceof BasilObject;
        return isCode && wanted != Object.class ? Adapters.implement(type, value) : value;
    }

    private static Object number(Number value, Class<?> box) {
        if (box.isInstance(value)) {
            return value;
        } else if (box == Double.class) {
            return value.doubleValue();
        } else if (box == Float.class) {
            return value.floatValue();
        } else if (box == BigDecimal.class) {
            if (!Double.isFinite(value.doubleValue())) {
                throw BasilError.expected("a finite number for Java's BigDecimal", value);
            }
            return new BigDecimal(Text.of(value));
        }
        long whole = value instanceof Double fraction ? toLong(fraction) : value.longValue();
        if (box == Integer.class) {
            return toInt(whole);
        } else if (box == Short.class || box == Byte.class) {
            Number narrow = box == Short.class ? (Number) (short) whole : (Number) (byte) whole;
            if (narrow.longValue() != whole) {
                throw outOfRange(whole, box == Short.class ? "short" : "byte");
            }
            return narrow;
        }
        return box == BigInteger.class ? BigInteger.valueOf(whole) : Long.valueOf(whole);
    }

    /** The part of an array whose indices before {@code dimension} amount to {@code position}. */
    private static @Nullable Object slice(BasilArray array, int dimension, int position, Type type) {
        if (dimension == array.rank()) {
            return convert(array.valueAt(position), type);
        }
        Class<?> natural = array instanceof IntArray
                ? long.class
                : array instanceof FloatArray
                        ? double.class
                        : array instanceof StringArray ? String.class : Object.class;
        for (int i = dimension; i < array.rank(); i++) {
            natural = natural.arrayType();
        }
        Class<?> wanted = Generics.erasure(type);
        if (Costs.of(new Argument(array.getClass(), array.rank() - dimension, null), wanted) == Costs.NO_FIT) {
            throw BasilError.expected("a value for Java's " + wanted.getSimpleName(), array);
        }
        int extent = array.extent(dimension);
        return sequence(
                extent,
                (index, element) -> slice(array, dimension + 1, position * extent + index, element),
                wanted == Object.class ? natural : type);
    }

    private interface Elements {
        @Nullable
        Object at(int index, Type type);
    }

    @SuppressWarnings("JdkObsolete") // The one class that is both a queue and takes nulls.
    private static Object sequence(int size, Elements elements, Type type) {
        Class<?> wanted = Generics.erasure(type);
        if (wanted.isArray()) {
            Object array = Array.newInstance(wanted.getComponentType(), size);
            for (int i = 0; i < size; i++) {
                Array.set(array, i, elements.at(i, Generics.componentOf(type)));
            }
            return array;
        }
        Collection<@Nullable Object> items = wanted.isAssignableFrom(ArrayList.class)
                ? new ArrayList<>(size)
                : wanted.isAssignableFrom(LinkedHashSet.class) ? new LinkedHashSet<>() : new LinkedList<>();
        for (int i = 0; i < size; i++) {
            items.add(elements.at(i, Generics.argumentOf(type, 0)));
        }
        return items;
    }

    private static BasilError outOfRange(long value, String type) {
        return new BasilError(value + " does not fit in Java's " + type);
    }
}
