package basil.it.web;

import static org.assertj.core.api.Assertions.assertThat;

import basil.it.harness.Outcome;
import basil.it.harness.Slow;
import basil.it.harness.Workbench;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The command and a jar, started as a web server would start them. */
@Slow
class CgiTest {
    private static final String USUAL = "Content-Type: text/html; charset=utf-8\r\n\r\n";
    private static final String FAILURE =
            "Status: 500 Internal Server Error\r\nContent-Type: text/plain; charset=utf-8\r\n\r\n500 Internal Server Error\n";

    @TempDir
    Path folder;

    static Stream<Arguments> pages() {
        String plain = "Content-Type: text/plain\r\n\r\nx";
        return Stream.of(
                        List.of("<p><?= READFILE$(\"beside.txt\") ?>", USUAL + "<p>near", ""),
                        List.of("#CGI_DEFAULT_HEADER \"Content-Type: text/plain\"\nPRINT \"x\"", plain, ""),
                        List.of(
                                "#CGI_DEFAULT_HEADER \"Content-Type: text/plain\\r\\n\\r\\n\"\n<?= \"x\" ?>",
                                plain,
                                ""),
                        List.of("#CGI_NO_HEADER\nPRINT \"Content-Type: text/plain\\n\\nx\"", plain, ""),
                        List.of("SHELL \"echo [$GATEWAY_INTERFACE] $REQUEST_METHOD\"", USUAL + "[] GET\n", ""),
                        List.of("#CGI_NO_HEADER\nPRINT \"just text\"", FAILURE, "no header block"),
                        List.of("#CGI_NO_HEADER\nPRINT \"<p>a: b\\n\\n\"", FAILURE, "not Name: value"),
                        List.of("#CGI_NO_HEADER\nPRINT \"X-A: 1\\rX-B: 2\\n\\n\"", FAILURE, "not Name: value"),
                        List.of("#CGI_NO_HEADER\nPRINT \"Status: fine\\n\\n\"", FAILURE, "code from 200 to 599"),
                        List.of("PRINT \"half\"\nRAISE \"broken\"", FAILURE, "page.basil:2: error: broken"))
                .map(page -> Arguments.of(page.toArray()));
    }

    @ParameterizedTest
    @MethodSource("pages")
    void answersAlikeFromSourceAndJar(String page, String response, String logged) throws Exception {
        Workbench bench = new Workbench(folder).write("site/page.basil", page).write("site/beside.txt", "near");
        assertThat(bench.basil("build", "site/page.basil", "-o", "site/page.jar")
                        .status())
                .isZero();
        request(bench);
        for (Outcome outcome : List.of(bench.basil("site/page.basil"), bench.jar("site/page.jar", List.of()))) {
            assertThat(outcome.output()).isEqualTo(response);
            assertThat(outcome.error()).contains(logged);
            assertThat(outcome.status()).isEqualTo(logged.isEmpty() ? 0 : 1);
        }
    }

    @Test
    void aPageThatDoesNotCompileOrExistStillGetsAnAnswer() throws IOException {
        Workbench bench = request(new Workbench(folder).write("page.basil", "PRINT ("));
        assertThat(bench.basil("page.basil").output()).isEqualTo(FAILURE);
        assertThat(bench.basil("absent.basil").output()).startsWith("Status: 404 Not Found\r\n");
    }

    @Test
    void aPageReadsNoMoreThanTheBody() throws IOException {
        Workbench bench = request(new Workbench(folder).write("page.basil", "PRINT INPUT$()"));
        assertThat(bench.set("CONTENT_LENGTH", "4").input("dill and more").basil("page.basil"))
                .isEqualTo(Outcome.printed(USUAL + "dill"));
    }

    @Test
    void headGetsNoBody() throws IOException {
        Workbench bench =
                request(new Workbench(folder).write("page.basil", "PRINT 1")).set("REQUEST_METHOD", "HEAD");
        assertThat(bench.basil("page.basil")).isEqualTo(Outcome.printed(USUAL));
    }

    @Test
    void theWordsOfAQueryAreNoCommandLine() throws IOException {
        Workbench bench = request(new Workbench(folder).write("page.basil", "PRINT \"page\""))
                .set("QUERY_STRING", "-e+PRINT%201")
                .set("SCRIPT_FILENAME", folder.resolve("page.basil").toString());
        assertThat(bench.basil("-e", "PRINT 1")).isEqualTo(Outcome.printed(USUAL + "page"));
        assertThat(bench.basil("page.basil", "-e", "PRINT 1")).isEqualTo(Outcome.printed(USUAL + "page"));
        assertThat(bench.basil("page.basil")).isEqualTo(Outcome.printed(USUAL + "page"));
    }

    private static Workbench request(Workbench bench) {
        return bench.set("GATEWAY_INTERFACE", "CGI/1.1").set("REQUEST_METHOD", "GET");
    }
}
