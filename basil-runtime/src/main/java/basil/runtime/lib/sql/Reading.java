package basil.runtime.lib.sql;

import java.sql.ResultSet;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** How the cells of a column are read. */
public interface Reading {
    Reading OBJECT = (row, column) -> Cells.of(row.getObject(column));
    Reading TEXT = ResultSet::getString;
    Reading BYTES = ResultSet::getBytes;

    Reading INTEGER = (row, column) -> {
        long whole = row.getLong(column);
        return row.wasNull() ? null : (Object) whole;
    };

    @Nullable
    Object cell(ResultSet row, int column) throws SQLException;
}
