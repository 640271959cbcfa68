package basil.runtime.lib.mail.jakarta;

import basil.runtime.host.FileFaults;
import basil.runtime.lib.mail.Mailer;
import jakarta.mail.Address;
import jakarta.mail.AuthenticationFailedException;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import java.io.IOException;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.util.List;
import java.util.Properties;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocketFactory;
import javax.net.ssl.TrustManagerFactory;
import org.eclipse.angus.mail.smtp.SMTPAddressFailedException;
import org.eclipse.angus.mail.smtp.SMTPTransport;
import org.jspecify.annotations.Nullable;

/** One connection to a mail server. */
final class Delivery {
    private final Mailer.Relay relay;
    private final SMTPTransport transport;
    private boolean hasConnected;

    Delivery(Mailer.Relay relay) throws IOException {
        this.relay = relay;
        Properties properties = new Properties();
        for (String limit : List.of("connectiontimeout", "timeout", "writetimeout")) {
            if (relay.limitMillis() > 0) {
                properties.put("mail.smtp." + limit, Integer.toString(relay.limitMillis()));
            }
        }
        properties.put("mail.smtp.quitwait", "false");
        // An interrupt ends a wait on a channel, so a run can be cancelled.
        properties.put("mail.smtp.usesocketchannels", "true");
        properties.put("mail.smtp.socketFactory.fallback", "false");
        properties.put("mail.smtp.ssl.checkserveridentity", "true");
        if (relay.security() != Mailer.Security.PLAIN) {
            properties.put("mail.smtp.ssl.socketFactory", trusting(relay.rootCertificate()));
            // Without this, a server that offers no STARTTLS would get the password in the clear.
            properties.put(
                    relay.security() == Mailer.Security.TLS ? "mail.smtp.ssl.enable" : "mail.smtp.starttls.required",
                    "true");
        }
        this.transport = new SMTPTransport(Session.getInstance(properties), null);
    }

    /** It asks the server, which hangs up on a connection that has been idle for some minutes. */
    boolean canServe(Mailer.Relay wanted) {
        return relay.equals(wanted) && transport.isConnected();
    }

    /** Nothing is sent unless the server takes every recipient. Gives its answer, without the code. */
    String send(Envelope envelope) throws IOException {
        try {
            if (!hasConnected) {
                hasConnected = true;
                boolean logsIn = !relay.user().isEmpty();
                transport.connect(
                        relay.host(), relay.port(), logsIn ? relay.user() : null, logsIn ? relay.password() : null);
            }
            transport.sendMessage(envelope.message(), envelope.recipients().toArray(new Address[0]));
            return oneLine(transport.getLastServerResponse()).replaceFirst("^\\d+ ", "");
        } catch (MessagingException failure) {
            close();
            throw new IOException(reasonOf(failure), failure);
        }
    }

    void close() {
        try {
            transport.close();
        } catch (MessagingException goneAlready) {
            // What the server has accepted is on its way.
        }
    }

    /** Makes TLS sockets that trust the authorities in a file, or else those that Java trusts. */
    private static SSLSocketFactory trusting(@Nullable Path authorities) throws IOException {
        if (authorities == null) {
            return (SSLSocketFactory) SSLSocketFactory.getDefault();
        }
        try (InputStream in = Files.newInputStream(authorities)) {
            KeyStore trusted = KeyStore.getInstance(KeyStore.getDefaultType());
            trusted.load(null, null);
            for (Certificate each : CertificateFactory.getInstance("X.509").generateCertificates(in)) {
                trusted.setCertificateEntry(Integer.toString(trusted.size()), each);
            }
            TrustManagerFactory managers = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            managers.init(trusted);
            SSLContext tls = SSLContext.getInstance("TLS");
            tls.init(null, managers.getTrustManagers(), null);
            return tls.getSocketFactory();
        } catch (IOException | GeneralSecurityException fault) {
            String reason = fault instanceof IOException io ? FileFaults.reason(io) : "it is no certificate";
            throw new IOException("cannot read the root certificate " + authorities + ": " + reason, fault);
        }
    }

    private String reasonOf(MessagingException failure) {
        Throwable root = failure;
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            root = cause;
            if (cause instanceof SMTPAddressFailedException refusal && refusal.getReturnCode() > 0) {
                return relay + " refused the recipient " + refusal.getAddress().getAddress() + ": "
                        + oneLine(cause.getMessage());
            }
        }
        String reason = oneLine(root.getMessage());
        if (failure instanceof AuthenticationFailedException) {
            return relay + " refused the user or the password: " + reason;
        } else if (root instanceof UnknownHostException) {
            return "the host " + relay.host() + " cannot be found";
        } else if (root instanceof ConnectException) {
            return "the connection to " + relay + " was refused";
        } else if (root instanceof SocketTimeoutException) {
            return relay + " did not answer within " + relay.limitMillis() + " ms";
        } else if (reason.matches("No (name|subject alternative).*")) {
            return "the certificate of " + relay + " does not have the name " + relay.host();
        } else if (reason.contains("unrecognized SSL message")) {
            return relay + " does not start with TLS; try the mode starttls";
        } else if (root instanceof GeneralSecurityException) {
            return "the certificate of " + relay + " is not trusted (" + reason
                    + "); name its authority in RootCertPath$";
        } else if (reason.contains("does not support STARTTLS")) {
            return relay + " offers no STARTTLS; to do without encryption, use the mode plain";
        }
        return "sending through " + relay + " failed: " + reason.replace("[EOF]", "the server hung up");
    }

    private static String oneLine(@Nullable String answer) {
        return String.valueOf(answer).strip().replaceAll("\\s*\n", " ");
    }
}
