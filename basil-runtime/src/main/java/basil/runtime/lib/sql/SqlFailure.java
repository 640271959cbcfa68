package basil.runtime.lib.sql;

import org.jspecify.annotations.Nullable;

/** Something asked of a database has not worked. The message is the reason, for the user. */
public final class SqlFailure extends Exception {
    private static final long serialVersionUID = 1;

    private final boolean isAtConnecting;

    public SqlFailure(String reason, boolean isAtConnecting, @Nullable Throwable cause) {
        super(reason, cause);
        this.isAtConnecting = isAtConnecting;
    }

    SqlFailure(String reason) {
        this(reason, false, null);
    }

    public boolean isAtConnecting() {
        return isAtConnecting;
    }
}
