package basil.runtime.dialect.smallbasic.value;

import basil.runtime.catalogue.Support;
import basil.runtime.host.Context;
import basil.runtime.value.BasilError;
import basil.runtime.value.FunctionValue;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** Calls through a reference to a routine, and the way back for {@code BYREF} arguments. */
public final class References {
    /** By position, the final values of the {@code BYREF} parameters of the routine that has just returned. */
    private final Map<Long, Object> givenBack = new HashMap<>();

    private References() {}

    @Support
    public static boolean isRoutine(Object value) {
        return value instanceof FunctionValue || value instanceof NativeMethod;
    }

    @Support
    public static Object call(Context context, Object routine, Object self, Object... arguments) {
        return routine instanceof NativeMethod method
                ? method.call(context, self, arguments)
                : apply(routine, arguments);
    }

    public static Object apply(Object routine, Object... arguments) {
        if (routine instanceof FunctionValue function) {
            return Objects.requireNonNullElse(function.call(arguments), 0L);
        }
        throw Faults.expected("a reference to a SUB or FUNC", routine);
    }

    /** The map that a method is called on, ready to be changed. */
    @Support
    public static Object receiver(Object map, String method) {
        if (!(map instanceof Table table) || !isRoutine(table.get(method))) {
            throw new BasilError("There is no method " + method + " in " + Faults.describe(map));
        }
        return table.owned();
    }

    @Support
    public static BasilError unknown(String name) {
        return new BasilError("There is no SUB or FUNC named " + name);
    }

    @Support
    public static void giveBack(Context context, long position, Object value) {
        of(context).givenBack.put(position, value);
    }

    @Support
    public static void forget(Context context) {
        of(context).givenBack.clear();
    }

    @Support
    public static boolean gaveBack(Context context, long position) {
        return of(context).givenBack.containsKey(position);
    }

    @Support
    public static Object takeBack(Context context, long position) {
        return Objects.requireNonNull(of(context).givenBack.remove(position));
    }

    @Support
    public static boolean differs(long before, long after) {
        return before != after;
    }

    @Support
    public static boolean differs(double before, double after) {
        return Double.compare(before, after) != 0;
    }

    @Support
    public static boolean differs(Object before, Object after) {
        return !Objects.equals(before, after);
    }

    private static References of(Context context) {
        References known = context.findPart(References.class);
        return known != null ? known : context.addPart(References.class, new References());
    }
}
