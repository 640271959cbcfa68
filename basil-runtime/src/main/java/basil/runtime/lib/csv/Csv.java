package basil.runtime.lib.csv;

import basil.runtime.catalogue.Borrowed;
import basil.runtime.catalogue.Builtin;
import basil.runtime.lib.json.Encoder;
import basil.runtime.lib.json.JsonText;
import basil.runtime.value.BasilError;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The built-ins for CSV. */
public final class Csv {
    private Csv() {}

    /**
     * Reads CSV with a header row, and gives a JSON array with an object for each further row. Every value is a string.
     *
     * <ul>
     *   <li>The separator is the one given, or that of a first line such as {@code sep=;}, or else whichever of comma,
     *       semicolon and tab fits the rows. If several fit, it raises.
     *   <li>A byte-order mark is skipped, and so is an empty row unless it has a quoted cell, such as {@code ""}. Lines may
     *       end in any way, and a quoted cell may hold line breaks.
     *   <li>A repeated header {@code name} becomes {@code name_2}. A third column with no header becomes
     *       {@code column3}, or is left out if it is empty.
     *   <li>A short row is filled with {@code ""}. A row with values beyond the header, a misplaced quote and a title above
     *       the header raise, naming the line.
     * </ul>
     *
     * <pre>{@code
     * json$ = CSV_PARSE$("herb;price\ndill;1,50\n")
     * PRINTLN json$
     * FOR EACH row@ IN JSON_DECODE@(json$)
     *   PRINTLN row@["herb"]
     * NEXT
     * --- out
     * [{"herb":"dill","price":"1,50"}]
     * dill
     * }</pre>
     */
    @Builtin("CSV_PARSE$")
    public static String parse(String csv) {
        return toJson(Sheet.read(csv, null));
    }

    @Builtin("CSV_PARSE$")
    public static String parse(String csv, String separator) {
        if (separator.length() != 1 || "\"\r\n".contains(separator)) {
            throw BasilError.expectedBy(
                    "CSV_PARSE$", "one character, not a quote or a line break, as the separator", separator);
        }
        return toJson(Sheet.read(csv, separator));
    }

    /**
     * Writes rows as CSV with commas, under a header of all their keys. The rows are a JSON array of objects, or a list
     * or array of dictionaries or records. {@code NULL} and a missing key give an empty cell, and a container its JSON.
     *
     * <p>A spreadsheet runs a cell that starts with {@code =}, {@code +}, {@code -} or {@code @} as a formula. Such a
     * cell or header therefore gets an apostrophe in front, unless it is a negative number. Pass {@code TRUE} for
     * {@code allowFormulas} to write every cell as it is.
     *
     * <pre>{@code
     * rows@ = [{"herb": "dill, fresh", "change": -2}, {"herb": "=1+1"}]
     * PRINT CSV_WRITE$(rows@)
     * PRINT CSV_WRITE$("[{\"total\": \"=1+1\"}]", TRUE)
     * --- out
     * herb,change
     * "dill, fresh",-2
     * '=1+1,
     * total
     * =1+1
     * }</pre>
     */
    @Builtin("CSV_WRITE$")
    public static String write(@Borrowed @Nullable Object rows) {
        return write(rows, false);
    }

    @Builtin("CSV_WRITE$")
    public static String write(@Borrowed @Nullable Object rows, boolean allowFormulas) {
        return SheetWriter.write(
                rows instanceof String json ? json : Encoder.encode("CSV_WRITE$", rows), !allowFormulas);
    }

    private static String toJson(List<Row> sheet) {
        if (sheet.isEmpty()) {
            return "[]";
        }
        List<Row> rows = sheet.subList(1, sheet.size());
        Map<String, Integer> columns = Columns.of(sheet.get(0), rows);
        return JsonText.write(out -> {
            out.beginArray();
            for (Row row : rows) {
                out.beginObject();
                for (Map.Entry<String, Integer> column : columns.entrySet()) {
                    out.name(column.getKey()).value(row.cell(column.getValue()));
                }
                out.endObject();
            }
            out.endArray();
        });
    }
}
