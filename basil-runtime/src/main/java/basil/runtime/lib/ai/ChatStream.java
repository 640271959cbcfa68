package basil.runtime.lib.ai;

import basil.runtime.lib.http.Deadline;
import basil.runtime.lib.http.Reply;
import java.io.IOException;
import java.net.http.HttpTimeoutException;
import org.jspecify.annotations.Nullable;

/** Reads a streamed chat reply to its end, which is a finish reason or {@code [DONE]}; some servers send only one. */
final class ChatStream {
    private final Reply reply;
    private final Completion completion;

    /** Each chunk renews it. A comment does not, or a proxy's keep-alives would hide a stall for ever. */
    private Deadline deadline;

    ChatStream(Reply reply, Completion completion, Deadline deadline) {
        this.reply = reply;
        this.completion = completion;
        this.deadline = deadline;
    }

    void read() throws IOException {
        EventParser parser = new EventParser();
        for (byte[] piece = nextPiece(); piece != null; piece = nextPiece()) {
            for (EventParser.Event event : parser.feed(piece)) {
                if (event.data().strip().equals("[DONE]")) {
                    return;
                }
                take(event);
            }
        }
        if (!completion.isFinished()) {
            throw new IOException("the stream ended before the reply was complete");
        }
    }

    private void take(EventParser.Event event) throws IOException {
        if (event.type().equals("error")) {
            throw Rejection.reported(Node.parse(event.data()));
        } else if (event.type().matches("|message") && !event.data().isBlank()) {
            completion.addDelta(Rejection.unlessError(event.data()));
            deadline = Deadline.after(deadline.limit());
        }
    }

    private byte @Nullable [] nextPiece() throws IOException {
        try {
            return reply.nextPiece(deadline);
        } catch (IOException e) {
            if (completion.isFinished()) {
                return null;
            }
            throw new IOException(
                    e instanceof HttpTimeoutException
                            ? "the stream stalled for " + deadline.shown()
                            : "the stream ended before the reply was complete: " + e.getMessage(),
                    e);
        }
    }
}
