package basil.runtime.lib.mail.jakarta;

import basil.runtime.lib.mail.Mailer;
import jakarta.mail.MessagingException;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The way into this package. */
public final class JakartaMailer implements Mailer {
    private interface Step {
        String run() throws IOException, MessagingException;
    }

    private @Nullable Delivery delivery;

    public JakartaMailer() {}

    @Override
    public String write(Letter letter) throws IOException {
        return withLibrary(() -> Messages.write(letter));
    }

    @Override
    public String send(String message, Relay relay) throws IOException {
        return withLibrary(() -> {
            Envelope envelope = Envelope.around(message);
            Delivery open = delivery;
            if (open == null || !open.canServe(relay)) {
                close();
                open = new Delivery(relay);
                delivery = open;
            }
            return open.send(envelope);
        });
    }

    @Override
    public void close() {
        if (delivery != null) {
            delivery.close();
        }
        delivery = null;
    }

    /** Jakarta Mail finds its own parts through the context class loader. */
    private static String withLibrary(Step step) throws IOException {
        ClassLoader usual = Thread.currentThread().getContextClassLoader();
        Thread.currentThread().setContextClassLoader(JakartaMailer.class.getClassLoader());
        try {
            return step.run();
        } catch (MessagingException failure) {
            throw new IOException(failure.getMessage(), failure);
        } finally {
            Thread.currentThread().setContextClassLoader(usual);
        }
    }
}
