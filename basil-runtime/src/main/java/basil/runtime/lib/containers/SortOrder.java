package basil.runtime.lib.containers;

import basil.runtime.value.BasilError;
import basil.runtime.value.BasilList;
import basil.runtime.value.Comparison;
import basil.runtime.value.Conversions;
import basil.runtime.value.Values;
import java.math.BigDecimal;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** The order of {@code <}, made total as a sort needs it: NaN has a place, and an Int meets a Float exactly. */
final class SortOrder implements Comparator<@Nullable Object> {
    private final boolean descending;

    SortOrder(boolean descending) {
        this.descending = descending;
    }

    @Override
    public int compare(@Nullable Object left, @Nullable Object right) {
        return descending ? ascending(right, left) : ascending(left, right);
    }

    private static int ascending(@Nullable Object left, @Nullable Object right) {
        if (left instanceof String a && right instanceof String b) {
            return Comparison.orderText(a, b);
        } else if (left instanceof Long a && right instanceof Long b) {
            return Long.compare(a, b);
        } else if (left instanceof Double a && right instanceof Double b) {
            return Double.compare(a + 0.0, b + 0.0);
        } else if (left instanceof BasilList a && right instanceof BasilList b) {
            return itemByItem(a, b);
        } else if (isNumeric(left) && isNumeric(right)) {
            return mixed(left, right);
        }
        throw new BasilError("SORT cannot compare " + Values.describe(left) + " with " + Values.describe(right));
    }

    private static boolean isNumeric(@Nullable Object value) {
        return Values.isNumeric(value);
    }

    private static int mixed(@Nullable Object left, @Nullable Object right) {
        double a = Conversions.toFloat(left) + 0.0;
        int order = Double.compare(a, Conversions.toFloat(right) + 0.0);
        return order != 0 || Math.abs(a) < 0x1p53 ? order : exact(left).compareTo(exact(right));
    }

    private static BigDecimal exact(@Nullable Object number) {
        return number instanceof Double real ? new BigDecimal(real) : BigDecimal.valueOf(Conversions.toInt(number));
    }

    private static int itemByItem(BasilList left, BasilList right) {
        for (int i = 1; i <= Math.min(left.size(), right.size()); i++) {
            int order = ascending(left.get(i), right.get(i));
            if (order != 0) {
                return order;
            }
        }
        return Integer.compare(left.size(), right.size());
    }
}
