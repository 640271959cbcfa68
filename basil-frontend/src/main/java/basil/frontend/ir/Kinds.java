package basil.frontend.ir;

import java.util.List;
import java.util.StringJoiner;

/** Sets of run-time kinds of value, as bit masks. */
public final class Kinds {
    public static final int NULL = 1;
    public static final int BOOL = 1 << 1;
    public static final int INT = 1 << 2;
    public static final int FLOAT = 1 << 3;
    public static final int STRING = 1 << 4;
    public static final int INT_ARRAY = 1 << 5;
    public static final int FLOAT_ARRAY = 1 << 6;
    public static final int STRING_ARRAY = 1 << 7;
    public static final int OBJECT_ARRAY = 1 << 8;
    public static final int LIST = 1 << 9;
    public static final int DICT = 1 << 10;
    public static final int RECORD = 1 << 11;
    public static final int OBJECT = 1 << 12;
    public static final int FUNCTION = 1 << 13;

    public static final int WHOLE = BOOL | INT;
    public static final int NUMERIC = WHOLE | FLOAT;
    public static final int SCALAR = NUMERIC | STRING;
    public static final int KEY = INT | STRING;
    public static final int ARRAY = INT_ARRAY | FLOAT_ARRAY | STRING_ARRAY | OBJECT_ARRAY;
    public static final int ALL = (1 << 14) - 1;

    private static final List<String> NAMES = List.of(
            "Null",
            "Bool",
            "Int",
            "Float",
            "String",
            "Int array",
            "Float array",
            "String array",
            "object array",
            "List",
            "Dict",
            "record",
            "Object",
            "Function");

    private Kinds() {}

    /** The kinds in words, as in {@code Float or String}. */
    public static String describe(int kinds) {
        StringJoiner words = new StringJoiner(" or ");
        for (int bit = 0; bit < NAMES.size(); bit++) {
            if ((kinds & (1 << bit)) != 0) {
                words.add(NAMES.get(bit));
            }
        }
        return words.toString();
    }
}
