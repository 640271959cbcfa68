package basil.runtime.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import basil.runtime.host.Context;
import basil.runtime.host.Environment;
import basil.runtime.host.Sandbox;
import basil.runtime.lib.console.LineInput;
import basil.runtime.lib.web.Requests;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A tilde is a line's end. */
class GatewayTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Location:~Status:~Content-Type: a/b~~x                 | Content-Type: a/b~~x
            Set-Cookie: a=1~~                                      | Set-Cookie: a=1~Content-Type: text/html; charset=utf-8~~
            Status: 404 No~~x                                      | Status: 404 No~Content-Type: text/html; charset=utf-8~~x
            Location: /a~~                                         | Location: /a~~
            Content-Type: a/b~Content-Length: 1~~é                 | Content-Type: a/b~Content-Length: 2~~é
            Content-Type: a/b~Transfer-Encoding: chunked~~x        | Content-Type: a/b~~x
            Status: 205 Reset~Content-Length: 1~~x                 | Status: 205 Reset~~
            """)
    void whatAPagePrintsBecomesAValidResponse(String printed, String sent) {
        assertThat(send(printed)).isEqualTo(sent);
    }

    @ParameterizedTest
    @CsvSource({
        "Status: 200 OK~status: 404 No~~, more than one Status",
        "Location: /a~Location: /b~~, more than one Location",
        "Content-Type: a/b~Content-Type: c/d~~, more than one Content-Type",
        "Status: 404x~~, code from 200 to 599"
    })
    void anAmbiguousHeaderIsRefused(String printed, String reason) {
        assertThatThrownBy(() -> send(printed)).hasMessageContaining(reason);
    }

    @ParameterizedTest
    @CsvSource({"3, a=1", "'', ''"})
    void theInputEndsWithTheBody(String length, String body) {
        Context page = posting("a=1 and more", length);
        assertThat(LineInput.line(page)).isEqualTo(body);
        assertThat(LineInput.atEnd(page)).isTrue();
    }

    @Test
    void halfAFormIsNoForm() {
        assertThatThrownBy(() -> Requests.form(posting("pots=1", "8"))).hasMessageContaining("body is shorter than");
    }

    private static Context posting(String input, String length) {
        Context page = Sandbox.reading(input).context;
        Environment.of(page).set("CONTENT_TYPE", "application/x-www-form-urlencoded");
        Environment.of(page).set("CONTENT_LENGTH", length);
        RequestBody.install(page);
        return page;
    }

    private static String send(String printed) {
        Sandbox process = Sandbox.reading("");
        PageHeader.choose(process.context, "");
        PageOutput output = Gateway.newOutput();
        byte[] bytes = printed.replace('~', '\n').getBytes(UTF_8);
        output.write(bytes, 0, bytes.length);
        Gateway.send(output.toResponse(process.context), process.context);
        process.context.flush();
        return process.output().replace("\r\n", "~");
    }
}
