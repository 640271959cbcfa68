package basil.runtime.value;

import org.jspecify.annotations.Nullable;

/** One method of one running program or object, as a value. */
final class MethodValue extends FunctionValue {
    final BasilObject owner;
    final int index;

    MethodValue(BasilObject owner, int index) {
        this.owner = owner;
        this.index = index;
    }

    @Override
    public int arity() {
        return owner.members().method(index).parameters().size();
    }

    @Override
    public int fewestArguments() {
        return owner.members().method(index).required();
    }

    @Override
    public @Nullable Object call(@Nullable Object... arguments) {
        owner.members().method(index).require(arguments.length);
        return owner.callMethod(index, arguments);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MethodValue that && owner.equals(that.owner) && index == that.index;
    }

    @Override
    public int hashCode() {
        return 31 * owner.hashCode() + index;
    }

    @Override
    public String toString() {
        return owner.members().method(index).asValue();
    }
}
