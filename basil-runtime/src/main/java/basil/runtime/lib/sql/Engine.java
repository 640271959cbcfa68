package basil.runtime.lib.sql;

import basil.runtime.host.Context;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One database, and how to reach it. Two engines are equal if the connections of one could serve the other. */
public interface Engine {
    /** {@code sqlite}, {@code postgres} or {@code mysql}. */
    String kind();

    /** For a message, so without a password. */
    String description();

    /** Raises unless the text is one statement. */
    Sql parse(String text, List<@Nullable Object> values) throws SQLException;

    /** The exception's message is for the user. */
    Link open(Context context) throws SQLException;

    /** Whether a run that holds so many connections should give one back before it opens another. */
    boolean isCrowded(Context context, int held);
}
