package basil.runtime.lib.csv;

import basil.runtime.value.BasilError;
import java.util.List;

/** The cells of one row, and the line of the text on which it starts. */
record Row(long line, List<String> cells) {
    static BasilError malformed(long line, String reason) {
        return new BasilError("CSV_PARSE$ cannot read line " + line + ": " + reason);
    }

    int width() {
        return cells.size();
    }

    /** Spreadsheets may leave out the empty cells at the end of a row. */
    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    boolean isEmptyFrom(int column) {
        return cells.stream().skip(column).allMatch(String::isBlank);
    }
}
