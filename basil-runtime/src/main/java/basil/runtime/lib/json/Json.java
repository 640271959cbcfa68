package basil.runtime.lib.json;

import basil.runtime.catalogue.Borrowed;
import basil.runtime.catalogue.Builtin;
import basil.runtime.value.BasilError;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The built-ins for JSON. */
public final class Json {
    private static final int WIDEST_INDENT = 16;

    private Json() {}

    /**
     * Checks JSON text and gives it back without white space. Keys keep their order and numbers their spelling.
     * Malformed text raises, naming its line; so do comments, trailing commas and nesting more than 512 deep.
     *
     * <pre>{@code
     * PRINTLN JSON_PARSE$("{ \"pots\": [1, 2.50], \"dry\": null }")
     * --- out
     * {"pots":[1,2.50],"dry":null}
     * }</pre>
     */
    @Builtin("JSON_PARSE$")
    public static String parse(String json) {
        return JsonText.read("JSON_PARSE$", json, JsonText::compact);
    }

    /**
     * Writes a value as JSON. Lists and arrays become arrays, nested for each dimension; dictionaries, records and
     * objects become objects. NaN, infinity, a function and a container that contains itself raise.
     *
     * <p>A String that is JSON already, such as {@code "12"}, is only compacted, as by {@code JSON_PARSE$}. A String
     * inside a container is always written as a string.
     *
     * <p>With an {@code indent%} from 1 to 16, each item and member has a line of its own, and each level is indented by
     * so many blanks. An indent of 0 gives one line.
     *
     * <pre>{@code
     * PRINTLN JSON_STRINGIFY$({"name": "dill", "pots": [1, 2.5], "dry": FALSE})
     * PRINTLN JSON_STRINGIFY$("sweet basil")
     * --- out
     * {"name":"dill","pots":[1,2.5],"dry":false}
     * "sweet basil"
     * }</pre>
     */
    @Builtin("JSON_STRINGIFY$")
    public static String stringify(@Borrowed @Nullable Object value) {
        try {
            if (value instanceof String text) {
                return parse(text);
            }
        } catch (BasilError notJson) {
            // It is ordinary text.
        }
        return Encoder.encode("JSON_STRINGIFY$", value);
    }

    @Builtin("JSON_STRINGIFY$")
    public static String stringify(@Borrowed @Nullable Object value, long indent) {
        if (indent < 0 || indent > WIDEST_INDENT) {
            throw BasilError.expectedBy("JSON_STRINGIFY$", "an indent from 0 to " + WIDEST_INDENT, indent);
        }
        return JsonText.read(
                "JSON_STRINGIFY$", stringify(value), in -> JsonText.indented(in, " ".repeat((int) indent)));
    }

    /**
     * Reads JSON text as lists, dictionaries, Strings, numbers, Bools and {@code NULL}. Of two equal keys the later wins.
     * Malformed text raises, as with {@code JSON_PARSE$}.
     *
     * <p>A number written as digits alone is an Int if it fits, and any other is the nearest Float. Two kinds stay
     * Strings: digits alone that a Float would round, and a number beyond a Float's range.
     *
     * <pre>{@code
     * herb@ = JSON_DECODE@("{\"name\": \"dill\", \"pots\": [4, 5]}")
     * PRINTLN herb@["name"]
     * PRINTLN herb@["pots"][2] + 1
     * --- out
     * dill
     * 6
     * }</pre>
     */
    @Builtin("JSON_DECODE@")
    public static @Nullable Object decode(String json) {
        return JsonText.read("JSON_DECODE@", json, in -> Optional.ofNullable(Decoder.decode(in)))
                .orElse(null);
    }
}
