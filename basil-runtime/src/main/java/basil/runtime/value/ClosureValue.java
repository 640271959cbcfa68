package basil.runtime.value;

import org.jspecify.annotations.Nullable;

/**
 * The superclass of every compiled closure. A subclass has a field for each thing that it captures, and one method.
 * Code that knows the subclass calls that directly; the rest comes through here.
 */
public abstract class ClosureValue extends FunctionValue {
    protected ClosureValue() {}

    public abstract MemberTable members();

    /** As {@link BasilObject#callMethod}. It is compiled only for a closure that unknown code can reach. */
    public @Nullable Object callMethod(int index, @Nullable Object[] arguments) {
        throw new IllegalStateException(getClass().getName() + " was compiled for direct calls only");
    }

    @Override
    public final int arity() {
        return members().method(0).parameters().size();
    }

    @Override
    public final int fewestArguments() {
        return members().method(0).required();
    }

    @Override
    public final @Nullable Object call(@Nullable Object... arguments) {
        members().method(0).require(arguments.length);
        return callMethod(0, arguments);
    }

    @Override
    public final String toString() {
        return members().method(0).asValue();
    }
}
