package basil.runtime.lib.http;

import basil.runtime.host.Context;
import basil.runtime.host.Environment;
import basil.runtime.lib.files.NamedFile;
import basil.runtime.value.BasilError;
import java.io.IOException;
import java.io.OutputStream;
import java.net.http.HttpRequest;
import java.time.Duration;

/** The state of an {@code HTTP} object: it makes requests, and remembers how the last one ended. */
final class WebClient {
    private static final int MOST_REDIRECTS = 10;

    /** Takes a reply's body. */
    private interface Reader<T> {
        T read(Reply reply, Deadline deadline) throws IOException;
    }

    final RequestDefaults defaults = new RequestDefaults();
    boolean raisesForStatus;

    private final Context context;
    private long timeoutMillis = 30_000;
    private Outcome last = Outcome.unanswered("");

    WebClient(Context context) {
        this.context = context;
    }

    /** Zero stands for no limit. */
    static Duration limit(long millis) {
        if (millis < 0) {
            throw new BasilError("A time limit cannot be negative, and this is " + millis + " ms");
        }
        return Duration.ofMillis(millis == 0 ? Long.MAX_VALUE : millis);
    }

    long timeoutMillis() {
        return timeoutMillis;
    }

    void setTimeoutMillis(long millis) {
        limit(millis);
        timeoutMillis = millis;
    }

    Outcome last() {
        return last;
    }

    NamedFile file(String attempt, String path) {
        return new NamedFile(context, attempt, path);
    }

    /** The body of the reply, also that of a refusal. */
    String text(String method, String url, Payload payload, Duration limit) {
        boolean hasBody = !method.equalsIgnoreCase("HEAD");
        return exchange(method, url, payload, limit, (reply, deadline) -> checked(hasBody ? reply.text(deadline) : ""));
    }

    boolean head(String url, Duration limit) {
        text("HEAD", url, Payload.NONE, limit);
        return !last.isRefusal();
    }

    /** Says whether the file was written. The body of a refusal is not what the program asked for, and is not saved. */
    boolean download(String url, String path, Duration limit) {
        NamedFile file = file("DownloadToFile cannot write", path);
        return exchange("GET", url, Payload.NONE, limit, (reply, deadline) -> {
            if (reply.status() >= 300) {
                checked(reply.text(deadline));
                return false;
            }
            try {
                file.makeFolders();
                file.replace(out -> pour(reply, deadline, out));
                return true;
            } catch (IOException e) {
                throw file.failure(e);
            }
        });
    }

    private <T> T exchange(String method, String url, Payload payload, Duration limit, Reader<T> reader) {
        WebAddress address = defaults.address(url);
        last = Outcome.unanswered(address.url());
        Deadline deadline = Deadline.after(limit);
        try (Reply reply = Redirect.follow(
                defaults.request(method, address, payload), MOST_REDIRECTS, request -> send(request, deadline))) {
            last = Outcome.of(reply);
            if (Redirect.isAskedBy(reply.status(), reply.header("Location"))) {
                throw new IOException("a redirect was not followed; there were more than " + MOST_REDIRECTS
                        + ", or it led from https to http or to no web address");
            }
            return reader.read(reply, deadline);
        } catch (IOException e) {
            throw broken(e);
        } catch (BasilError e) {
            last = last.failedWith(String.valueOf(e.getMessage()));
            throw e;
        }
    }

    private Reply send(HttpRequest request, Deadline deadline) throws IOException {
        last = Outcome.unanswered(request.uri().toString());
        return new Reply(context, Clients.reaching(request.uri(), Environment.of(context)), request, deadline);
    }

    /** A fault of the network leaves as an error of the program, so that it is not blamed on the file. */
    private void pour(Reply reply, Deadline deadline, OutputStream out) throws IOException {
        while (true) {
            byte[] piece;
            try {
                piece = reply.receive(deadline);
            } catch (IOException e) {
                throw broken(e);
            }
            if (piece == null) {
                return;
            }
            out.write(piece);
        }
    }

    private String checked(String body) {
        if (last.isRefusal()) {
            last = last.refused(body);
            if (raisesForStatus) {
                throw new BasilError(last.error());
            }
        }
        return body;
    }

    private BasilError broken(IOException fault) {
        last = last.broken(String.valueOf(fault.getMessage()));
        return new BasilError(last.error());
    }
}
