package basil.runtime.interop;

import basil.runtime.value.FunctionValue;
import org.jspecify.annotations.Nullable;

/** A Java method with its receiver, as a value. */
final class BoundMethod extends FunctionValue {
    private final Dispatch overloads;
    private final Object receiver;

    BoundMethod(Dispatch overloads, Object receiver) {
        this.overloads = overloads;
        this.receiver = receiver;
    }

    @Override
    public int arity() {
        return OVERLOADED;
    }

    @Override
    public @Nullable Object call(@Nullable Object... arguments) {
        return overloads.call(receiver, arguments);
    }

    Dispatch overloads() {
        return overloads;
    }

    @Override
    public String toString() {
        return "<func " + overloads.title() + ">";
    }
}
