package basil.runtime.catalogue;

/** The operations that the optimiser understands, whatever a dialect calls them. Text counts code points from 1. */
public enum Meaning {
    UNKNOWN,
    FLOOR,
    TRUNCATE,
    /** To the nearest whole number. */
    ROUND,
    ABSOLUTE,
    MINIMUM,
    MAXIMUM,
    SQUARE_ROOT,
    /** At least 0 and less than 1. */
    FRACTION,
    /** A count or a position: never negative. */
    SIZE,
    /** The first or last index of an array, whose magnitude is at most the greatest size. */
    BOUND,
    /** This and the next four compare with a tolerance of less than 1, and so compare whole numbers exactly. */
    NEARLY_EQUAL,
    CLEARLY_LESS,
    CLEARLY_GREATER,
    NEARLY_AT_MOST,
    NEARLY_AT_LEAST,
    /** Raises unless its {@code int} arguments are valid indices. */
    INDEXING,
    /** (list, item). */
    APPEND,
    /** (list) for its last item, or (list, position). */
    REMOVE,
    /** (items, function). This and the next four call the function on the items before they return, and do not keep it. */
    MAP,
    FILTER,
    /** (items, function, start). */
    REDUCE,
    /** (items[, key or direction]), or (items, key, direction). */
    SORT,
    SORTED,
    /** (condition, a, b): one of the two. A binder may leave the other unevaluated. */
    CHOICE,
    DIVIDE,
    QUOTIENT,
    REMAINDER,
    /** Inverts each bit of an Int. */
    COMPLEMENT,
    /** (bits, count). This and the next fill with zeros, also for a count above 63, and raise for one below 0. */
    SHIFT_LEFT,
    SHIFT_RIGHT,
    TO_INT,
    TO_INDEX,
    /** A number as a key of 64 bits, in which one that fits an {@code int} stands for itself. */
    TO_KEY,
    /** A number as text, a whole one with nothing but its sign and digits. */
    NUMBER_TEXT,
    PRINT,
    /** A new list of Strings, which the runtime does not keep. The next two are new in the same way. */
    NEW_TEXTS,
    NEW_TEXTS_OR_NULL,
    NEW_LISTS_OF_TEXTS,
    /** The word for the kind of a value. */
    TYPE_NAME,
    TEXT_EQUAL,
    TEXT_ORDER,
    TEXT_LENGTH,
    /** (text, start, count). A start below 1 counts as 1, and a negative count as 0. */
    SUBSTRING,
    /** (text, count). */
    PREFIX,
    /** (text, count). */
    SUFFIX,
    /** The first code point; 0 for empty text. */
    FIRST_CODE,
    /** (text, position). This and the next two give a code point, or -1 if there is no such character. */
    CODE_AT,
    FIRST_CHARACTER,
    LAST_CHARACTER,
    /** The text of one code point; empty if there is no such character. */
    CHARACTER
}
