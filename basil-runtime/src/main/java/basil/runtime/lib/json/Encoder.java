package basil.runtime.lib.json;

import basil.runtime.value.BasilArray;
import basil.runtime.value.BasilError;
import basil.runtime.value.BasilList;
import basil.runtime.value.BasilObject;
import basil.runtime.value.DictValue;
import basil.runtime.value.Foreign;
import basil.runtime.value.FunctionValue;
import basil.runtime.value.Text;
import basil.runtime.value.Values;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Values to JSON. */
public final class Encoder {
    private final String builtin;
    private final JsonWriter out;

    /** The containers around the value being written. */
    private final Set<Object> open = Collections.newSetFromMap(new IdentityHashMap<>());

    private Encoder(String builtin, JsonWriter out) {
        this.builtin = builtin;
        this.out = out;
    }

    /** Raises in the name of {@code builtin} for what JSON cannot hold. */
    public static String encode(String builtin, @Nullable Object value) {
        return JsonText.write(out -> new Encoder(builtin, out).value(value));
    }

    private void value(@Nullable Object value) throws IOException {
        if (value == null) {
            out.nullValue();
        } else if (value instanceof String text) {
            out.value(text);
        } else if (value instanceof Boolean truth) {
            out.value(truth.booleanValue());
        } else if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
            out.jsonValue(Text.of(value));
        } else if (value instanceof FunctionValue
                || value instanceof Double
                || (Foreign.isJava(value) && !Foreign.isContainer(value))) {
            throw refusal(Values.describe(value));
        } else if (!open.add(value)) {
            throw refusal(Values.describe(value) + " that contains itself");
        } else if (open.size() > JsonText.DEEPEST) {
            throw refusal("a value nested more than " + JsonText.DEEPEST + " deep");
        } else {
            container(Objects.requireNonNull(Foreign.readable(value)));
            open.remove(value);
        }
    }

    private void container(Object value) throws IOException {
        if (value instanceof BasilArray array) {
            slice(array, 0, 0);
        } else if (value instanceof BasilList list) {
            out.beginArray();
            for (int i = 0; i < list.size(); i++) {
                value(list.at(i));
            }
            out.endArray();
        } else if (value instanceof DictValue dictionary) {
            out.beginObject();
            for (Object key : dictionary.keys()) {
                if (key instanceof Long && dictionary.has(key.toString())) {
                    throw refusal("a dictionary that has both " + key + " and \"" + key + "\" as keys");
                }
                out.name(key.toString());
                value(dictionary.get(key));
            }
            out.endObject();
        } else {
            properties((BasilObject) value);
        }
    }

    private void properties(BasilObject object) throws IOException {
        List<String> names = object.members().properties();
        out.beginObject();
        for (int i = 0; i < names.size(); i++) {
            out.name(names.get(i));
            value(object.getProperty(i));
        }
        out.endObject();
    }

    /** Writes the part of an array whose earlier indices, taken in storage order, come to {@code position}. */
    private void slice(BasilArray array, int dimension, int position) throws IOException {
        if (dimension == array.rank()) {
            value(array.valueAt(position));
            return;
        }
        out.beginArray();
        for (int i = 0; i < array.extent(dimension); i++) {
            slice(array, dimension + 1, position * array.extent(dimension) + i);
        }
        out.endArray();
    }

    private BasilError refusal(String what) {
        return new BasilError(builtin + " cannot write " + what);
    }
}
