package basil.runtime.lib.ai;

import basil.runtime.host.Context;
import basil.runtime.host.ExitSignal;
import basil.runtime.lib.http.Deadline;
import basil.runtime.lib.http.Reply;
import basil.runtime.lib.http.WebAddress;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.time.Duration;

/** Posts requests to the service, and again while it is busy. */
final class Service {
    private static final String OPENAI = "https://api.openai.com/v1";
    private static final int MOST_ATTEMPTS = 4;

    private final String base;
    private final ApiKey key;
    private final Context context;

    private Service(String base, ApiKey key, Context context) {
        this.base = base;
        this.key = key;
        this.context = context;
    }

    /** An empty URL stands for OpenAI's. Any other server may need no key. */
    static Service at(String baseUrl, ApiKey key, Context context) throws IOException {
        Service service = new Service(baseUrl.isBlank() ? OPENAI : baseUrl.strip(), key, context);
        if (service.isOpenAi() && key.isAbsent()) {
            throw new IOException(
                    "missing API key; set OPENAI_API_KEY, or OPENAI_BASE_URL for a server that needs none");
        }
        return service;
    }

    boolean isOpenAi() {
        return base.matches("(?is)https://([a-z]+\\.)?api\\.openai\\.com([:/].*)?");
    }

    /** Gives a reply with a good status, which the caller must close. */
    Reply post(String path, String json, Deadline deadline) throws IOException {
        HttpRequest request = request(path, json);
        for (int attempts = 1; ; attempts++) {
            Reply reply = send(request, deadline);
            if (reply.status() < 300) {
                return reply;
            }
            Rejection rejection = Rejection.of(reply.status(), errorBody(reply, deadline));
            if (!rejection.mayPass()) {
                throw rejection;
            } else if (attempts == MOST_ATTEMPTS) {
                throw new IOException("after " + attempts + " attempts, " + rejection.getMessage(), rejection);
            }
            Duration wait = Backoff.after(attempts, reply.header("Retry-After"), reply.header("Date"));
            if (wait.compareTo(deadline.remaining()) >= 0) {
                String need = "a retry in " + wait.plusMillis(999).toSeconds() + " s would be past the time limit; ";
                throw new IOException(need + rejection.getMessage(), rejection);
            }
            pause(wait);
        }
    }

    private HttpRequest request(String path, String json) throws IOException {
        HttpRequest.Builder request;
        try {
            // The path goes before any query, in which some services take their version.
            request = new WebAddress(base.replaceFirst("/*(?=[?#]|\\z)", path)).request();
        } catch (IOException e) {
            throw new IOException("OPENAI_BASE_URL cannot be used: " + e.getMessage(), e);
        }
        key.sign(request);
        return request.header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(json))
                .build();
    }

    /** A request that got no answer may have been carried out and charged for, so it is not sent again. */
    private Reply send(HttpRequest request, Deadline deadline) throws IOException {
        try {
            return Reply.direct(context, request, deadline);
        } catch (IOException e) {
            throw new IOException("no answer from " + new WebAddress(base).shown() + ": " + e.getMessage(), e);
        }
    }

    /** The status still counts if its explanation is lost. */
    private static String errorBody(Reply reply, Deadline deadline) {
        try (reply) {
            return reply.text(deadline);
        } catch (IOException e) {
            return "";
        }
    }

    private static void pause(Duration wait) {
        try {
            Thread.sleep(wait.toMillis());
        } catch (InterruptedException e) {
            throw ExitSignal.interrupted();
        }
    }
}
