package basil.runtime.lib.mail.jakarta;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.internet.InternetAddress;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import org.eclipse.angus.mail.smtp.SMTPMessage;

/** A MIME message, and those whom it goes to. */
record Envelope(SMTPMessage message, List<InternetAddress> recipients) {
    /** The library leaves the header {@code Bcc} out of what it sends. */
    static Envelope around(String mime) throws IOException, MessagingException {
        Properties properties = new Properties();
        properties.put("mail.mime.allowutf8", "true");
        SMTPMessage message =
                new SMTPMessage(Session.getInstance(properties), new ByteArrayInputStream(mime.getBytes(UTF_8)));
        List<InternetAddress> recipients = new ArrayList<>();
        for (String header : List.of("To", "Cc", "Bcc")) {
            String list = message.getHeader(header, ",");
            if (list != null && !list.isBlank() && !list.strip().endsWith(":;")) {
                recipients.addAll(List.of(Messages.addresses("recipient", list)));
            }
        }
        String from = message.getHeader("From", ",");
        if (from == null || recipients.isEmpty()) {
            throw new IOException("the message must start with the headers From and To");
        }
        message.setEnvelopeFrom(Messages.addresses("sender", from)[0].getAddress());
        return new Envelope(message, recipients);
    }
}
