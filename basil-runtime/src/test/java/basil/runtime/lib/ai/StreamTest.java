package basil.runtime.lib.ai;

import static basil.runtime.lib.ai.LoopbackService.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import basil.runtime.host.Context;
import basil.runtime.host.ExitSignal;
import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class StreamTest {
    @RegisterExtension
    final LoopbackService service = new LoopbackService();

    private final Context context = service.context;

    private static final String STOP = "data: {'choices':[{'delta':{},'finish_reason':'stop'}]}\n\n";
    private static final String DONE = "data: [DONE]\n\n";

    @Test
    void aPieceIsPrintedBeforeTheNextIsSent() {
        service.then(exchange -> {
            begin(exchange, delta("Sweet"));
            while (!service.sandbox.output().equals("Sweet")) {
                LockSupport.parkNanos(1_000_000);
            }
            write(exchange, delta(" basil") + STOP + "data: {'choices':[],'usage':{}}\n\n" + DONE);
        });
        assertThat(Ai.stream(context, "p")).isEqualTo("Sweet basil");
        assertThat(service.sandbox.output()).isEqualTo("Sweet basil");
        assertThat(service.error()).isEmpty();
        assertThat(service.requests.get(0).body()).endsWith(",'stream':true}");
    }

    @ParameterizedTest
    @ValueSource(strings = {STOP, DONE, "event: ping\ndata: 1 2\n\ndata:\n\n" + DONE})
    void eitherEndingWillDo(String ending) {
        stream(delta("") + delta("🌿") + ending);
        assertThat(Ai.stream(context, "p")).isEqualTo("🌿");
        assertThat(service.sandbox.output()).isEqualTo("🌿");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                                      | the stream ended before the reply was complete
            data: {'choices':[{'delta':{'con                        | the stream ended before the reply was complete
            data: {'error':{'message':'Overloaded'}}~~              | the service reported an error: Overloaded
            event: error~data: {'message':'Gone'}~~                 | the service reported an error: Gone
            data: oops~~                                            | the reply is not JSON
            data: {'choices':[{'finish_reason':'content_filter'}]}~~| the service's content filter
            """)
    void aBadEndingKeepsWhatWasPrintedAndGivesNothing(String ending, String reason) {
        stream(delta("Sweet") + ending.replace('~', '\n'));
        assertThat(Ai.stream(context, "p")).isEmpty();
        assertThat(service.sandbox.output()).isEqualTo("Sweet");
        assertThat(service.error()).startsWith("AI.STREAM: " + reason);
        assertThat(service.requests).hasSize(1);
    }

    @Test
    void aBrokenConnectionIsAFailure() {
        service.then(exchange -> {
            begin(exchange, delta("Sweet"));
            throw new IOException("drops the connection");
        });
        assertThat(Ai.stream(context, "p")).isEmpty();
        assertThat(service.error()).contains("the stream ended before the reply was complete: ");
    }

    @Test
    void aRefusalIsGatheredAndNotPrinted() {
        stream((delta("I will") + delta(" not.")).replace("content", "refusal") + STOP + DONE);
        assertThat(Ai.stream(context, "p")).isEmpty();
        assertThat(service.error()).isEqualTo("AI.STREAM: the model refused: I will not.");
        assertThat(service.sandbox.output()).isEmpty();
    }

    @Test
    void aStreamWithoutTextIsAFailure() {
        stream(STOP + DONE);
        assertThat(Ai.stream(context, "p")).isEmpty();
        assertThat(service.error()).isEqualTo("AI.STREAM: the reply is empty");
    }

    @Test
    void keepAlivesDoNotHideAStall() {
        service.then(exchange -> {
            begin(exchange, delta("Sweet"));
            while (true) {
                write(exchange, ": still here\n\n");
                LockSupport.parkNanos(1_000_000);
            }
        });
        assertThat(Ai.stream(context, "p", "{timeout_ms: 500}")).isEmpty();
        assertThat(service.error()).endsWith(" 0.5 s");
    }

    @Test
    void aServerThatCannotStreamIsPrintedWhole() {
        service.answer(429, "{}", "Retry-After", "0");
        service.say("All at once");
        assertThat(Ai.stream(context, "p")).isEqualTo("All at once");
        assertThat(service.sandbox.output()).isEqualTo("All at once");
    }

    @Test
    void anInterruptEndsTheStreamAndHangsUp() {
        Thread program = Thread.currentThread();
        CompletableFuture<IOException> hangUp = new CompletableFuture<>();
        service.then(exchange -> {
            begin(exchange, delta("Sweet"));
            program.interrupt();
            try {
                while (true) {
                    write(exchange, ":\n");
                }
            } catch (IOException e) {
                hangUp.complete(e);
            }
        });
        assertThatThrownBy(() -> Ai.stream(context, "p")).isInstanceOf(ExitSignal.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(hangUp).succeedsWithin(Duration.ofMinutes(1));
    }

    private static String delta(String text) {
        return "data: {'choices':[{'index':0,'delta':{'content':'" + text + "'},'finish_reason':null}]}\n\n";
    }

    private void stream(String events) {
        service.then(exchange -> {
            begin(exchange, events);
            exchange.close();
        });
    }

    private static void begin(HttpExchange exchange, String events) throws IOException {
        exchange.getResponseHeaders().set("Content-Type", "text/event-stream");
        exchange.sendResponseHeaders(200, 0);
        write(exchange, events);
    }
}
