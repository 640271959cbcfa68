package basil.it.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import basil.it.harness.Outcome;
import basil.it.harness.Slow;
import basil.it.harness.Workbench;
import basil.runtime.program.CompiledProgram;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@ResourceLock(ServedSite.THREADS)
@Slow
class ServedPagesTest {
    private static final Executor OWN_THREAD = task -> new Thread(task).start();

    @TempDir
    Path folder;

    private Workbench files;
    private ServedSite site;

    @BeforeEach
    void makeFolder() {
        files = new Workbench(folder);
    }

    @AfterEach
    void stop() {
        if (site != null) {
            site.close();
        }
    }

    private Visitor serve(String... options) {
        site = new ServedSite(folder, options);
        return site.visitor();
    }

    @Test
    void aPageSeesItsRequestAndItsOwnFolder() throws IOException {
        files.write("shop/note.txt", "beside").write("shop/index.basil", """
                FOR EACH name$ IN ["REQUEST_METHOD", "SCRIPT_NAME", "PATH_INFO", "HTTP_COOKIE", "HTTP_PROXY", "HTTP_X_A", "SITE"]
                  PRINT ENV$(name$) + "|"
                NEXT
                PRINT JOIN$(REQUEST$(), ","), READFILE$("note.txt")
                """);
        Visitor visitor = serve();
        Visitor.Answer answer = visitor.post(
                "/shop/index.basil/a%20b?q=th%C3%A9", "n=1+2", "Cookie: a=1", "Cookie: b=2", "Proxy: x", "X_A: y");
        assertThat(answer.body()).isEqualTo("POST|/shop/index.basil|/a b|a=1; b=2|||herbs|q=thé,n=1 2\tbeside");
        assertThat(answer.header("content-type")).containsExactly("text/html; charset=utf-8");
        assertThat(visitor.get("/shop/").body()).isEqualTo("GET|/shop/index.basil|||||herbs|\tbeside");
        assertThat(visitor.get("/shop?x=1").header("location")).containsExactly("./shop/?x=1");
        assertThat(visitor.send("HEAD /shop/", "").body()).isEmpty();
    }

    @Test
    void aPagesWarningsGoToTheLogUnlessTheyAreTurnedOff() throws IOException {
        files.write("index.basil", "<p><?= nmae$ ?>");
        assertThat(serve().get("/").body()).isEqualTo("<p>");
        assertThat(site.log()).contains("index.basil:1:8: warning: nmae$ is read but never assigned");
        site.close();
        assertThat(serve("--no-warnings").get("/").body()).isEqualTo("<p>");
        assertThat(site.log()).doesNotContain("warning");
    }

    @Test
    void pagesAndTheirClassFilesMayHaveAnEncoding() throws IOException {
        Charset dos = Charset.forName("IBM437");
        files.write("index.basil", "late$ = \"part\"\nPRINT \"╔\" + CLASS(late$).Name$".getBytes(dos))
                .write("part.basil", "Name$ = \"ü\"".getBytes(dos));
        assertThat(serve("--encoding", "CP437").get("/").body()).isEqualTo("╔ü");
    }

    @Test
    void theServersNameIsTheOneThatWasAskedFor() throws IOException {
        files.write("index.basil", "IF ENV$(\"REQUEST_METHOD\") = \"GET\" THEN PRINT ENV$(\"SERVER_NAME\")");
        Visitor visitor = serve();
        assertThat(visitor.get("/").body()).isEqualTo("127.0.0.1");
        assertThat(visitor.get("http://herbs.test:81/").body()).isEqualTo("herbs.test");
        assertThat(visitor.send("HEAD /", "").header("content-length")).isEmpty();
    }

    @Test
    void headersPassThrough() throws IOException {
        files.write(
                        "moved.basil",
                        "#CGI_NO_HEADER\nPRINT \"Location: next\\nSet-Cookie: a=1\\r\\nSet-Cookie: b=2\\n\\n\"")
                .write(
                        "tea.basil",
                        "#CGI_DEFAULT_HEADER \"Status: 418 Teapot\\r\\nContent-Length: 1\\r\\nContent-Type: text/plain\"\nPRINT \"short\"");
        Visitor visitor = serve();
        Visitor.Answer moved = visitor.get("/moved.basil");
        assertThat(moved.status()).isEqualTo(302);
        assertThat(moved.header("location")).containsExactly("next");
        assertThat(moved.header("set-cookie")).containsExactly("a=1", "b=2");
        Visitor.Answer tea = visitor.get("/tea.basil");
        assertThat(List.of(tea.status(), tea.body())).containsExactly(418, "short");
    }

    @Test
    void aChangeToAPageOrItsClassShowsAtOnce() throws IOException {
        files.write("index.basil", "PRINT 1, CLASS(\"part\").n").write("part.basil", "n = 1");
        Visitor visitor = serve();
        assertThat(visitor.get("/").body()).isEqualTo("1\t1");
        files.write("part.basil", "n = 2");
        assertThat(visitor.get("/").body()).isEqualTo("1\t2");
        files.write("index.basil", "PRINT 3, CLASS(\"later\").n");
        assertThat(visitor.get("/").status()).isEqualTo(500);
        files.write("later.basil", "n = 4");
        assertThat(visitor.get("/").body()).isEqualTo("3\t4");
    }

    /** A warning is logged at each compilation. */
    @Test
    void aPageIsCompiledOnceAndEachRequestStartsAfresh() throws IOException {
        files.write("index.basil", "n = n + 1: PRINT n, ENV$(\"SEEN\"); 5\nSETENV SEEN = 1");
        Visitor visitor = serve();
        assertThat(Stream.generate(() -> visitor.get("/").body()).limit(3)).containsOnly("1\t");
        assertThat(site.log()).containsOnlyOnce("warning");
    }

    /** Neither page can end before the other has started. */
    @Test
    void requestsRunConcurrently() throws IOException {
        files.write(
                "meet.basil",
                "me$ = GET$()(0): other$ = GET$()(1)\nWRITEFILE me$, \"\"\nWHILE NOT EXISTS(other$): SLEEP 5: WEND\nPRINT me$");
        Visitor visitor = serve("--timeout", "100");
        CompletableFuture<Visitor.Answer> first =
                CompletableFuture.supplyAsync(() -> visitor.get("/meet.basil?a&b"), OWN_THREAD);
        assertThat(visitor.get("/meet.basil?b&a").body()).isEqualTo("b=");
        assertThat(first.join().body()).isEqualTo("a=");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "DO: LOOP",
                "Again: TRY: GOTO Again: CATCH: END TRY",
                "FUNC f(n): IF n > 0 THEN RETURN f(n - 1) + f(n - 1): RETURN 1: END FUNC: f(99)",
                "EXEC \"DO: LOOP\"",
                "SLEEP 1000000",
                "SHELL \"sleep 1000\"",
                "r = RUN([\"sh\", \"-c\", \"sleep 1000; sleep 1000\"])",
                "DO: TRY: m = MATCH(STRING$(80, \"a\"), \"(.*a){40}b\"): CATCH: END TRY: LOOP"
            })
    void aPageThatNeverEndsIsStopped(String program) throws IOException {
        files.write("endless.basil", program).write("index.basil", "PRINT \"fine\"");
        Visitor visitor = serve("--timeout", "0.5");
        assertThat(visitor.get("/endless.basil").status()).isEqualTo(503);
        assertThat(site.log())
                .contains("GET /endless.basil: 503 Service Unavailable: the page ran longer than the limit of 0.5 s");
        assertThat(visitor.get("/").body()).isEqualTo("fine");
        assertTimeoutPreemptively(Duration.ofMinutes(2), () -> {
            while (isAnyPageRunning()) {
                Thread.sleep(10);
            }
        });
    }

    private static boolean isAnyPageRunning() {
        return Thread.getAllStackTraces().entrySet().stream()
                .filter(thread -> thread.getKey().getName().equals("basil-serve"))
                .flatMap(thread -> Stream.of(thread.getValue()))
                .anyMatch(frame -> frame.getClassName().startsWith(CompiledProgram.PACKAGE));
    }

    @Test
    void bodiesAndOutputAreLimited() throws IOException {
        files.write("flood.basil", "DO: TRY: PRINT \"more\": CATCH: END TRY: LOOP")
                .write("index.basil", "PRINT LEN(POST$()(0))");
        Visitor visitor = serve("--max-body", "0.001", "--max-output", "1", "--timeout", "100");
        assertThat(visitor.post("/", "a=" + "x".repeat(1046)).body()).isEqualTo("1048");
        assertThat(visitor.post("/", "a=" + "x".repeat(1047)).status()).isEqualTo(413);
        assertThat(visitor.send("POST /", "", "Content-Length: 99999999999").status())
                .isEqualTo(413);
        assertThat(visitor.send("POST /", "800\r\n" + "x".repeat(0x800) + "\r\n0\r\n\r\n", "Transfer-Encoding: chunked")
                        .status())
                .isEqualTo(413);
        assertThat(visitor.get("/flood.basil").status()).isEqualTo(500);
        assertThat(site.log()).contains("The page printed more than the limit of 1048576 bytes");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            PRINT "half": RAISE "<b>secret"       | index.basil:1: error: <b>secret | &lt;b&gt;secret
            PRINT 1 < "<b>" +                     | index.basil:1:18: error: expected | &quot;&lt;b&gt;&quot;
            FUNC f(): RETURN f() + 1: END: f()    | Stack overflow | Stack overflow
            """)
    void anErrorGoesToTheLogAndOnlyWithDevToTheVisitor(String program, String logged, String shown) throws IOException {
        files.write("index.basil", program);
        Visitor.Answer plain = serve().get("/");
        assertThat(List.of(plain.status(), plain.body())).containsExactly(500, "500 Internal Server Error\n");
        assertThat(site.log()).contains(logged);
        site.close();
        Visitor.Answer detailed = serve("--dev").get("/");
        assertThat(detailed.status()).isEqualTo(500);
        assertThat(detailed.body()).contains(shown).doesNotContain("<b>");
    }

    @Test
    void exitEndsOnlyItsRequest() throws IOException {
        files.write("index.basil", "PRINT \"so far\": EXIT 3");
        Visitor visitor = serve();
        assertThat(List.of(visitor.get("/").body(), visitor.get("/").body())).containsOnly("so far");
    }

    @Test
    void aWrongCommandLineIsExplained() {
        assertThat(files.basil("serve", "absent"))
                .isEqualTo(Outcome.failed("basil: error: cannot serve absent: no such folder\n", 2));
        assertThat(files.basil("serve", ".", "--port", "70000").status()).isEqualTo(2);
        int taken = serve().port();
        assertThat(files.basil("serve", ".", "--port", "" + taken).error())
                .startsWith("basil: error: cannot listen on 127.0.0.1 port " + taken);
    }
}
