package basil.runtime.lib.ai;

import static basil.runtime.lib.ai.LoopbackService.KEY;
import static org.assertj.core.api.Assertions.assertThat;

import basil.runtime.host.Context;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class ApiKeyTest {
    @RegisterExtension
    final LoopbackService service = new LoopbackService();

    private final Context context = service.context;

    @ParameterizedTest
    @ValueSource(strings = {"sk-secret\nsecret", "sk-secret secret", "sk-secret€"})
    void aKeyThatNoHeaderCanHoldIsNeitherSentNorShown(String key) {
        service.set("OPENAI_API_KEY", key);
        assertThat(Ai.chat(context, "p")).isEmpty();
        assertThat(service.error()).contains("OPENAI_API_KEY holds").doesNotContain("secret");
        assertThat(service.requests).isEmpty();
    }

    @Test
    void aLineEndAfterTheKeyIsDropped() {
        service.set("OPENAI_API_KEY", KEY + "\r\n");
        service.say("ok");
        assertThat(Ai.chat(context, "p")).isEqualTo("ok");
        assertThat(service.requests.get(0).headers().getFirst("Authorization")).isEqualTo("Bearer " + KEY);
    }

    @ParameterizedTest
    @ValueSource(strings = {KEY, "sk-test-0123456789", "sk-test-********wxyz", "\\u0073k-test-0123456789abcdef"})
    void anEchoIsHidden(String echo) {
        service.answer(401, "{'error':{'message':'Wrong key: " + echo + ".'}}");
        assertThat(Ai.chat(context, "p")).isEmpty();
        assertThat(service.error()).endsWith("status 401: Wrong key: [key].");
    }

    @Test
    void shorteningAMessageLeavesNoPartOfTheKey() {
        service.answer(401, ".".repeat(453) + KEY + ".".repeat(100));
        assertThat(Ai.chat(context, "p")).isEmpty();
        assertThat(service.error()).contains("[key]").doesNotContain("sk-").hasSizeLessThan(520);
    }

    @Test
    void aShortKeyIsHiddenOnlyAsAWord() {
        assertThat(new ApiKey("x").hideIn("max_tokens with Bearer x")).isEqualTo("max_tokens with Bearer [key]");
    }
}
