package basil.runtime.lib.sql;

import basil.runtime.value.Values;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Values on their way between Basil and JDBC. A cell is a Basil scalar, NULL, or the bytes of binary data. */
public final class Cells {
    private Cells() {}

    /** Raises if a value cannot be bound. */
    public static void check(List<@Nullable Object> values) throws SQLException {
        for (int i = 0; i < values.size(); i++) {
            Object value = values.get(i);
            if (!(value == null || value instanceof String || value instanceof Blob || Values.isNumeric(value))) {
                throw new SQLException("value " + (i + 1) + " is " + Values.describe(value)
                        + ", but must be a String, a number, a Bool or NULL");
            }
        }
    }

    static void bind(PreparedStatement statement, List<@Nullable Object> values) throws SQLException {
        for (int i = 0; i < values.size(); i++) {
            Object value = values.get(i);
            // A name without a sigil holds 7 as a Float, which a TEXT column would store as "7.0".
            if (value instanceof Double number && number == Math.rint(number) && Math.abs(number) <= 0x1p53) {
                value = number.longValue();
            }
            // PostgreSQL widens an integer where it must, but passes no bigint to a function such as substr.
            if (value instanceof Long whole && whole == whole.intValue()) {
                statement.setInt(i + 1, whole.intValue());
            } else {
                statement.setObject(i + 1, value instanceof Blob blob ? blob.bytes : value);
            }
        }
    }

    /** A number of any size or precision becomes an Int if it can, and otherwise the nearest Float. */
    static @Nullable Object of(@Nullable Object fromDriver) {
        if (fromDriver instanceof Integer || fromDriver instanceof Short || fromDriver instanceof Byte) {
            return ((Number) fromDriver).longValue();
        } else if (fromDriver instanceof Float single) {
            // Widening would turn 0.1 into 0.10000000149011612.
            return Double.valueOf(single.toString());
        } else if (fromDriver instanceof BigDecimal decimal) {
            return decimal.scale() <= 0 ? of(decimal.toBigInteger()) : Double.valueOf(decimal.toString());
        } else if (fromDriver instanceof BigInteger whole) {
            return whole.bitLength() < Long.SIZE ? (Object) whole.longValue() : (Object) whole.doubleValue();
        }
        return fromDriver == null || fromDriver instanceof byte[] || Values.isNumeric(fromDriver)
                ? fromDriver
                : fromDriver.toString();
    }
}
