package basil.runtime.lib.csv;

import basil.runtime.value.Values;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Gives each column that holds anything a key of its own, so that no cell is lost in an object. */
final class Columns {
    private Columns() {}

    /** The keys in order, each with its column's position. */
    static Map<String, Integer> of(Row header, List<Row> rows) {
        for (Row row : rows) {
            if (!row.isEmptyFrom(header.width())) {
                throw Row.malformed(
                        row.line(),
                        "it has " + row.width() + " cells, but the header on line " + header.line() + " has "
                                + header.width());
            }
        }
        Row first = rows.stream().filter(row -> !row.isEmptyFrom(0)).findFirst().orElse(header);
        if (header.isEmptyFrom(1) && !first.isEmptyFrom(1)) {
            throw Row.malformed(
                    header.line(),
                    Values.quote(header.cell(0)) + " looks like a title, but the first row must name the columns");
        }
        Map<String, Integer> columns = new LinkedHashMap<>();
        Set<String> taken = new HashSet<>(header.cells());
        for (int column = 0; column < header.width(); column++) {
            String name = header.cell(column);
            if (!name.isBlank()) {
                columns.put(columns.containsKey(name) ? claim(name, taken) : name, column);
            } else if (holdsAnything(rows, column)) {
                columns.put(claim("column" + (column + 1), taken), column);
            }
        }
        return columns;
    }

    private static boolean holdsAnything(List<Row> rows, int column) {
        return rows.stream().anyMatch(row -> !row.cell(column).isBlank());
    }

    private static String claim(String name, Set<String> taken) {
        String key = name;
        for (int number = 2; !taken.add(key); number++) {
            key = name + "_" + number;
        }
        return key;
    }
}
