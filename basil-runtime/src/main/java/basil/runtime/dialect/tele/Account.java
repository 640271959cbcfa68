package basil.runtime.dialect.tele;

import basil.runtime.catalogue.Borrowed;
import basil.runtime.catalogue.Builtin;
import basil.runtime.catalogue.Pure;
import org.jspecify.annotations.Nullable;

/** What Telehack knows of its users and hosts, as it answers one who has no account. */
@Pure
public final class Account {
    private Account() {}

    /**
     * Always 0: away from Telehack a user has no level, port, badge or access to its hosts.
     *
     * <pre>{@code
     * 10 PRINT TH_SYSLEVEL TH_HASBADGE("ACCT")
     * --- out
     *  0  0
     * }</pre>
     */
    @Builtin(
            value = "TH_SYSLEVEL",
            aliases = {"PORT%", "TH_HASBADGE", "TH_HASLOGIN", "TH_HASROOT", "TH_HASSYSOP", "TH_HASADMIN"},
            dialects = "tele")
    public static int standing(@Borrowed @Nullable Object... subjects) {
        return 0;
    }

    /**
     * Always {@code ""}: away from Telehack there is no status, group, neighbouring host or modem.
     *
     * <pre>{@code
     * 10 PRINT "<" TH_STATUS$ TH_MODEM$(4) ">"
     * --- out
     * <>
     * }</pre>
     */
    @Builtin(
            value = "TH_STATUS$",
            aliases = {"TH_DEFGROUP$", "TH_NETSTAT$", "TH_MODEM$"},
            dialects = "tele")
    public static String details(@Borrowed @Nullable Object... subjects) {
        return "";
    }
}
