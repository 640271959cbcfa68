package basil.runtime.catalogue.generator;

import java.util.Arrays;
import java.util.Optional;

/** The Java types that a built-in's signature may use, and what the manual calls them. */
enum BasilType {
    VOID("V", "", Role.RESULT),
    BOOL("Z", "Bool", Role.ANYWHERE),
    INT("J", "Int", Role.ANYWHERE),
    SMALL_INT("I", "Int", Role.RESULT),
    FLOAT("D", "Float", Role.ANYWHERE),
    NUMBER("Ljava/lang/Number;", "Int or Float", Role.RESULT),
    STRING("Ljava/lang/String;", "String", Role.ANYWHERE),
    REGEX("Lbasil/runtime/lib/patterns/Regex;", "String", Role.NOTATION),
    DATE_PATTERN("Lbasil/runtime/lib/dates/DatePattern;", "String", Role.NOTATION),
    ANY("Ljava/lang/Object;", "any value", Role.ANYWHERE),
    LIST("Lbasil/runtime/value/BasilList;", "List", Role.CONTAINER),
    DICT("Lbasil/runtime/value/DictValue;", "Dict", Role.CONTAINER),
    ARRAY("Lbasil/runtime/value/BasilArray;", "array", Role.CONTAINER),
    FLOAT_ARRAY("Lbasil/runtime/value/FloatArray;", "array of Floats", Role.CONTAINER),
    INT_ARRAY("Lbasil/runtime/value/IntArray;", "array of Ints", Role.CONTAINER),
    STRING_ARRAY("Lbasil/runtime/value/StringArray;", "array of Strings", Role.CONTAINER),
    OBJECT_ARRAY("Lbasil/runtime/value/ObjectArray;", "array of objects", Role.CONTAINER);

    /** Where a type may stand. A container is a result, or a parameter of a short cut. */
    enum Role {
        ANYWHERE,
        RESULT,
        CONTAINER,
        /** A parameter that the program gives as text. */
        NOTATION
    }

    private final String descriptor;
    final String title;
    final Role role;

    BasilType(String descriptor, String title, Role role) {
        this.descriptor = descriptor;
        this.title = title;
        this.role = role;
    }

    static Optional<BasilType> of(String descriptor) {
        return Arrays.stream(values())
                .filter(type -> type.descriptor.equals(descriptor))
                .findFirst();
    }

    String sigil() {
        return this == STRING || role == Role.NOTATION ? "$" : this == INT ? "%" : "";
    }
}
