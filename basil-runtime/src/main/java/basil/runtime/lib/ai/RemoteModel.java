package basil.runtime.lib.ai;

import basil.runtime.lib.http.Deadline;
import basil.runtime.lib.http.Reply;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.Consumer;

/** The service's three operations. An instance serves one call, whose time limit starts when it is made. */
final class RemoteModel implements Model {
    private static final String CHAT = "/chat/completions";

    private final Service service;
    private final Options options;
    private final Deadline deadline;

    RemoteModel(Service service, Options options) {
        this.service = service;
        this.options = options;
        this.deadline = Deadline.after(options.timeout());
    }

    @Override
    public Answer chat(String prompt) throws IOException {
        Completion completion = new Completion(piece -> {});
        completion.addMessage(document(postChat(prompt, false)));
        return completion.answer();
    }

    @Override
    public Answer stream(String prompt, Consumer<String> listener) throws IOException {
        Completion completion = new Completion(listener);
        try (Reply reply = postChat(prompt, true)) {
            // A server that cannot stream sends the whole reply, and a wrong URL often leads to a web page.
            if (reply.header("Content-Type").matches("(?i)(application/json|text/html).*")) {
                completion.addMessage(document(reply));
            } else {
                new ChatStream(reply, completion, deadline).read();
            }
        }
        return completion.answer();
    }

    @Override
    public double[] embed(String text) throws IOException {
        Node document = document(service.post("/embeddings", Requests.embedding(text, options), deadline));
        double[] vector = document.get("data").first().get("embedding").items().stream()
                .mapToDouble(Node::number)
                .toArray();
        if (vector.length == 0 || Arrays.stream(vector).anyMatch(Double::isNaN)) {
            throw new IOException("the reply holds no embedding");
        }
        return vector;
    }

    @Override
    public boolean flags(String text) throws IOException {
        Node document = document(service.post("/moderations", Requests.moderation(text, options), deadline));
        if (document.get("results").first().get("flagged").value() instanceof Boolean isFlagged) {
            return isFlagged;
        }
        throw new IOException("the reply holds no verdict");
    }

    private Reply postChat(String prompt, boolean isStreamed) throws IOException {
        if (!service.isOpenAi()) {
            try {
                return service.post(CHAT, Requests.chat(prompt, options, Requests.OLD_LIMIT, isStreamed), deadline);
            } catch (Rejection rejection) {
                // A gateway to one of OpenAI's reasoning models asks for the new name.
                if (options.maxTokens() == null || !rejection.suggests(Requests.NEW_LIMIT)) {
                    throw rejection;
                }
            }
        }
        return service.post(CHAT, Requests.chat(prompt, options, Requests.NEW_LIMIT, isStreamed), deadline);
    }

    private Node document(Reply reply) throws IOException {
        try (reply) {
            return Rejection.unlessError(reply.text(deadline));
        }
    }
}
