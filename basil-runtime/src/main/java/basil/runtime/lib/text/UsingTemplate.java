package basil.runtime.lib.text;

import java.util.ArrayList;
import java.util.List;

/**
 * A format of {@code PRINT USING}: fields, which values fill in turn and over again, and the text around them, in which
 * {@code _} takes the next character literally. A subclass says what a field looks like.
 */
public abstract class UsingTemplate {
    /** Text and fields by turns, with text at both ends. */
    private final List<String> parts = new ArrayList<>();

    /** -1 if no field starts there. */
    protected abstract int fieldEnd(String format, int start);

    protected final void read(String format) {
        parts.clear();
        int literal = 0;
        int at = 0;
        while (at < format.length()) {
            int end = fieldEnd(format, at);
            if (end < 0) {
                at += format.charAt(at) == '_' ? 2 : 1;
            } else {
                parts.add(unescaped(format.substring(literal, at)));
                parts.add(format.substring(at, end));
                literal = end;
                at = end;
            }
        }
        parts.add(unescaped(format.substring(literal)));
    }

    /** The field for the value at a position that counts from 0. Empty if the format has none. */
    protected final String field(int position) {
        return parts.size() == 1 ? "" : parts.get(index(position));
    }

    /** Adds the text that follows the field and, for the first field, the text that precedes it. */
    protected final String surrounded(int position, String filled) {
        if (parts.size() == 1) {
            return parts.get(0);
        }
        int index = index(position);
        return (index == 1 ? parts.get(0) : "").concat(filled).concat(parts.get(index + 1));
    }

    protected static boolean isForText(String field) {
        char first = field.charAt(0);
        return first == '&' || first == '!' || first == '\\';
    }

    /** {@code &} takes all of the text, and each {@code !}, backslash or blank one character. */
    protected static String fillText(String field, String text) {
        if (field.equals("&")) {
            return text;
        }
        StringBuilder out = new StringBuilder(field.length());
        int next = 0;
        for (int i = 0; i < field.length(); i++) {
            boolean isPlace = field.length() == 1 || field.charAt(i) == ' ' || field.charAt(i) == '\\';
            int code = !isPlace ? field.charAt(i) : next < text.length() ? text.codePointAt(next) : ' ';
            next += isPlace ? Character.charCount(code) : 0;
            out.appendCodePoint(code);
        }
        return out.toString();
    }

    private static String unescaped(String literal) {
        String text = literal;
        for (int at = text.indexOf('_'); at >= 0 && at + 1 < text.length(); at = text.indexOf('_', at + 1)) {
            text = text.substring(0, at).concat(text.substring(at + 1));
        }
        return text;
    }

    private int index(int position) {
        return 2 * (position % (parts.size() / 2)) + 1;
    }
}
