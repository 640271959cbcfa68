package basil.runtime.dialect.smallbasic.value;

import basil.runtime.host.Context;
import basil.runtime.value.BasilError;
import basil.runtime.value.Values;
import java.util.ArrayList;
import java.util.List;

/** Reads what {@link Notation} writes, and JSON. Quotes are optional, and a semicolon ends a row. */
public final class NotationReader {
    private final Context context;
    private final String text;
    private int at;

    private NotationReader(Context context, String text) {
        this.context = context;
        this.text = text;
    }

    public static Object read(Context context, String text) {
        NotationReader reader = new NotationReader(context, text);
        Object value = reader.value();
        if (reader.peek() >= 0) {
            throw reader.expected("the end");
        }
        return value;
    }

    private Object value() {
        if (skips('[')) {
            return array();
        } else if (skips('{')) {
            return map();
        } else if (peek() == '"') {
            return quoted();
        }
        String word = word(",;]}");
        return switch (word) {
            case "", "false" -> 0L;
            case "true" -> 1L;
            case "null", "Nil" -> Nil.NIL;
            default -> Coercions.typed(word);
        };
    }

    private Object array() {
        List<List<Object>> rows = new ArrayList<>();
        int width = 0;
        if (peek() != ']') {
            do {
                List<Object> row = new ArrayList<>();
                do {
                    row.add(value());
                } while (skips(','));
                rows.add(row);
                width = Math.max(width, row.size());
            } while (skips(';'));
        }
        if (!skips(']')) {
            throw expected("]");
        }
        Matrix matrix = Matrix.of(context, List.of());
        for (List<Object> row : rows) {
            for (int i = 0; i < width; i++) {
                matrix.add(i < row.size() ? row.get(i) : (Object) 0L);
            }
        }
        return rows.size() > 1 ? Literals.inRows(matrix, rows.size()) : matrix;
    }

    private Table map() {
        Table table = new Table();
        while (!skips('}')) {
            String key = peek() == '"' ? quoted() : word(":,}");
            if (!skips(':') && !skips(',')) {
                throw expected(peek() < 0 ? "}" : ":");
            }
            table.put(key, value());
            if (!skips(',') && peek() != '}') {
                throw expected("a comma or }");
            }
        }
        return table;
    }

    private String quoted() {
        int start = ++at;
        while (at < text.length() && text.charAt(at) != '"') {
            at += text.charAt(at) == '\\' ? 2 : 1;
        }
        if (at >= text.length()) {
            throw expected("a closing quote");
        }
        return Escapes.resolveJson(text.substring(start, at++));
    }

    private String word(String enders) {
        int start = at;
        while (at < text.length() && enders.indexOf(text.charAt(at)) < 0) {
            at++;
        }
        return text.substring(start, at).strip();
    }

    private int peek() {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        return at < text.length() ? text.charAt(at) : -1;
    }

    private boolean skips(char wanted) {
        boolean isThere = peek() == wanted;
        at += isThere ? 1 : 0;
        return isThere;
    }

    private BasilError expected(String wanted) {
        return new BasilError("ARRAY expected " + wanted + " at character " + (Math.min(at, text.length()) + 1) + " of "
                + Values.quote(text));
    }
}
