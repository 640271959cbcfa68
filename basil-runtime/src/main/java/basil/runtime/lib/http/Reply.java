package basil.runtime.lib.http;

import basil.runtime.host.Cancellation;
import basil.runtime.host.Context;
import basil.runtime.host.ExitSignal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.ConnectException;
import java.net.ProtocolException;
import java.net.http.HttpClient;
import java.net.http.HttpConnectTimeoutException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.nio.channels.UnresolvedAddressException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;

/**
 * A reply whose body may still be on its way; closing it hangs up. Every wait has a deadline, since the client's own
 * time-out ends with the headers. The message of an {@link IOException} from here is fit to show.
 */
public final class Reply implements AutoCloseable {
    private static final Duration CONNECT_LIMIT = Duration.ofSeconds(10);

    /** All runs share its threads and connections. It keeps no cookies. */
    private static final HttpClient CLIENT = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .followRedirects(HttpClient.Redirect.NEVER)
            .connectTimeout(CONNECT_LIMIT)
            .build();

    private final Context context;
    private final Inbox inbox = new Inbox();
    private final CompletableFuture<?> exchange;
    private final HttpResponse.ResponseInfo head;

    @SuppressWarnings("FutureReturnValueIgnored")
    private Reply(Context context, HttpRequest request, Deadline deadline) throws IOException {
        this.context = context;
        context.flush();
        exchange = CLIENT.sendAsync(request, inbox);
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
        return new Reply(context, request, deadline);
    }

    public int status() {
        return head.statusCode();
    }

    /** Empty if there is none. */
    public String header(String name) {
        return head.headers().firstValue(name).orElse("");
    }

    /** The next bytes of the body, or null once, at its end. */
    public byte @Nullable [] nextPiece(Deadline deadline) throws IOException {
        Framing.requirePlain(head.headers());
        return await(deadline) instanceof Inbox.Piece piece ? piece.bytes() : null;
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
            }
        }
        if (fault instanceof HttpConnectTimeoutException) {
            return "no connection was made within " + CONNECT_LIMIT.toSeconds() + " s";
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
