package basil.runtime.lib.ai;

import basil.runtime.lib.json.Encoder;
import basil.runtime.value.BasilDict;
import basil.runtime.value.BasilList;
import org.jspecify.annotations.Nullable;

/** The bodies of requests. What the program did not choose is left out, since some models refuse even a default. */
final class Requests {
    /** OpenAI has deprecated this name, and its reasoning models refuse it. Many other servers know no other. */
    static final String OLD_LIMIT = "max_tokens";

    static final String NEW_LIMIT = "max_completion_tokens";

    private Requests() {}

    static String chat(String prompt, Options options, String limitName, boolean isStreamed) {
        BasilList messages = new BasilList();
        if (!options.system().isEmpty()) {
            messages.add(message("system", options.system()));
        }
        messages.add(message("user", prompt));
        BasilDict body =
                BasilDict.empty().with("model", options.modelOr("gpt-4o-mini")).with("messages", messages);
        putIfChosen(body, "temperature", options.temperature());
        putIfChosen(body, "top_p", options.topP());
        putIfChosen(body, limitName, options.maxTokens());
        putIfChosen(body, "stop", options.stop().isEmpty() ? null : new BasilList(options.stop()));
        putIfChosen(body, "stream", isStreamed ? true : null);
        return json(body);
    }

    static String embedding(String text, Options options) {
        String model =
                options.embedModel().isEmpty() ? options.modelOr("text-embedding-3-small") : options.embedModel();
        return json(BasilDict.empty().with("model", model).with("input", text));
    }

    static String moderation(String text, Options options) {
        BasilDict body = BasilDict.empty().with("input", text);
        putIfChosen(body, "model", options.model().isEmpty() ? null : options.model());
        return json(body);
    }

    private static BasilDict message(String role, String content) {
        return BasilDict.empty().with("role", role).with("content", content);
    }

    private static void putIfChosen(BasilDict body, String key, @Nullable Object value) {
        if (value != null) {
            body.put(key, value);
        }
    }

    private static String json(BasilDict body) {
        return Encoder.encode("AI", body);
    }
}
