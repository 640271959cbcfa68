package basil.runtime.lib.ai;

import java.io.IOException;
import java.util.function.Consumer;

/** Gathers a chat reply, from one message or from a stream's deltas, and judges how it ended. */
final class Completion {
    private final StringBuilder text = new StringBuilder();
    private final StringBuilder refusal = new StringBuilder();
    private final Consumer<String> listener;
    private String finishReason = "";

    Completion(Consumer<String> listener) {
        this.listener = listener;
    }

    void addMessage(Node document) throws IOException {
        Node choice = document.get("choices").first();
        if (!choice.get("message").isPresent()) {
            throw new IOException("the reply holds no message");
        }
        add(choice, "message");
    }

    /** A chunk without choices, such as the one that counts the tokens, adds nothing. */
    void addDelta(Node chunk) {
        add(chunk.get("choices").first(), "delta");
    }

    boolean isFinished() {
        return !finishReason.isEmpty();
    }

    Model.Answer answer() throws IOException {
        boolean isCutShort = finishReason.equals("length");
        if (!refusal.isEmpty()) {
            throw new IOException("the model refused: " + refusal);
        } else if (finishReason.equals("content_filter")) {
            throw new IOException("the service's content filter stopped the reply");
        } else if (text.toString().isBlank()) {
            throw new IOException(isCutShort ? "the token limit was reached before any text" : "the reply is empty");
        }
        return new Model.Answer(text.toString(), isCutShort);
    }

    private void add(Node choice, String part) {
        String piece = choice.get(part).get("content").text();
        text.append(piece);
        refusal.append(choice.get(part).get("refusal").text());
        if (!isFinished()) {
            finishReason = choice.get("finish_reason").text();
        }
        if (!piece.isEmpty()) {
            listener.accept(piece);
        }
    }
}
