package basil.runtime.interop;

import basil.runtime.value.MemberTable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Which methods an interface or an abstract class asks for, and which of them a Basil object has. */
public final class Obligations {
    private Obligations() {}

    /** The position of the function with a Java method's arity and name, apart from letter case and sigil; or -1. */
    public static int functionFor(String name, int arity, MemberTable members) {
        for (String sigil : List.of("", "$", "%", "&", "@", "$@")) {
            int index = members.methodIndex(name + sigil);
            if (index >= 0 && members.method(index).accepts(arity)) {
                return index;
            }
        }
        return -1;
    }

    /** The abstract methods that the object lacks, as text; empty if it has them all. */
    public static String missing(Class<?> type, MemberTable members) {
        return overridable(type).stream()
                .filter(method ->
                        isRequired(method) && functionFor(method.getName(), method.getParameterCount(), members) < 0)
                .map(method -> Target.of(type, method).toString())
                .sorted()
                .collect(Collectors.joining(", "));
    }

    /** Whether the object can stand for the type. It must have some method of it, or it would fit every marker. */
    static boolean areMet(Class<?> type, MemberTable members) {
        return isOpen(type)
                && missing(type, members).isEmpty()
                && overridable(type).stream()
                        .anyMatch(method -> !isOfObject(method)
                                && functionFor(method.getName(), method.getParameterCount(), members) >= 0);
    }

    /** What follows the message for a call that has failed because an object lacks methods. */
    public static String hint(List<Target> targets, Argument[] arguments) {
        for (Choice choice : Choice.allOf(targets, arguments.length)) {
            for (int i = 0; i < arguments.length; i++) {
                MemberTable members = arguments[i].members();
                String missing =
                        members != null && isOpen(choice.parameterAt(i)) ? missing(choice.parameterAt(i), members) : "";
                if (!missing.isEmpty()) {
                    return "; to be a " + choice.parameterAt(i).getSimpleName() + " the object needs " + missing;
                }
            }
        }
        return "";
    }

    /** The one abstract method of an interface; null if the type is no such interface. */
    static @Nullable Method functionalMethod(Class<?> type) {
        List<Method> required = type.isInterface() && isOpen(type)
                ? overridable(type).stream().filter(Obligations::isRequired).toList()
                : List.of();
        return required.size() == 1 ? required.get(0) : null;
    }

    static boolean isOpen(Class<?> type) {
        return Modifier.isAbstract(type.getModifiers())
                && !Modifier.isFinal(type.getModifiers())
                && !type.isSealed()
                && !type.isEnum()
                && JavaClass.isAccessible(type);
    }

    static boolean isOfObject(Method method) {
        return switch (method.getName()) {
            case "equals" -> Arrays.equals(method.getParameterTypes(), new Class<?>[] {Object.class});
            case "hashCode", "toString", "clone", "finalize" -> method.getParameterCount() == 0;
            default -> false;
        };
    }

    private static boolean isRequired(Method method) {
        return Modifier.isAbstract(method.getModifiers()) && !isOfObject(method);
    }

    /** Of each signature, the declaration nearest to the type. */
    private static List<Method> overridable(Class<?> type) {
        List<Method> all = new ArrayList<>();
        for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
            all.addAll(List.of(owner.getDeclaredMethods()));
        }
        all.addAll(List.of(type.getMethods()));
        Map<List<Object>, Method> nearest = new LinkedHashMap<>();
        // A bridge stands for the method that it leads to, unless only their results differ.
        for (Method method : all) {
            if ((method.getModifiers() & (Modifier.STATIC | Modifier.PRIVATE)) == 0) {
                nearest.merge(
                        List.of(method.getName(), List.of(method.getParameterTypes())),
                        method,
                        (first, later) -> first.isBridge() && first.getDeclaringClass() == later.getDeclaringClass()
                                ? later
                                : first);
            }
        }
        return nearest.values().stream()
                .filter(method -> !Modifier.isFinal(method.getModifiers()))
                .toList();
    }
}
