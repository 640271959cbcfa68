package basil.runtime.lib.ai;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import basil.runtime.host.Context;
import basil.runtime.host.ExitSignal;
import com.sun.net.httpserver.HttpExchange;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(60)
class ServiceTest {
    @RegisterExtension
    final LoopbackService service = new LoopbackService();

    private final Context context = service.context;

    @Test
    void aBusyServiceIsAskedAgain() {
        service.answer(429, "{}", "Retry-After", "0");
        service.answer(503, "{}", "Retry-After", "Sun, 06 Nov 1994 08:49:37 GMT");
        service.answer(500, "{}", "Retry-After", "0");
        service.say("ok");
        assertThat(Ai.chat(context, "p")).isEqualTo("ok");
        assertThat(service.error()).isEmpty();
    }

    @Test
    void retriesAreBounded() {
        for (int i = 0; i < 5; i++) {
            service.answer(502, "<html>Bad gateway</html>", "Retry-After", "0");
        }
        assertThat(Ai.chat(context, "p")).isEmpty();
        assertThat(service.error()).isEqualTo("AI.CHAT$: after 4 attempts, the service answered with status 502");
        assertThat(service.requests).hasSize(4);
    }

    @Test
    void aWaitPastTheTimeLimitIsNotBegun() {
        service.answer(429, "{'error':{'message':'Slow down'}}", "Retry-After", "3600");
        assertThat(Ai.chat(context, "p")).isEmpty();
        assertThat(service.error()).contains("a retry in 3600 s").endsWith("status 429: Slow down");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            429 | {'error':{'message':'Pay up','code':'insufficient_quota'}} | : Pay up
            400 | {'error':'Bad\\u001b\\nmodel'}                             | : Bad model
            404 | {'detail':'Not found'}                                     | : Not found
            403 | Keep out                                                   | : Keep out
            307 | {}                                                         | is not followed; check OPENAI_BASE_URL
            """)
    void otherErrorsAreFinal(int status, String body, String ending) {
        service.answer(status, body, "Retry-After", "0", "Location", service.url() + "/elsewhere");
        assertThat(Ai.chat(context, "p")).isEmpty();
        assertThat(service.error()).contains("status " + status).endsWith(ending);
        assertThat(service.requests).hasSize(1);
    }

    @Test
    void theWaitIsWhatTheServerAsksOrElseDoubles() {
        String date = "Sun, 06 Nov 1994 08:49:37 GMT";
        assertThat(Backoff.after(1, "7", date)).hasSeconds(7);
        assertThat(Backoff.after(1, "Sun, 06 Nov 1994 08:50:00 GMT", date)).hasSeconds(23);
        assertThat(Backoff.after(1, "Sunday, 06-Dec-26 08:50:00 GMT", "Sun Dec  6 08:49:37 2026"))
                .hasSeconds(23);
        assertThat(Backoff.after(1, "9".repeat(30), "")).hasSeconds(Integer.MAX_VALUE);
        assertThat(Backoff.after(1, "soon", date).toMillis()).isBetween(375L, 500L);
        assertThat(Backoff.after(3, "", "").toMillis()).isBetween(1500L, 2000L);
    }

    @Test
    void aSilentServerTimesOut() {
        service.then(exchange -> {});
        assertThat(Ai.chat(context, "p", "{timeout_ms: 50}")).isEmpty();
        assertThat(service.error()).endsWith("no whole reply came within 0.05 s");
    }

    @Test
    void aServerThatHangsUpIsNamedWithoutTheUrlsSecrets() {
        service.set("OPENAI_BASE_URL", service.url().replace("//", "//me:secret@") + "?key=secret");
        service.then(HttpExchange::close);
        assertThat(Ai.chat(context, "p")).isEmpty();
        assertThat(service.error()).isEqualTo("AI.CHAT$: no answer from " + service.url() + ": the connection broke");
    }

    @Test
    void anInterruptEndsTheWaitForAReply() {
        Thread program = Thread.currentThread();
        service.then(exchange -> program.interrupt());
        assertThatThrownBy(() -> Ai.chat(context, "p")).isInstanceOf(ExitSignal.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void anInterruptEndsTheWaitForARetry() {
        Thread program = Thread.currentThread();
        service.answer(429, "{}", "Retry-After", "3000");
        CompletableFuture<Void> interrupter = CompletableFuture.runAsync(() -> {
            while (Arrays.stream(program.getStackTrace())
                    .noneMatch(frame -> frame.getMethodName().equals("pause"))) {
                Thread.onSpinWait();
            }
            program.interrupt();
        });
        assertThatThrownBy(() -> Ai.chat(context, "p", "{timeout_ms: 4000000}")).isInstanceOf(ExitSignal.class);
        assertThat(Thread.interrupted()).isTrue();
        interrupter.join();
        assertThat(service.requests).hasSize(1);
    }

    @Test
    void aLocalServerNeedsNoKeyAndKeepsItsQuery() {
        service.set("OPENAI_API_KEY", "");
        service.set("OPENAI_BASE_URL", service.url() + "/?version=2");
        service.say("ok");
        assertThat(Ai.chat(context, "p")).isEqualTo("ok");
        assertThat(service.requests.get(0).target()).isEqualTo("POST /v1/chat/completions?version=2");
        assertThat(service.requests.get(0).headers()).doesNotContainKey("Authorization");
    }

    @Test
    void openAiNeedsAKey() {
        assertThatThrownBy(() -> Service.at("", new ApiKey(" "), context)).hasMessageStartingWith("missing API key");
    }

    @Test
    void aBadUrlIsNamedByItsVariable() {
        service.set("OPENAI_BASE_URL", service.url().replace("http://", ""));
        assertThat(Ai.chat(context, "p")).isEmpty();
        assertThat(service.error()).contains("OPENAI_BASE_URL cannot be used: the URL must start with http://");
    }
}
