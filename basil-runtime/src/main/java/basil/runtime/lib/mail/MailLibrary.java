package basil.runtime.lib.mail;

import basil.runtime.libraries.OnDemand;

/** Angus Mail, the implementation of Jakarta Mail. */
public final class MailLibrary extends OnDemand {
    public MailLibrary() {
        super(
                "the mail library",
                "org.eclipse.angus.mail.smtp.SMTPTransport",
                "basil.runtime.lib.mail.jakarta.JakartaMailer",
                "org.eclipse.angus:angus-mail:2.0.5");
    }
}
