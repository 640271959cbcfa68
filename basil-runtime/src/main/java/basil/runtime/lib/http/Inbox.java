package basil.runtime.lib.http;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Carries a reply from the client's threads to the program's, and takes no more once the body is too large. */
final class Inbox implements HttpResponse.BodyHandler<Void> {
    private static final int MOST_MEBIBYTES = 64;

    /** The head comes first, then the pieces, then the end, which a failure may bring forward. */
    sealed interface Arrival {}

    record Head(HttpResponse.ResponseInfo info) implements Arrival {}

    @SuppressWarnings("ArrayRecordComponent")
    record Piece(byte[] bytes) implements Arrival {}

    record End(@Nullable Throwable fault) implements Arrival {}

    private final BlockingQueue<Arrival> arrivals = new LinkedBlockingQueue<>();
    private final AtomicLong room = new AtomicLong(MOST_MEBIBYTES << 20);

    @Override
    public HttpResponse.BodySubscriber<Void> apply(HttpResponse.ResponseInfo info) {
        arrivals.add(new Head(info));
        return HttpResponse.BodySubscribers.ofByteArrayConsumer(piece -> piece.ifPresent(this::add));
    }

    void end(@Nullable Throwable fault) {
        arrivals.add(new End(fault));
    }

    /** Null if nothing comes in time. A sender that never pauses gets no longer than a silent one. */
    @Nullable
    Arrival take(Duration timeLimit) throws InterruptedException {
        return timeLimit.isNegative() ? null : arrivals.poll(timeLimit.toNanos(), TimeUnit.NANOSECONDS);
    }

    private void add(byte[] bytes) {
        long before = room.getAndAdd(-bytes.length);
        if (bytes.length <= before) {
            arrivals.add(new Piece(bytes));
        } else if (before >= 0) {
            end(new IOException("the reply is larger than " + MOST_MEBIBYTES + " MiB"));
        }
    }
}
