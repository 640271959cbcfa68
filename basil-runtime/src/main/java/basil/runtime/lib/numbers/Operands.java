package basil.runtime.lib.numbers;

import basil.runtime.value.BasilError;
import basil.runtime.value.Values;
import org.jspecify.annotations.Nullable;

/** Arguments that keep their kind: an Int or a Bool gives an Int, and a Float gives a Float. */
final class Operands {
    private Operands() {}

    /** The argument as a {@code Long} or a {@code Double}. */
    static Number number(String builtin, @Nullable Object value) {
        if (value instanceof Number number && Values.isNumber(number)) {
            return number;
        } else if (value instanceof Boolean truth) {
            return truth ? 1L : 0L;
        }
        throw BasilError.expectedBy(builtin, "a number", value);
    }
}
