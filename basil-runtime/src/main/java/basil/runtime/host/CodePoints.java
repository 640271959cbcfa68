package basil.runtime.host;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Indexes strings by code point without scanning them on every call. Counting is free for a string that the JVM stores
 * as Latin-1 and a scan for any other, and nothing tells which it will be, so recent answers are kept by identity.
 * A string is <em>plain</em> if it has no surrogate pairs: its indices and its offsets are then the same.
 */
@SuppressWarnings({"ReferenceEquality", "StringEquality"})
public final class CodePoints {
    /** Remembering a string costs more than counting a Latin-1 one, so up to this length only some misses do it. */
    private static final int SHORT = 96;

    private static final int MISS_MASK = 15;

    /** Up to this length a scan is as quick as an index. */
    private static final int TINY = 12;

    /** How many strings are kept for each power of two in length. Short ones thus never push out a long one. */
    private static final int WAYS = 8;

    private static final int TABULATED = 0x800;

    private @Nullable String[] characters = {};
    private String plain = "";
    private String earlierPlain = "";
    private String paired = "";
    private @Nullable Layout pairedLayout;
    private @Nullable Layout @Nullable [] layouts;
    private int misses;

    CodePoints() {}

    /** The number of code points. */
    public int count(String text) {
        return text == plain || text == earlierPlain ? text.length() : measure(text);
    }

    /** The code points from {@code from} up to {@code to}, of a text whose {@link #count} is {@code count}. */
    public String slice(String text, int count, int from, int to) {
        if (count != text.length()) {
            return slicePaired(text, from, to);
        }
        return to - from == 1 ? character(text.charAt(from)) : text.substring(from, to);
    }

    /** The UTF-16 offset of a code point, which may be the one past the end. */
    public int offset(String text, int count, int index) {
        return count == text.length() ? index : offsetPaired(text, index);
    }

    /** The reverse of {@link #offset}. */
    public int index(String text, int count, int offset) {
        if (count == text.length()) {
            return offset;
        }
        return text.length() <= TINY
                ? text.codePointCount(0, offset)
                : layout(text).index(offset);
    }

    /** A string of one code point. */
    public String character(int codePoint) {
        String known = codePoint < characters.length ? characters[codePoint] : null;
        return known != null ? known : newCharacter(codePoint);
    }

    /** Interned, so that comparing it with a literal usually ends at their identity. */
    private String newCharacter(int codePoint) {
        String character = Character.toString(codePoint);
        if (codePoint < TABULATED) {
            character = character.intern();
            if (codePoint >= characters.length) {
                characters = Arrays.copyOf(characters, codePoint < 0x80 ? 0x80 : TABULATED);
            }
            characters[codePoint] = character;
        }
        return character;
    }

    private int measure(String text) {
        int length = text.length();
        if (length <= TINY || (length <= SHORT && text != paired && (++misses & MISS_MASK) != 0)) {
            return text.codePointCount(0, length);
        }
        return layout(text).count;
    }

    private String slicePaired(String text, int from, int to) {
        int start = offsetPaired(text, from);
        return to - from == 1 ? character(text.codePointAt(start)) : text.substring(start, offsetPaired(text, to));
    }

    private int offsetPaired(String text, int index) {
        return text.length() <= TINY
                ? text.offsetByCodePoints(0, index)
                : layout(text).offset(index);
    }

    private Layout layout(String text) {
        if (text == paired && pairedLayout != null) {
            return pairedLayout;
        }
        Layout layout = lookUp(text);
        if (layout.count == text.length()) {
            earlierPlain = plain;
            plain = text;
        } else {
            paired = text;
            pairedLayout = layout;
        }
        return layout;
    }

    /** A hit moves one way forward and a miss enters in the middle, so strings used once cannot flush the busy ones. */
    private Layout lookUp(String text) {
        if (layouts == null) {
            layouts = new Layout[(Integer.SIZE + 1) * WAYS];
        }
        int first = Integer.numberOfLeadingZeros(text.length()) * WAYS;
        for (int way = first; way < first + WAYS; way++) {
            Layout layout = layouts[way];
            if (layout != null && layout.text == text) {
                if (way > first) {
                    layouts[way] = layouts[way - 1];
                    layouts[way - 1] = layout;
                }
                return layout;
            }
        }
        int entry = first + WAYS / 4;
        System.arraycopy(layouts, entry, layouts, entry + 1, first + WAYS - entry - 1);
        Layout layout = new Layout(text);
        layouts[entry] = layout;
        return layout;
    }
}
