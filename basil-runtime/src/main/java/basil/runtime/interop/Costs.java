package basil.runtime.interop;

import basil.runtime.value.BasilArray;
import basil.runtime.value.BasilDict;
import basil.runtime.value.BasilList;
import basil.runtime.value.FloatArray;
import basil.runtime.value.FunctionValue;
import basil.runtime.value.IntArray;
import basil.runtime.value.ObjectArray;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How far an argument is from a parameter's type. {@code docs/java.md} has this as a table. */
public final class Costs {
    public static final int NO_FIT = -1;

    private static final int FLOAT_AS_WHOLE = 100;
    private static final int SUPERTYPE = 200;
    private static final int LAST_RESORT = 300;

    private static final List<Class<?>> WHOLE = List.of(
            long.class,
            Long.class,
            int.class,
            Integer.class,
            short.class,
            Short.class,
            byte.class,
            Byte.class,
            BigInteger.class);
    private static final List<Class<?>> FRACTIONAL =
            List.of(double.class, Double.class, float.class, Float.class, BigDecimal.class);

    private Costs() {}

    public static int of(Argument argument, Class<?> parameter) {
        Class<?> type = argument.type();
        if (type == Void.class) {
            return parameter.isPrimitive() ? NO_FIT : 0;
        } else if (type == Long.class || type == Double.class) {
            return ofNumber(type, parameter);
        } else if (type == Boolean.class) {
            return parameter == boolean.class ? 0 : parameter == type ? 1 : ofSupertype(type, parameter);
        } else if (type == String.class) {
            return parameter == char.class
                    ? LAST_RESORT
                    : parameter == Character.class ? LAST_RESORT + 1 : ofSupertype(type, parameter);
        } else if (type == BasilList.class && parameter != type) {
            return ofList(parameter);
        } else if (type == BasilDict.class && parameter != type) {
            return parameter.isAssignableFrom(LinkedHashMap.class) ? 0 : NO_FIT;
        } else if (BasilArray.class.isAssignableFrom(type) && !BasilArray.class.isAssignableFrom(parameter)) {
            return ofArray(argument, parameter);
        } else if (type == FunctionValue.class && parameter.isInterface()) {
            return ofFunction(argument, Obligations.functionalMethod(parameter));
        } else if (argument.members() != null) {
            return Obligations.areMet(parameter, argument.members()) ? 0 : ofSupertype(type, parameter);
        } else if (type == FunctionValue.class) {
            return ofSupertype(type, parameter);
        }
        return parameter.isAssignableFrom(type) ? 0 : NO_FIT;
    }

    /** Whether an instance of this Java class, or of a subclass, could fit. */
    public static boolean mayFit(Class<?> declared, Class<?> parameter) {
        return parameter.isAssignableFrom(declared)
                || declared.isAssignableFrom(parameter)
                || (parameter.isInterface() && !Modifier.isFinal(declared.getModifiers()))
                || (declared.isInterface() && !Modifier.isFinal(parameter.getModifiers()));
    }

    private static int ofNumber(Class<?> type, Class<?> parameter) {
        if (WHOLE.contains(parameter)) {
            return WHOLE.indexOf(parameter) + (type == Long.class ? 0 : FLOAT_AS_WHOLE);
        } else if (FRACTIONAL.contains(parameter)) {
            return FRACTIONAL.indexOf(parameter) + (type == Long.class ? WHOLE.size() : 0);
        }
        return ofSupertype(type, parameter);
    }

    private static int ofSupertype(Class<?> type, Class<?> parameter) {
        return parameter == type ? 0 : parameter.isAssignableFrom(type) ? SUPERTYPE : NO_FIT;
    }

    private static int ofList(Class<?> parameter) {
        if (parameter.isArray()) {
            return parameter == Object[].class ? 3 : 4;
        } else if (parameter.isAssignableFrom(ArrayList.class)) {
            return 0;
        }
        return parameter.isAssignableFrom(LinkedHashSet.class)
                ? 1
                : parameter.isAssignableFrom(LinkedList.class) ? 2 : NO_FIT;
    }

    private static int ofArray(Argument array, Class<?> parameter) {
        Class<?> component = parameter.getComponentType();
        if (component == null) {
            return parameter == Object.class
                    ? SUPERTYPE + 1
                    : ofList(parameter) == NO_FIT ? NO_FIT : SUPERTYPE + ofList(parameter);
        } else if (array.count() > 1) {
            return of(new Argument(array.type(), array.count() - 1, null), component);
        } else if (array.type() == ObjectArray.class) {
            return component == Object.class ? 0 : 1;
        }
        return of(
                Argument.ofClass(
                        array.type() == IntArray.class
                                ? Long.class
                                : array.type() == FloatArray.class ? Double.class : String.class),
                component);
    }

    private static int ofFunction(Argument function, @Nullable Method method) {
        if (method == null) {
            return NO_FIT;
        }
        int omitted = function.count() == FunctionValue.OVERLOADED ? 0 : function.count() - method.getParameterCount();
        return omitted < 0 || omitted > function.optional()
                ? NO_FIT
                : 2 * omitted + (method.getReturnType() == void.class ? 1 : 0);
    }
}
