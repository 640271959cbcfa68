package basil.runtime.lib.ai;

import basil.runtime.lib.json.RelaxedJson;
import basil.runtime.value.BasilDict;
import basil.runtime.value.BasilError;
import basil.runtime.value.BasilList;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A call's options, checked. One that was not given is empty or null, and is then left to the service. */
record Options(
        String model,
        String embedModel,
        String system,
        @Nullable Double temperature,
        @Nullable Double topP,
        @Nullable Long maxTokens,
        List<String> stop,
        Duration timeout) {
    private static final Duration USUAL_TIMEOUT = Duration.ofSeconds(60);

    /** Unknown keys are ignored, so that options meant for the Rust interpreter, such as {@code cache}, do no harm. */
    static Options parse(String text) throws IOException {
        Node given = text.isBlank() ? Node.ABSENT : object(text);
        Long timeout = count(given, "timeout_ms");
        return new Options(
                string(given, "model"),
                string(given, "embed_model"),
                string(given, "system"),
                number(given, "temperature", 2),
                number(given, "top_p", 1),
                count(given, "max_tokens"),
                strings(given, "stop"),
                timeout == null ? USUAL_TIMEOUT : Duration.ofMillis(timeout));
    }

    String modelOr(String usual) {
        return model.isEmpty() ? usual : model;
    }

    private static Node object(String text) throws IOException {
        try {
            if (RelaxedJson.decode("cannot read the options", text) instanceof BasilDict object) {
                return new Node(object);
            }
        } catch (BasilError e) {
            throw new IOException(e.getMessage(), e);
        }
        throw new IOException("the options must be in braces, as in { max_tokens: 100 }");
    }

    private static String string(Node given, String key) throws IOException {
        Node option = given.get(key);
        require(!option.isPresent() || option.value() instanceof String, key, "a string");
        return option.text();
    }

    private static List<String> strings(Node given, String key) throws IOException {
        Node option = given.get(key);
        List<Node> items =
                option.value() instanceof BasilList || !option.isPresent() ? option.items() : List.of(option);
        require(items.stream().allMatch(item -> item.value() instanceof String), key, "a string or a list of strings");
        return items.stream().map(Node::text).toList();
    }

    private static @Nullable Double number(Node given, String key, int most) throws IOException {
        if (!given.get(key).isPresent()) {
            return null;
        }
        // JSON has no number like .5, so it arrives as a string.
        String text = given.get(key).text();
        double number = text.matches("\\d*\\.?\\d+")
                ? Double.parseDouble(text)
                : given.get(key).number();
        require(number >= 0 && number <= most, key, "a number from 0 to " + most);
        return number;
    }

    private static @Nullable Long count(Node given, String key) throws IOException {
        if (!given.get(key).isPresent()) {
            return null;
        }
        double number = given.get(key).number();
        require(number >= 1 && number == (int) number, key, "a whole number from 1 to " + Integer.MAX_VALUE);
        return (long) number;
    }

    private static void require(boolean isMet, String key, String wanted) throws IOException {
        if (!isMet) {
            throw new IOException("the option " + key + " must be " + wanted);
        }
    }
}
