package basil.runtime.value;

import basil.runtime.catalogue.Support;
import org.jspecify.annotations.Nullable;

/** A function as a value. */
public abstract class FunctionValue {
    /** In place of an arity: the number of arguments chooses among overloads. */
    public static final int OVERLOADED = -1;

    protected FunctionValue() {}

    /** One method of one running program or object. */
    @Support
    public static FunctionValue of(BasilObject owner, int index) {
        return new MethodValue(owner, index);
    }

    /** Whether a value is the method with this number, of whatever owner. */
    @Support
    public static boolean hasIndex(@Nullable Object value, int index) {
        return value instanceof MethodValue method && method.index == index;
    }

    /** The owner of a value that is known to be a method. */
    @Support
    public static Object owner(Object method) {
        return ((MethodValue) method).owner;
    }

    /** The number of parameters. */
    public abstract int arity();

    /** The number of parameters that have no default. */
    public int fewestArguments() {
        return arity();
    }

    public abstract @Nullable Object call(@Nullable Object... arguments);
}
