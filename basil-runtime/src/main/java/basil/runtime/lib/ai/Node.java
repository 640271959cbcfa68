package basil.runtime.lib.ai;

import basil.runtime.lib.json.Json;
import basil.runtime.value.BasilError;
import basil.runtime.value.BasilList;
import basil.runtime.value.DictValue;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A place in decoded JSON. A step that leads nowhere gives an absent node, so a path needs one check, at its end. */
record Node(@Nullable Object value) {
    static final Node ABSENT = new Node(null);

    /** Absent if the text is not JSON. */
    static Node parse(String json) {
        try {
            return new Node(Json.decode(json));
        } catch (BasilError malformed) {
            return ABSENT;
        }
    }

    boolean isPresent() {
        return value != null;
    }

    Node get(String key) {
        return value instanceof DictValue object && object.has(key) ? new Node(object.get(key)) : ABSENT;
    }

    Node first() {
        return value instanceof BasilList array && array.size() > 0 ? new Node(array.at(0)) : ABSENT;
    }

    /** Empty unless this is an array. */
    List<Node> items() {
        return value instanceof BasilList array
                ? IntStream.range(0, array.size())
                        .mapToObj(i -> new Node(array.at(i)))
                        .toList()
                : List.of();
    }

    /** Empty unless this is a string. */
    String text() {
        return value instanceof String text ? text : "";
    }

    /** NaN unless this is a number. */
    double number() {
        return value instanceof Number number ? number.doubleValue() : Double.NaN;
    }
}
