package basil.frontend.infer;

import basil.frontend.ir.Kinds;
import basil.frontend.ir.Type;
import basil.frontend.ir.Type.Basic;
import basil.frontend.ir.Type.Java.Form;
import basil.runtime.interop.Argument;
import basil.runtime.interop.Costs;
import basil.runtime.interop.FromJava;
import basil.runtime.interop.JavaClass;
import basil.runtime.interop.Target;
import basil.runtime.value.BasilDict;
import basil.runtime.value.BasilList;
import basil.runtime.value.BasilObject;
import basil.runtime.value.FloatArray;
import basil.runtime.value.FunctionValue;
import basil.runtime.value.IntArray;
import basil.runtime.value.StringArray;
import java.lang.invoke.MethodType;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Relates the IR's types to Java's. */
final class JavaTypes {
    private JavaTypes() {}

    static @Nullable Type join(Type.Java a, Type.Java b) {
        if (a.form() == Form.STATIC || b.form() == Form.STATIC) {
            return null;
        }
        Class<?> wider = a.type().isAssignableFrom(b.type()) ? a.type() : b.type();
        return wider.isAssignableFrom(a.type()) && FromJava.staysJava(wider) ? new Type.Java(wider, Form.OPEN) : null;
    }

    /** The type of a result, once it is converted. */
    static Type resultOf(Target target) {
        Class<?> result = target.result();
        boolean isNew = target.form() == Target.Form.CONSTRUCTOR;
        if (result.isPrimitive()) {
            return result == void.class
                    ? Basic.NULL
                    : Type.of(kindOf(MethodType.methodType(result).wrap().returnType()));
        } else if (isNew && result == String.class) {
            return Basic.STRING;
        } else if (isNew
                && (result == Long.class
                        || result == Double.class
                        || result == Boolean.class
                        || result.getName().startsWith("basil.runtime."))) {
            return Type.Any.ALL;
        } else if (isNew) {
            return new Type.Java(result, Form.EXACT);
        } else if (!FromJava.staysJava(result)) {
            return new Type.Any(kindOf(result) | Kinds.NULL);
        } else if (result.isArray() || !JavaClass.isAccessible(result)) {
            return new Type.Any(Kinds.OBJECT | Kinds.NULL);
        }
        return new Type.OrNull(new Type.Java(
                result, Modifier.isFinal(result.getModifiers()) || result.isEnum() ? Form.EXACT : Form.OPEN));
    }

    /** Each kind of argument that a value of this type can be; null if they cannot be listed. */
    static @Nullable List<Argument> argumentsOf(Type type) {
        List<Argument> all = new ArrayList<>();
        Type present = Solver.withoutNull(type);
        if (present instanceof Type.Java java && java.form() != Form.OPEN) {
            all.add(Argument.ofClass(java.form() == Form.STATIC ? Class.class : java.type()));
        } else if (present instanceof Type.ObjectOf object && type.mayBe(Kinds.OBJECT)) {
            all.add(new Argument(BasilObject.class, 0, object.shape().members()));
        } else if (present instanceof Type.ArrayOf array && array.rank() != Type.ArrayOf.ANY_RANK) {
            all.add(new Argument(
                    array.element() == Basic.INT
                            ? IntArray.class
                            : array.element() == Basic.FLOAT ? FloatArray.class : StringArray.class,
                    array.rank(),
                    null));
        } else if (type.mayBe(Kinds.OBJECT | Kinds.FUNCTION | Kinds.ARRAY)) {
            return null;
        }
        int[] kinds = {
            Kinds.BOOL, Kinds.INT, Kinds.FLOAT, Kinds.STRING, Kinds.LIST, Kinds.DICT | Kinds.RECORD, Kinds.NULL
        };
        Class<?>[] classes = {
            Boolean.class, Long.class, Double.class, String.class, BasilList.class, BasilDict.class, Void.class
        };
        for (int i = 0; i < kinds.length; i++) {
            if (type.mayBe(kinds[i])) {
                all.add(Argument.ofClass(classes[i]));
            }
        }
        return all;
    }

    /** Whether some value of the type may fit a parameter. */
    static boolean mayFit(Type type, Class<?> parameter) {
        List<Argument> arguments = argumentsOf(type);
        if (arguments != null) {
            return arguments.stream().anyMatch(argument -> Costs.of(argument, parameter) != Costs.NO_FIT);
        } else if (Solver.withoutNull(type) instanceof Type.Java java) {
            return !parameter.isPrimitive() && (type.mayBe(Kinds.NULL) || Costs.mayFit(java.type(), parameter));
        }
        return !type.isOnly(Kinds.FUNCTION)
                || parameter.isInterface()
                || parameter.isAssignableFrom(FunctionValue.class);
    }

    /** Whether every value of the type fits, and is converted without regard to type arguments. */
    static boolean isPlain(Type type, Class<?> parameter) {
        if (parameter == Object.class) {
            return true;
        } else if (Solver.withoutNull(type) instanceof Type.Java java) {
            return parameter.isAssignableFrom(java.form() == Form.STATIC ? Class.class : java.type());
        }
        return type.isOnly(Kinds.SCALAR | Kinds.NULL)
                && Objects.requireNonNull(argumentsOf(type)).stream()
                        .allMatch(argument -> Costs.of(argument, parameter) != Costs.NO_FIT);
    }

    static String describe(Type type) {
        List<Argument> arguments = argumentsOf(type);
        if (Solver.withoutNull(type) instanceof Type.Java java && java.form() != Form.STATIC) {
            return java.type().getSimpleName();
        } else if (arguments != null && arguments.size() == 1) {
            return arguments.get(0).toString();
        }
        return Integer.bitCount(type.kinds()) > 2 ? "Any" : Kinds.describe(type.kinds());
    }

    private static int kindOf(Class<?> box) {
        if (box == String.class || box == Character.class) {
            return Kinds.STRING;
        } else if (box == Double.class || box == Float.class) {
            return Kinds.FLOAT;
        } else if (box == Boolean.class) {
            return Kinds.BOOL;
        }
        return List.of(Long.class, Integer.class, Short.class, Byte.class).contains(box) ? Kinds.INT : Kinds.ALL;
    }
}
