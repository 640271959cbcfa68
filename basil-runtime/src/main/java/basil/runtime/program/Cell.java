package basil.runtime.program;

import basil.runtime.catalogue.Support;
import basil.runtime.value.FloatArray;
import basil.runtime.value.IntArray;
import basil.runtime.value.StringArray;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A variable of the prompt or a script engine, which outlives the text that assigned it. Numbers are not boxed. */
public final class Cell {
    private enum Holding {
        NOTHING,
        INT,
        FLOAT,
        OTHER
    }

    private Holding holding = Holding.NOTHING;
    private long whole;
    private double number;
    private @Nullable Object other;

    Cell() {}

    public boolean isAssigned() {
        return holding != Holding.NOTHING;
    }

    /** Makes the variable unassigned again, also for code that already holds this cell. */
    public void clear() {
        holding = Holding.NOTHING;
        other = null;
    }

    /** The value, or the variable's starting value if it has none. */
    @Support
    public @Nullable Object getOr(@Nullable Object start) {
        return isAssigned() ? get() : start;
    }

    @Support
    public @Nullable Object get() {
        return switch (holding) {
            case INT -> Long.valueOf(whole);
            case FLOAT -> Double.valueOf(number);
            case NOTHING, OTHER -> other;
        };
    }

    /** Each typed getter serves code that was compiled when the cell held that type. */
    @Support
    public long getInt() {
        return whole;
    }

    @Support
    public double getFloat() {
        return number;
    }

    @Support
    public String getString() {
        return (String) Objects.requireNonNull(other);
    }

    @Support
    public IntArray getIntArray() {
        return (IntArray) Objects.requireNonNull(other);
    }

    @Support
    public FloatArray getFloatArray() {
        return (FloatArray) Objects.requireNonNull(other);
    }

    @Support
    public StringArray getStringArray() {
        return (StringArray) Objects.requireNonNull(other);
    }

    @Support
    public void set(long value) {
        holding = Holding.INT;
        whole = value;
        other = null;
    }

    @Support
    public void set(double value) {
        holding = Holding.FLOAT;
        number = value;
        other = null;
    }

    @Support
    public void set(@Nullable Object value) {
        if (value instanceof Long boxed) {
            set(boxed.longValue());
        } else if (value instanceof Double boxed) {
            set(boxed.doubleValue());
        } else {
            holding = Holding.OTHER;
            other = value;
        }
    }
}
