package basil.runtime.value;

import basil.runtime.catalogue.Support;
import org.jspecify.annotations.Nullable;

/** A function as a value: one method of one running program or object. */
public final class FunctionValue {
    private final BasilObject owner;
    private final int index;

    FunctionValue(BasilObject owner, int index) {
        this.owner = owner;
        this.index = index;
    }

    @Support
    public static FunctionValue of(BasilObject owner, int index) {
        return new FunctionValue(owner, index);
    }

    public @Nullable Object call(@Nullable Object... arguments) {
        MemberTable.Method method = owner.members().method(index);
        int arity = method.parameters().size();
        if (arguments.length != arity) {
            throw new BasilError(method.name() + " takes " + arity + (arity == 1 ? " argument" : " arguments")
                    + ", not " + arguments.length);
        }
        return owner.callMethod(index, arguments);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FunctionValue that && owner.equals(that.owner) && index == that.index;
    }

    @Override
    public int hashCode() {
        return 31 * owner.hashCode() + index;
    }

    @Override
    public String toString() {
        MemberTable.Method method = owner.members().method(index);
        return "<func " + method.name() + " /" + method.parameters().size() + ">";
    }
}
