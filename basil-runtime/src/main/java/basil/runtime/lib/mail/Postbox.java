package basil.runtime.lib.mail;

import basil.runtime.host.Cancellation;
import basil.runtime.host.Context;
import basil.runtime.host.Resource;
import basil.runtime.value.BasilError;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The state of a {@code MAIL_SMTP}. */
final class Postbox {
    private interface Step<T> {
        T with(Mailer mailer) throws IOException;
    }

    /** A run's mailer, which keeps the connection that it used last. */
    private static final class Shared implements Resource {
        private final Mailer mailer;

        Shared(Mailer mailer) {
            this.mailer = mailer;
        }

        @Override
        public void close() {
            mailer.close();
        }

        @Override
        public void flush() {}

        @Override
        public void onShutdown() {}
    }

    private final Context context;
    private final String host;
    private final String user;
    private final String password;
    private final Mailer.Security security;
    private final int port;

    String rootCertificate = "";
    int limitMillis = 30_000;

    /** A port of 0 is the usual one for the mode. */
    Postbox(Context context, String host, String user, String password, long port, String mode) {
        this.context = context;
        this.host = host;
        this.user = user;
        this.password = password;
        this.security = switch (mode.toLowerCase(Locale.ROOT)) {
            case "", "starttls" -> Mailer.Security.STARTTLS;
            case "tls" -> Mailer.Security.TLS;
            case "plain" -> Mailer.Security.PLAIN;
            default -> throw new BasilError("The mode of MAIL_SMTP must be starttls, tls or plain");
        };
        if (host.isBlank()) {
            throw new BasilError("MAIL_SMTP needs the name of a server");
        } else if (port < 0 || port > 0xFFFF) {
            throw new BasilError("The port of MAIL_SMTP must be from 1 to 65535, not " + port);
        }
        this.port = port != 0 ? (int) port : security == Mailer.Security.TLS ? 465 : 587;
    }

    Object sendEmail(String to, String subject, String body, String from, boolean isHtml) {
        String message = write("SendEmail", from, to, subject, isHtml ? "" : body, isHtml ? body : "", "");
        return send("SendEmail", message);
    }

    String write(String method, String from, String to, String subject, String text, String html, String attachment) {
        String sender = from.isEmpty() ? user : from;
        if (from.isEmpty() && !user.contains("@")) {
            throw failure(method, "there is no sender; give from$, or a user that is an address", null);
        }
        requireOneLine(method, "sender", sender);
        requireOneLine(method, "recipient", to);
        requireOneLine(method, "subject", subject);
        Mailer.Letter letter = new Mailer.Letter(
                sender, to, subject, text, html, attachment.isEmpty() ? null : context.resolve(attachment));
        return run(method, mailer -> mailer.write(letter));
    }

    /** Gives the server's answer if that names the message, and otherwise 1. */
    Object send(String method, String message) {
        Path root = rootCertificate.isEmpty() ? null : context.resolve(rootCertificate);
        Mailer.Relay relay = new Mailer.Relay(host, port, user, password, security, root, limitMillis);
        String answer = run(method, mailer -> {
            context.cancellation().whileWaiting(Thread.currentThread()::interrupt);
            try {
                return mailer.send(message, relay);
            } finally {
                context.cancellation().whileWaiting(null);
            }
        });
        return answer.toLowerCase(Locale.ROOT).contains("id=") ? answer : (Object) 1L;
    }

    private <T> T run(String method, Step<T> step) {
        try {
            Shared shared = context.findPart(Shared.class);
            if (shared == null) {
                shared = context.addPart(Shared.class, new Shared(new MailLibrary().start(Mailer.class, context)));
            }
            // An attachment may have just been written.
            context.flush();
            return step.with(shared.mailer);
        } catch (IOException fault) {
            Cancellation.check(context);
            throw failure(method, String.valueOf(fault.getMessage()), fault);
        }
    }

    private static void requireOneLine(String method, String part, String text) {
        if (text.chars().anyMatch(c -> c != '\t' && (Character.isISOControl(c) || c == '\u2028' || c == '\u2029'))) {
            throw failure(method, "the " + part + " holds a line break or another control character", null);
        }
    }

    private static BasilError failure(String method, String reason, @Nullable Throwable cause) {
        return new BasilError("SMTP." + method + ": " + reason, cause);
    }
}
