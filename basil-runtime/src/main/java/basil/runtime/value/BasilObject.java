package basil.runtime.value;

import org.jspecify.annotations.Nullable;

/**
 * A value with named members: a record, a {@code CLASS} instance, or an instance of a registered type. Members are
 * reached by their position in {@link #members}. Compiled classes override only what their program can reach.
 */
public abstract class BasilObject {
    public abstract MemberTable members();

    public @Nullable Object getProperty(int index) {
        throw unreachable(index);
    }

    /** Stores a value, converted as the property's sigil says. */
    public void setProperty(int index, @Nullable Object value) {
        throw unreachable(index);
    }

    /** Calls a method with a number of arguments that it accepts. */
    public @Nullable Object callMethod(int index, @Nullable Object[] arguments) {
        throw unreachable(index);
    }

    @Override
    public String toString() {
        return "<" + members().typeName() + ">";
    }

    private IllegalStateException unreachable(int index) {
        return new IllegalStateException("member " + index + " of " + getClass().getName() + " was not compiled");
    }
}
