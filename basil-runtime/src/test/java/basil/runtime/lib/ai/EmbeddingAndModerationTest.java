package basil.runtime.lib.ai;

import static org.assertj.core.api.Assertions.assertThat;

import basil.runtime.host.Context;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class EmbeddingAndModerationTest {
    @RegisterExtension
    final LoopbackService service = new LoopbackService();

    private final Context context = service.context;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {}                         | text-embedding-3-small
            {model: a}                 | a
            {model: a, embed_model: b} | b
            """)
    void anEmbeddingKeepsEveryDigit(String options, String model) {
        service.answer(200, "{'data':[{'index':0,'embedding':[0.0023064255,-1,3e-7]}]}");
        assertThat(Ai.embed(context, "dill", options).data()).containsExactly(0.0023064255, -1, 3e-7);
        assertThat(service.requests.get(0).target()).isEqualTo("POST /v1/embeddings");
        assertThat(service.requests.get(0).body()).isEqualTo("{'model':'" + model + "','input':'dill'}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"{'data':[]}", "{'data':[{'embedding':'AAAA'}]}", "{'data':[{'embedding':[1,null]}]}"})
    void anythingElseGivesAnEmptyArray(String body) {
        service.answer(200, body);
        assertThat(Ai.embed(context, "dill").data()).isEmpty();
        assertThat(service.error()).isEqualTo("AI.EMBED: the reply holds no embedding");
    }

    @ParameterizedTest
    @CsvSource({"true, 1", "false, 0"})
    void moderationGivesTheServicesVerdict(boolean flagged, long result) {
        service.answer(200, "{'results':[{'flagged':" + flagged + "}]}");
        assertThat(Ai.moderate(context, "FLAG_ME")).isEqualTo(result);
        assertThat(service.error()).isEmpty();
        assertThat(service.requests.get(0).target()).isEqualTo("POST /v1/moderations");
        assertThat(service.requests.get(0).body()).isEqualTo("{'input':'FLAG_ME'}");
    }

    @ParameterizedTest
    @CsvSource({"200, holds no verdict", "404, status 404"})
    void moderationThatFailsFlags(int status, String reason) {
        service.answer(status, "{'results':[{}]}");
        assertThat(Ai.moderate(context, "dill")).isEqualTo(1);
        assertThat(service.error()).endsWith(reason);
    }
}
