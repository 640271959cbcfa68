package basil.runtime.lib.csv;

import basil.runtime.lib.json.JsonText;
import basil.runtime.value.BasilError;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;

/** A JSON array of objects to CSV. */
final class SheetWriter {
    private static final CSVFormat PLAIN = CSVFormat.RFC4180;
    private static final CSVFormat QUOTED =
            PLAIN.builder().setQuoteMode(QuoteMode.ALL).get();

    /** Some spreadsheets also take the full-width signs, or skip white space first. */
    private static final Pattern FORMULA_START = Pattern.compile("[\t\r]|\\s*+[-=+@＝＋－＠]");

    private static final Pattern NEGATIVE_NUMBER = Pattern.compile("-[.,]?\\d[\\d.,]*+([eE][-+]?\\d++)?%?");

    private final boolean guardsFormulas;
    private final StringBuilder csv = new StringBuilder();

    private SheetWriter(boolean guardsFormulas) {
        this.guardsFormulas = guardsFormulas;
    }

    static String write(String json, boolean guardsFormulas) {
        return JsonText.read("CSV_WRITE$", json, in -> new SheetWriter(guardsFormulas).sheet(rows(in)));
    }

    private static List<Map<String, String>> rows(JsonReader in) throws IOException {
        if (in.peek() != JsonToken.BEGIN_ARRAY) {
            throw new BasilError("CSV_WRITE$ expects a JSON array of objects, or a list of dictionaries");
        }
        List<Map<String, String>> rows = new ArrayList<>();
        in.beginArray();
        while (in.hasNext()) {
            rows.add(row(in, rows.size() + 1));
        }
        in.endArray();
        return rows;
    }

    private static Map<String, String> row(JsonReader in, int number) throws IOException {
        if (in.peek() != JsonToken.BEGIN_OBJECT) {
            throw new BasilError("CSV_WRITE$ cannot write row " + number + ": it is not an object or a dictionary");
        }
        Map<String, String> row = new LinkedHashMap<>();
        in.beginObject();
        while (in.hasNext()) {
            String key = in.nextName();
            JsonToken kind = in.peek();
            String text = kind == JsonToken.STRING ? in.nextString() : JsonText.compact(in);
            if (row.put(key, kind == JsonToken.NULL ? "" : text) != null) {
                throw new BasilError(
                        "CSV_WRITE$ cannot write row " + number + ": it has the key \"" + key + "\" twice");
            }
        }
        in.endObject();
        return row;
    }

    private String sheet(List<Map<String, String>> rows) throws IOException {
        Set<String> keys = new LinkedHashSet<>();
        rows.forEach(row -> keys.addAll(row.keySet()));
        if (keys.isEmpty()) {
            return "";
        }
        line(List.copyOf(keys));
        for (Map<String, String> row : rows) {
            line(keys.stream().map(key -> row.getOrDefault(key, "")).toList());
        }
        return csv.toString();
    }

    private void line(List<String> cells) throws IOException {
        for (int i = 0; i < cells.size(); i++) {
            String cell = cells.get(i);
            boolean isFormula = FORMULA_START.matcher(cell).lookingAt()
                    && !NEGATIVE_NUMBER.matcher(cell).matches();
            // A reader that tries another separator must not find a new cell, or a formula, inside this one.
            boolean hasSeparator = cell.contains(";") || cell.contains("\t");
            // A reader skips a row that looks empty, and a byte-order mark.
            boolean mayBeSkipped = i == 0 && (cell.isBlank() || cell.startsWith("\uFEFF"));
            CSVFormat format = hasSeparator || mayBeSkipped ? QUOTED : PLAIN;
            format.print(guardsFormulas && isFormula ? "'" + cell : cell, csv, i == 0);
        }
        csv.append('\n');
    }
}
