package basil.runtime.lib.sql.server;

import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that decides how a server is connected to.
 *
 * @param rootCertificate the file of the authorities to trust; null for those that Java trusts
 * @param extras further properties for the driver
 */
public record Setup(
        Address address,
        Tls tls,
        @Nullable Path rootCertificate,
        int connectMillis,
        int mostConnections,
        Map<String, String> extras) {
    /** As in PostgreSQL's own clients, naming an authority is asking for the certificate to be checked. */
    public Setup {
        tls = rootCertificate != null && (tls == Tls.REQUIRE || tls == Tls.PREFER) ? Tls.VERIFY_CA : tls;
        extras = Map.copyOf(extras);
    }
}
