package basil.runtime.value;

import basil.runtime.catalogue.Borrowed;
import basil.runtime.catalogue.Meaning;
import basil.runtime.catalogue.Means;
import basil.runtime.catalogue.Support;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Values as text, the way {@code PRINT} and {@code +} show them. */
public final class Text {
    private Text() {}

    @Support
    @Means(Meaning.NUMBER_TEXT)
    public static String of(long value) {
        return Long.toString(value);
    }

    @Support
    @Means(Meaning.NUMBER_TEXT)
    public static String of(double value) {
        return FloatText.of(value);
    }

    @Support
    public static String of(boolean value) {
        return value ? "true" : "false";
    }

    @Support
    public static String of(@Borrowed @Nullable Object value) {
        if (value instanceof String text) {
            return text;
        } else if (value instanceof Double number) {
            return FloatText.of(number);
        } else if (value instanceof BasilList || value instanceof DictValue || value instanceof RecordValue) {
            StringBuilder out = new StringBuilder();
            append(out, value, false, Collections.newSetFromMap(new IdentityHashMap<>()));
            return out.toString();
        }
        return value != null && Foreign.isJava(value) ? Foreign.objects().text(value) : String.valueOf(value);
    }

    /** As {@link #of(Object)}, with every String written as a literal, so that {@code "1"} differs from 1. */
    static String withQuotes(@Nullable Object value) {
        StringBuilder out = new StringBuilder();
        append(out, value, true, Collections.newSetFromMap(new IdentityHashMap<>()));
        return out.toString();
    }

    /** Pads with blanks, or cuts on a character boundary, to exactly {@code width} bytes of UTF-8. */
    @Support
    public static String fixed(String text, int width) {
        int bytes = 0;
        int end = 0;
        while (end < text.length()) {
            int codePoint = text.codePointAt(end);
            int size = codePoint < 0x80 ? 1 : codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
            if (bytes + size > width) {
                break;
            }
            bytes += size;
            end += Character.charCount(codePoint);
        }
        return text.substring(0, end).concat(" ".repeat(width - bytes));
    }

    /** {@code open} holds the containers being written, so that one that holds itself ends in dots. */
    private static void append(StringBuilder out, @Nullable Object value, boolean quotes, Set<Object> open) {
        if (value instanceof BasilList list) {
            out.append('[');
            if (open.add(list)) {
                for (int i = 1; i <= list.size(); i++) {
                    append(out.append(i > 1 ? ", " : ""), list.get(i), quotes, open);
                }
                open.remove(list);
            } else {
                out.append("...");
            }
            out.append(']');
        } else if (value instanceof Keyed keyed) {
            out.append('{');
            if (open.add(keyed)) {
                String separator = "";
                for (Object key : keyed.keys()) {
                    String quote = key instanceof String ? "\"" : "";
                    out.append(separator).append(quote).append(key).append(quote);
                    append(out.append(": "), keyed.get(key), quotes, open);
                    separator = ", ";
                }
                open.remove(keyed);
            } else {
                out.append("...");
            }
            out.append('}');
        } else if (quotes && value instanceof String text) {
            String escaped = text.replace("\\", "\\\\").replace("\"", "\\\"");
            out.append('"')
                    .append(escaped.replace("\n", "\\n").replace("\r", "\\r").replace("\t", "\\t"))
                    .append('"');
        } else {
            out.append(of(value));
        }
    }
}
