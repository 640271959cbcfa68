package basil.runtime.lib.mail;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Writes and sends mail over one connection. The message of an exception is for the user. */
public interface Mailer {
    /** How a connection is protected. */
    enum Security {
        STARTTLS,
        TLS,
        PLAIN
    }

    /** {@code rootCertificate} is the file of the authorities to trust; null for those that Java trusts. */
    record Relay(
            String host,
            int port,
            String user,
            String password,
            Security security,
            @Nullable Path rootCertificate,
            int limitMillis) {
        @Override
        public String toString() {
            return host + ":" + port;
        }
    }

    /** No address and no subject holds a line break. An empty body is left out, unless both are. */
    record Letter(
            String from,
            String to,
            String subject,
            String text,
            String html,
            @Nullable Path attachment) {}

    /** The letter as a MIME message. */
    String write(Letter letter) throws IOException;

    /** Sends a MIME message to those whom its headers name, and gives the server's answer. An interrupt ends it. */
    String send(String message, Relay relay) throws IOException;

    void close();
}
