package basil.runtime.lib.database;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import basil.runtime.value.BasilDict;
import basil.runtime.value.BasilError;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The names of a result's columns, which become the keys of its rows. */
final class Heading {
    private final List<String> columns;

    /** A dictionary would lose one of two columns of the same name. */
    Heading(List<String> columns) {
        Set<String> seen = new HashSet<>();
        for (String column : columns) {
            if (!seen.add(column)) {
                throw new BasilError("The result has two columns named " + column + "; give one another name with AS");
            }
        }
        this.columns = columns;
    }

    /** Binary data has one character for each byte. */
    static @Nullable Object valueOf(@Nullable Object cell) {
        return cell instanceof byte[] bytes ? new String(bytes, ISO_8859_1) : cell;
    }

    BasilDict rowOf(@Nullable Object[] cells) {
        BasilDict row = new BasilDict();
        for (int i = 0; i < cells.length; i++) {
            row.put(columns.get(i), valueOf(cells[i]));
        }
        return row;
    }
}
