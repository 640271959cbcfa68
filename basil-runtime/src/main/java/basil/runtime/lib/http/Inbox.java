package basil.runtime.lib.http;

import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Flow;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Carries a reply from the client's threads to the program's, and asks for the body only as fast as it is taken. */
final class Inbox implements HttpResponse.BodyHandler<Void>, Flow.Subscriber<List<ByteBuffer>> {
    private static final int PIECES_AHEAD = 16;

    /** The head comes first, then the pieces, then the end, which a failure may bring forward. */
    sealed interface Arrival {}

    record Head(HttpResponse.ResponseInfo info) implements Arrival {}

    @SuppressWarnings("ArrayRecordComponent")
    record Piece(byte[] bytes) implements Arrival {}

    record End(@Nullable Throwable fault) implements Arrival {}

    private final BlockingQueue<Arrival> arrivals = new LinkedBlockingQueue<>();
    private volatile Flow.@Nullable Subscription body;

    @Override
    public HttpResponse.BodySubscriber<Void> apply(HttpResponse.ResponseInfo info) {
        arrivals.add(new Head(info));
        return HttpResponse.BodySubscribers.fromSubscriber(this);
    }

    @Override
    public void onSubscribe(Flow.Subscription subscription) {
        body = subscription;
        subscription.request(PIECES_AHEAD);
    }

    @Override
    public void onNext(List<ByteBuffer> buffers) {
        ByteBuffer joined = ByteBuffer.allocate(
                buffers.stream().mapToInt(ByteBuffer::remaining).sum());
        buffers.forEach(joined::put);
        arrivals.add(new Piece(joined.array()));
    }

    /** The exchange as a whole reports how it ended, through {@link #end}. */
    @Override
    public void onError(Throwable fault) {}

    @Override
    public void onComplete() {}

    void end(@Nullable Throwable fault) {
        arrivals.add(new End(fault));
    }

    /** Null if nothing comes in time. A sender that never pauses gets no longer than a silent one. */
    @Nullable
    Arrival take(Duration timeLimit) throws InterruptedException {
        Arrival arrival = timeLimit.isNegative()
                ? null
                : arrivals.poll(TimeUnit.NANOSECONDS.convert(timeLimit), TimeUnit.NANOSECONDS);
        Flow.Subscription subscription = body;
        if (arrival instanceof Piece && subscription != null) {
            subscription.request(1);
        }
        return arrival;
    }
}
