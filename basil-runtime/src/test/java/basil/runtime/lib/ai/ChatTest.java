package basil.runtime.lib.ai;

import static basil.runtime.lib.ai.LoopbackService.KEY;
import static org.assertj.core.api.Assertions.assertThat;

import basil.runtime.host.Context;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(60)
class ChatTest {
    @RegisterExtension
    final LoopbackService service = new LoopbackService();

    private final Context context = service.context;

    @Test
    void aRequestHoldsOnlyWhatWasChosen() {
        service.say("Grüß dich 🌿");
        assertThat(Ai.chat(context, "Hé\n")).isEqualTo("Grüß dich 🌿");
        assertThat(service.error()).isEmpty();
        LoopbackService.Request request = service.requests.get(0);
        assertThat(request.target()).isEqualTo("POST /v1/chat/completions");
        assertThat(request.headers().getFirst("Authorization")).isEqualTo("Bearer " + KEY);
        assertThat(request.headers().getFirst("Content-Type")).isEqualTo("application/json");
        assertThat(request.body()).isEqualTo("{'model':'gpt-4o-mini','messages':[{'role':'user','content':'Hé\\n'}]}");
    }

    @Test
    void optionsMayBeWrittenLoosely() {
        service.say("ok");
        Ai.chat(
                context,
                "p",
                "{ model: 'm:8b', \"system\": 'a,}\nb $1', temperature: 0, top_p: .5, max_tokens: 30,"
                        + " stop: ['x', 'y',], cache: false, }");
        assertThat(service.requests.get(0).body())
                .isEqualTo("{'model':'m:8b','messages':[{'role':'system','content':'a,}\\nb $1'},"
                        + "{'role':'user','content':'p'}],'temperature':0,'top_p':0.5,'max_tokens':30,"
                        + "'stop':['x','y']}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            { model: 'x'         | cannot read the options at line 1, near column 13: it ends too soon
            {} {}                | cannot read the options at line 1, near column 5: unexpected text
            [1]                  | the options must be in braces, as in { max_tokens: 100 }
            { model: 4 }         | the option model must be a string
            { temperature: hot } | the option temperature must be a number from 0 to 2
            { top_p: -0.1 }      | the option top_p must be a number from 0 to 1
            { max_tokens: 2.5 }  | the option max_tokens must be a whole number from 1 to 2147483647
            { timeout_ms: 0 }    | the option timeout_ms must be a whole number from 1 to 2147483647
            { stop: [1] }        | the option stop must be a string or a list of strings
            """)
    void badOptionsSendNothing(String options, String reason) {
        assertThat(Ai.chat(context, "p", options)).isEmpty();
        assertThat(service.error()).isEqualTo("AI.CHAT$: " + reason);
        assertThat(service.requests).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                                                        | the reply is empty
            <html>                                                                    | is not JSON
            {'choices':[]}                                                            | holds no message
            {'error':{'message':'Overloaded'}}                                        | reported an error: Overloaded
            {'choices':[{'message':{'content':''},'finish_reason':'stop'}]}           | the reply is empty
            {'choices':[{'message':{'content':null},'finish_reason':'tool_calls'}]}   | the reply is empty
            {'choices':[{'message':{'content':null,'refusal':'No.'}}]}                | the model refused: No.
            {'choices':[{'message':{'content':'a'},'finish_reason':'content_filter'}]}| content filter
            {'choices':[{'message':{'content':''},'finish_reason':'length'}]}         | before any text
            """)
    void aReplyWithoutAnAnswerIsAFailure(String body, String reason) {
        service.answer(200, body);
        assertThat(Ai.chat(context, "p")).isEmpty();
        assertThat(service.error()).contains(reason);
    }

    @Test
    void aReplyCutShortIsGivenAndNotedUntilTheNextCall() {
        service.answer(200, "{'choices':[{'message':{'content':'Once'},'finish_reason':'length'}]}");
        service.say("Twice");
        assertThat(Ai.chat(context, "p")).isEqualTo("Once");
        assertThat(service.error()).isEqualTo("AI.CHAT$: the reply was cut short at the token limit");
        assertThat(Ai.chat(context, "p")).isEqualTo("Twice");
        assertThat(service.error()).isEmpty();
    }

    @Test
    void theTokenLimitIsRenamedForAServerThatAsks() {
        service.answer(400, "{'error':{'message':'Use max_completion_tokens instead.','param':'max_tokens'}}");
        service.say("ok");
        assertThat(Ai.chat(context, "p", "{max_tokens: 9}")).isEqualTo("ok");
        assertThat(service.requests.get(0).body()).endsWith("],'max_tokens':9}");
        assertThat(service.requests.get(1).body()).endsWith("],'max_completion_tokens':9}");
    }

    @Test
    void testModeSendsNothing() {
        service.set("TEST_MODE", "1");
        assertThat(Ai.chat(context, "abc")).isEqualTo("[[TEST]] a9993e36");
        assertThat(Ai.stream(context, "abc")).isEqualTo(service.sandbox.output());
        assertThat(Ai.embed(context, "abc").data()).hasSize(16).startsWith(0.3203125, 0.1953125, -0.515625);
        assertThat(Ai.moderate(context, "a FLAG_ME")).isEqualTo(1);
        assertThat(service.requests).isEmpty();
    }
}
