package basil.runtime.lib.json;

import basil.runtime.value.BasilDict;
import basil.runtime.value.BasilList;
import basil.runtime.value.Text;
import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** JSON to values. The reader's nesting limit bounds the recursion. */
final class Decoder {
    private Decoder() {}

    static @Nullable Object value(JsonReader in) throws IOException {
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

    private static BasilList list(JsonReader in) throws IOException {
        BasilList list = new BasilList();
        in.beginArray();
        while (in.hasNext()) {
            list.add(value(in));
        }
        in.endArray();
        return list;
    }

    private static BasilDict dictionary(JsonReader in) throws IOException {
        BasilDict dictionary = new BasilDict();
        in.beginObject();
        while (in.hasNext()) {
            dictionary.put(in.nextName(), value(in));
        }
        in.endObject();
        return dictionary;
    }

    private static Object number(String spelling) {
        double nearest = Double.parseDouble(spelling);
        if (Double.isInfinite(nearest)) {
            return spelling;
        } else if (spelling.chars().anyMatch(c -> c == '.' || c == 'e' || c == 'E')) {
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
