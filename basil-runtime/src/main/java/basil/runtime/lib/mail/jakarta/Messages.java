package basil.runtime.lib.mail.jakarta;

import static java.nio.charset.StandardCharsets.UTF_8;

import basil.runtime.host.FileFaults;
import basil.runtime.lib.files.MediaTypes;
import basil.runtime.lib.mail.Mailer;
import basil.runtime.value.Values;
import jakarta.activation.DataHandler;
import jakarta.mail.Message;
import jakarta.mail.MessagingException;
import jakarta.mail.Part;
import jakarta.mail.Session;
import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeBodyPart;
import jakarta.mail.internet.MimeMessage;
import jakarta.mail.internet.MimeMultipart;
import jakarta.mail.internet.MimePart;
import jakarta.mail.internet.ParameterList;
import jakarta.mail.util.ByteArrayDataSource;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.IDN;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.Properties;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes MIME messages, in ASCII alone. */
final class Messages {
    private static final String CHARSET = "UTF-8";

    /** The library leaves ASCII as it is, also where it looks encoded or cannot be folded. */
    private static final Pattern MISREAD = Pattern.compile("=\\?|\\S{900}");

    /** Java would turn these into other letters, and so name another domain. */
    private static final Pattern AMBIGUOUS = Pattern.compile("[\u00DF\u1E9E\u03C2\u200C\u200D]");

    private Messages() {}

    static String write(Mailer.Letter letter) throws IOException, MessagingException {
        InternetAddress[] senders = addresses("sender", letter.from());
        if (senders.length > 1) {
            throw new IOException("there can be only one sender");
        }
        String sender = senders[0].getAddress();
        MimeMessage message = new MimeMessage(Session.getInstance(new Properties())) {
            /** The usual one gives away the name of this machine. */
            @Override
            protected void updateMessageID() throws MessagingException {
                setHeader("Message-ID", "<" + UUID.randomUUID() + sender.substring(sender.lastIndexOf('@')) + ">");
            }
        };
        message.setFrom(senders[0]);
        message.setRecipients(Message.RecipientType.TO, addresses("recipient", letter.to()));
        if (MISREAD.matcher(letter.subject()).find()) {
            message.setHeader("Subject", encodedWords(letter.subject()));
        } else {
            message.setSubject(letter.subject(), CHARSET);
        }
        if (letter.attachment() == null) {
            fill(message, letter);
        } else {
            MimeBodyPart body = new MimeBodyPart();
            fill(body, letter);
            message.setContent(new MimeMultipart(body, attachmentOf(letter.attachment())));
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        message.writeTo(bytes);
        return bytes.toString(UTF_8);
    }

    /** One or more, between commas, each with or without a name. */
    static InternetAddress[] addresses(String role, String list) throws IOException {
        try {
            InternetAddress[] addresses = InternetAddress.parse(list, true);
            for (InternetAddress address : addresses) {
                String plain = address.getAddress();
                int at = plain.lastIndexOf('@');
                if (at < 0 || address.isGroup()) {
                    throw new AddressException("write name@example.org, and put a name that has a comma in quotes");
                } else if (plain.chars().limit(at).anyMatch(c -> c > '~' || c < ' ')) {
                    throw new AddressException("only ASCII may stand before the @");
                } else if (AMBIGUOUS.matcher(plain).find()) {
                    throw new AddressException("write this domain in its xn-- form");
                }
                address.setAddress(plain.substring(0, at + 1) + IDN.toASCII(plain.substring(at + 1)));
                address.validate();
                address.setPersonal(address.getPersonal(), CHARSET);
            }
            if (addresses.length == 0) {
                throw new AddressException("it is empty");
            }
            return addresses;
        } catch (AddressException | IllegalArgumentException wrong) {
            throw new IOException(
                    "the " + role + " " + Values.quote(list) + " is no address: " + wrong.getMessage(), wrong);
        }
    }

    private static String encodedWords(String text) {
        return Pattern.compile(".{1,9}")
                .matcher(text)
                .results()
                .map(piece -> "=?UTF-8?B?"
                        + Base64.getEncoder().encodeToString(piece.group().getBytes(UTF_8)) + "?=")
                .collect(Collectors.joining("\r\n "));
    }

    private static void fill(MimePart part, Mailer.Letter letter) throws MessagingException {
        if (letter.html().isEmpty()) {
            setText(part, letter.text(), "plain");
        } else if (letter.text().isEmpty()) {
            setText(part, letter.html(), "html");
        } else {
            MimeBodyPart text = new MimeBodyPart();
            MimeBodyPart html = new MimeBodyPart();
            setText(text, letter.text(), "plain");
            setText(html, letter.html(), "html");
            part.setContent(new MimeMultipart("alternative", text, html));
        }
    }

    private static void setText(MimePart part, String text, String kind) throws MessagingException {
        part.setText(text.replaceAll("\r\n|[\r\n]", "\r\n"), CHARSET, kind);
    }

    /** In Base64 even if it is text, so that its line ends arrive as they are. */
    private static MimeBodyPart attachmentOf(Path file) throws IOException, MessagingException {
        byte[] content;
        try {
            content = Files.readAllBytes(file);
        } catch (IOException fault) {
            throw new IOException("cannot read the attachment " + file + ": " + FileFaults.reason(fault), fault);
        }
        String name = String.valueOf(file.getFileName()).replaceAll("\\p{Cntrl}", "_");
        String type = MediaTypes.ofName(name);
        ParameterList naming = new ParameterList();
        naming.set("filename", name, CHARSET);
        MimeBodyPart part = new MimeBodyPart();
        part.setDataHandler(new DataHandler(new ByteArrayDataSource(content, type)));
        boolean isUtf8 = type.startsWith("text/") && Arrays.equals(new String(content, UTF_8).getBytes(UTF_8), content);
        part.setHeader("Content-Type", isUtf8 ? type + "; charset=" + CHARSET : type);
        part.setHeader("Content-Disposition", Part.ATTACHMENT + naming);
        part.setHeader("Content-Transfer-Encoding", "base64");
        return part;
    }
}
