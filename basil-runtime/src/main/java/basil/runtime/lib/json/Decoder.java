package basil.runtime.lib.json;

import basil.runtime.value.BasilDict;
import basil.runtime.value.BasilList;
import basil.runtime.value.KeyTree;
import basil.runtime.value.Text;
import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** JSON to values. The reader's nesting limit bounds the recursion. */
final class Decoder {
    /** No whole number of this length is beyond an Int. */
    private static final int SHORT_NUMBER = 18;

    private final KeyTree noKeys = new KeyTree();

    private Decoder() {}

    static @Nullable Object decode(JsonReader in) throws IOException {
        return new Decoder().value(in);
    }

    private @Nullable Object value(JsonReader in) throws IOException {
        return switch (in.peek()) {
            case BEGIN_ARRAY -> list(in);
            case BEGIN_OBJECT -> dictionary(in);
            case NUMBER -> number(in.nextString());
            case BOOLEAN -> in.nextBoolean();
            case NULL -> {
                in.nextNull();
                yield null;
            }
            default -> in.nextString();
        };
    }

    private BasilList list(JsonReader in) throws IOException {
        BasilList list = new BasilList();
        in.beginArray();
        while (in.hasNext()) {
            list.add(value(in));
        }
        in.endArray();
        return list;
    }

    private BasilDict dictionary(JsonReader in) throws IOException {
        KeyTree keys = noKeys;
        @Nullable Object[] values = new Object[4];
        in.beginObject();
        while (in.hasNext()) {
            String name = in.nextName();
            KeyTree longer = keys.with(name);
            if (longer == null) {
                return rest(keys.dictionary(values).with(name, value(in)), in);
            }
            if (keys.size() == values.length) {
                values = Arrays.copyOf(values, 2 * values.length);
            }
            values[keys.size()] = value(in);
            keys = longer;
        }
        return rest(keys.dictionary(values), in);
    }

    private BasilDict rest(BasilDict dictionary, JsonReader in) throws IOException {

        while (in.hasNext()) {
            dictionary.put(in.nextName(), value(in));
        }
        in.endObject();
        return dictionary;
    }

    private static Object number(String spelling) {
        boolean isWhole = spelling.indexOf('.') < 0 && spelling.indexOf('e') < 0 && spelling.indexOf('E') < 0;
        if (isWhole && spelling.length() <= SHORT_NUMBER) {
            return Long.parseLong(spelling);
        }
        double nearest = Double.parseDouble(spelling);
        if (Double.isInfinite(nearest)) {
            return spelling;
        } else if (!isWhole) {
            return nearest;
        }
        BigInteger whole = new BigInteger(spelling);
        if (whole.bitLength() < Long.SIZE) {
            return whole.longValue();
        }
        // A long run of digits is most often an identifier, which rounding would turn into another.
        return new BigDecimal(Text.of(nearest)).compareTo(new BigDecimal(whole)) == 0 ? nearest : spelling;
    }
}
