package basil.runtime.lib.http;

import basil.runtime.host.Cancellation;
import basil.runtime.host.Context;
import basil.runtime.host.ExitSignal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.ConnectException;
import java.net.ProtocolException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpConnectTimeoutException;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.nio.channels.UnresolvedAddressException;
import java.security.cert.CertificateException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;

/**
 * A reply whose body may still be on its way; closing it hangs up. Every wait has a deadline, since the client's own
 * time-out ends with the headers. The message of an {@link IOException} from here is fit to show.
 */
public final class Reply implements AutoCloseable {
    private static final int MOST_MEBIBYTES = 64;

    private final Context context;
    private final URI address;
    private final Inbox inbox = new Inbox();
    private final CompletableFuture<?> exchange;
    private final HttpResponse.ResponseInfo head;
    private long room = MOST_MEBIBYTES << 20;

    @SuppressWarnings("FutureReturnValueIgnored")
    Reply(Context context, HttpClient client, HttpRequest request, Deadline deadline) throws IOException {
        this.context = context;
        this.address = request.uri();
        context.flush();
        exchange = client.sendAsync(request, inbox);
        exchange.whenComplete((whole, fault) -> inbox.end(fault));
        try {
            head = ((Inbox.Head) await(deadline)).info();
        } catch (IOException | ExitSignal e) {
            exchange.cancel(true);
            throw e;
        }
    }

    /** Follows no redirect, so the request's headers reach only the host that it names. */
    public static Reply direct(Context context, HttpRequest request, Deadline deadline) throws IOException {
        return new Reply(context, Clients.DIRECT, request, deadline);
    }

    public int status() {
        return head.statusCode();
    }

    /** What was asked for. */
    URI address() {
        return address;
    }

    HttpHeaders headers() {
        return head.headers();
    }

    /** Empty if there is none. */
    public String header(String name) {
        return head.headers().firstValue(name).orElse("");
    }

    /** The next bytes of the body, or null once, at its end. Callers keep them, so their sum has a limit. */
    public byte @Nullable [] nextPiece(Deadline deadline) throws IOException {
        byte[] piece = receive(deadline);
        room -= piece == null ? 0 : piece.length;
        if (room < 0) {
            throw new IOException("the reply is larger than " + MOST_MEBIBYTES + " MiB");
        }
        return piece;
    }

    /** The whole body, in the charset that the reply names. */
    public String text(Deadline deadline) throws IOException {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        for (byte[] piece = nextPiece(deadline); piece != null; piece = nextPiece(deadline)) {
            body.writeBytes(piece);
        }
        return new ContentType(header("Content-Type")).decode(body.toByteArray());
    }

    @Override
    public void close() {
        exchange.cancel(true);
    }

    /** As {@link #nextPiece}, for a caller that lets go of each piece. */
    byte @Nullable [] receive(Deadline deadline) throws IOException {
        Framing.requirePlain(head.headers());
        return await(deadline) instanceof Inbox.Piece piece ? piece.bytes() : null;
    }

    private Inbox.Arrival await(Deadline deadline) throws IOException {
        context.cancellation().whileWaiting(() -> inbox.end(null));
        try {
            Inbox.Arrival arrival = inbox.take(deadline.remaining());
            Cancellation.check(context);
            if (arrival == null) {
                throw new HttpTimeoutException("no whole reply came within " + deadline.shown());
            } else if (arrival instanceof Inbox.End end && end.fault() != null) {
                throw new IOException(reason(end.fault()), end.fault());
            }
            return arrival;
        } catch (InterruptedException e) {
            throw ExitSignal.interrupted();
        } finally {
            context.cancellation().whileWaiting(null);
        }
    }

    private static String reason(Throwable fault) {
        if (fault instanceof CompletionException && fault.getCause() != null) {
            return reason(fault.getCause());
        }
        for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
            if (cause instanceof UnresolvedAddressException) {
                return "the host is unknown";
            } else if (cause instanceof CertificateException) {
                return "the server's certificate is not trusted, is out of date or names another host";
            }
        }
        if (fault instanceof HttpConnectTimeoutException) {
            return "no connection was made within " + Clients.CONNECT_LIMIT.toSeconds() + " s";
        } else if (fault instanceof ConnectException) {
            return "no connection could be made";
        } else if (fault instanceof ProtocolException || fault instanceof NumberFormatException) {
            // The client's own words quote the server, control characters included.
            return Framing.INVALID;
        }
        // The client describes an early end by the state of its parser.
        String message = fault.getMessage();
        return message == null
                        || message.matches(
                                "(?s)(chunked transfer|fixed content-length|HTTP/1.1 header parser|parsing HTTP).*")
                ? "the connection broke"
                : message;
    }
}
