package basil.runtime.lib.mail;

import basil.runtime.objects.Arguments;
import basil.runtime.objects.Blueprint;
import java.util.List;

/** The properties and methods of a {@code MAIL_SMTP}. */
final class SmtpMembers {
    static final Blueprint<Postbox> BLUEPRINT = Blueprint.builder(
                    SmtpType.NAME, Postbox.class, "Sends mail through an SMTP server")
            .integer(
                    "TimeoutMs%",
                    box -> box.limitMillis,
                    (box, millis) -> box.limitMillis = Arguments.atLeast(0, "TimeoutMs%", millis))
            .text("RootCertPath$", box -> box.rootCertificate, (box, path) -> box.rootCertificate = path)
            .method(
                    "SendEmail",
                    List.of("to$", "subject$", "body$", "from$", "is_html%"),
                    3,
                    "Any",
                    SmtpMembers::sendEmail)
            .method("SendRaw$", List.of("mime$"), "Any", (box, given) -> box.send("SendRaw$", given.text(0)))
            .method(
                    "MakeMime$",
                    List.of("from$", "to$", "subject$", "text$", "html$", "attachment$"),
                    3,
                    "String",
                    SmtpMembers::makeMime)
            .build();

    private SmtpMembers() {}

    /** As in the original, the body is HTML unless the call says otherwise. */
    private static Object sendEmail(Postbox box, Arguments given) {
        return box.sendEmail(
                given.text(0), given.text(1), given.text(2), given.text(3), !given.has(4) || given.integer(4) != 0);
    }

    private static String makeMime(Postbox box, Arguments given) {
        return box.write(
                "MakeMime$", given.text(0), given.text(1), given.text(2), given.text(3), given.text(4), given.text(5));
    }
}
