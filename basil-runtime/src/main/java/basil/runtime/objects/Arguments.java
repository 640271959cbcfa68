package basil.runtime.objects;

import basil.runtime.value.BasilError;
import basil.runtime.value.Conversions;
import basil.runtime.value.Values;
import org.jspecify.annotations.Nullable;

/** The arguments of a constructor or a method, counted from 0. One that is missing has its starting value. */
public final class Arguments {
    private final String callee;
    private final @Nullable Object[] values;

    private Arguments(String callee, @Nullable Object[] values) {
        this.callee = callee;
        this.values = values;
    }

    /** Raises if there are more than {@code most}. {@code callee} is the name that errors mention. */
    public static Arguments of(String callee, int most, @Nullable Object[] values) {
        if (values.length > most) {
            throw new BasilError(callee + " takes at most " + most + (most == 1 ? " argument" : " arguments") + ", not "
                    + values.length);
        }
        return new Arguments(callee, values);
    }

    /** Checks the value that is assigned to a property. */
    public static int atLeast(int least, String property, long value) {
        if (value < least || value > Integer.MAX_VALUE) {
            throw new BasilError(property + " must be from " + least + " to " + Integer.MAX_VALUE + ", not " + value);
        }
        return (int) value;
    }

    /** Whether the call gave this argument. */
    public boolean has(int position) {
        return position < values.length;
    }

    public @Nullable Object value(int position) {
        return position < values.length ? values[position] : null;
    }

    public String text(int position) {
        if (position >= values.length) {
            return "";
        }
        return values[position] instanceof String text ? text : Conversions.toText(numeric(position, "a String"));
    }

    public long integer(int position) {
        return position < values.length ? Conversions.toInt(numeric(position, "a number")) : 0;
    }

    public double number(int position) {
        return position < values.length ? Conversions.toFloat(numeric(position, "a number")) : 0;
    }

    /** The Java state of an argument that must be an instance of {@code blueprint}. */
    public <T> T instance(int position, Blueprint<T> blueprint) {
        T state = blueprint.stateOf(value(position));
        if (state == null) {
            throw mismatch(position, "a " + blueprint.members().typeName());
        }
        return state;
    }

    private Object numeric(int position, String wanted) {
        Object value = values[position];
        if (value != null && Values.isNumeric(value)) {
            return value;
        }
        throw mismatch(position, wanted);
    }

    private BasilError mismatch(int position, String wanted) {
        return new BasilError(callee + " expects " + wanted + " as argument " + (position + 1) + " but found "
                + Values.describe(value(position)));
    }
}
