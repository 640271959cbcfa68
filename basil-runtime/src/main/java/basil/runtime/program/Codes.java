package basil.runtime.program;

import basil.runtime.catalogue.Meaning;
import basil.runtime.catalogue.Means;
import basil.runtime.catalogue.Support;
import basil.runtime.host.Context;

/** Text of at most one character, held as its code point. Codes compare as their texts do. */
public final class Codes {
    public static final int EMPTY = -1;

    private Codes() {}

    /** As {@link Meaning#SUBSTRING} with a count of 1. */
    @Support
    @Means(Meaning.CODE_AT)
    public static int at(Context context, String text, long position) {
        return at(context, text, context.codePoints().count(text), position);
    }

    /** The same, where the number of code points is known. */
    @Support
    public static int at(Context context, String text, int count, long position) {
        long index = position < 1 ? 0 : position - 1;
        if (index >= count) {
            return EMPTY;
        }
        return count == text.length()
                ? text.charAt((int) index)
                : text.codePointAt(context.codePoints().offset(text, count, (int) index));
    }

    @Support
    @Means(Meaning.FIRST_CHARACTER)
    public static int first(String text) {
        return text.isEmpty() ? EMPTY : text.codePointAt(0);
    }

    @Support
    @Means(Meaning.LAST_CHARACTER)
    public static int last(String text) {
        return text.isEmpty() ? EMPTY : text.codePointBefore(text.length());
    }

    @Support
    @Means(Meaning.SIZE)
    public static int count(Context context, String text) {
        return context.codePoints().count(text);
    }

    /** As {@link Meaning#CHARACTER}. */
    @Support
    public static int of(long number) {
        boolean isSurrogate = number >= Character.MIN_SURROGATE && number <= Character.MAX_SURROGATE;
        return number < 0 || number > Character.MAX_CODE_POINT || isSurrogate ? EMPTY : (int) number;
    }

    @Support
    @Means(Meaning.FIRST_CODE)
    public static int number(int code) {
        return Math.max(code, 0);
    }

    @Support
    public static String text(Context context, int code) {
        return code == EMPTY ? "" : context.codePoints().character(code);
    }
}
