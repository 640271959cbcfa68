package basil.runtime.dialect.smallbasic.value;

import basil.runtime.catalogue.Support;

/** Any value as text. Arrays are in brackets, and maps in JSON. */
public final class Notation {
    private Notation() {}

    @Support
    public static String of(long value) {
        return Long.toString(value);
    }

    @Support
    public static String of(double value) {
        return Numerals.of(value);
    }

    @Support
    public static String of(Object value) {
        if (value instanceof String text) {
            return text;
        } else if (value instanceof Double real) {
            return Numerals.of(real);
        } else if (value instanceof Aggregate) {
            return append(new StringBuilder(), value, false).toString();
        }
        return References.isRoutine(value) ? "func" : value.toString();
    }

    private static StringBuilder append(StringBuilder out, Object value, boolean quotes) {
        if (value instanceof Matrix matrix) {
            out.append('[');
            for (int i = 0; i < matrix.size(); i++) {
                out.append(i == 0 ? "" : matrix.rank() == 2 && i % matrix.columns() == 0 ? ";" : ",");
                append(out, matrix.get(i), false);
            }
            return out.append(']');
        } else if (value instanceof Table table) {
            out.append('{');
            for (int i = 0; i < table.size(); i++) {
                append(out.append(i == 0 ? "" : ","), table.keyAt(i), true).append(':');
                append(out, table.valueAt(i), true);
            }
            return out.append('}');
        } else if (quotes && value instanceof String text) {
            return out.append('"')
                    .append(text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n"))
                    .append('"');
        }
        return out.append(of(value));
    }
}
