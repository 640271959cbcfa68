package basil.it.web;

import static org.assertj.core.api.Assertions.assertThat;

import basil.it.harness.Workbench;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@ResourceLock(ServedSite.THREADS)
class ServedFilesTest {
    private static final String SECRET = "hemlock";

    private static ServedSite site;
    private static Visitor visitor;

    @BeforeAll
    static void serve(@TempDir Path folder) throws IOException {
        Workbench files = new Workbench(folder.resolve("site"));
        new Workbench(folder).write("outside.txt", SECRET).write("outside.basil", "PRINT \"hemlock\"");
        for (String name : List.of(
                "a.css",
                "a.js",
                "a.html",
                "a.png",
                "a.svg",
                "a.json",
                "a.woff2",
                "a.xyz",
                "docs/index.html",
                "thé vert.txt")) {
            files.write(name, "public");
        }
        for (String name : List.of(
                ".env",
                ".git/config.txt",
                "page.basil~",
                "page.basil.orig",
                "old.BAS",
                "widget.cls",
                "site.db",
                "site.db-wal",
                "a.sqlite3",
                "Makefile")) {
            files.write(name, SECRET);
        }
        files.write("page.basil", "' hemlock\nx@ = CLASS(\"part.txt\")")
                .write("UPPER.BASIL", "' hemlock")
                .write("part.txt", "' hemlock");
        files.write("data.bin", "SQLite format 3\0" + SECRET).write("view.html", "<?basil x$ = \"hemlock\" ?>");
        Files.createSymbolicLink(files.path("out.txt"), folder.resolve("outside.txt"));
        Files.createSymbolicLink(files.path("out.basil"), folder.resolve("outside.basil"));
        Files.createSymbolicLink(files.path("up"), folder);
        Files.createSymbolicLink(files.path("source.txt"), files.path("page.basil"));
        Files.createSymbolicLink(files.path("settings.txt"), files.path(".git/config.txt"));
        Files.createSymbolicLink(files.path("alias.css"), files.path("a.css"));
        site = new ServedSite(files.path(""));
        visitor = site.visitor();
        assertThat(visitor.get("/page.basil").status()).isEqualTo(200);
    }

    @AfterAll
    static void stop() {
        site.close();
    }

    @ParameterizedTest
    @CsvSource({
        "/a.css, text/css; charset=utf-8",
        "/alias.css, text/css; charset=utf-8",
        "/a.js, text/javascript; charset=utf-8",
        "/a.html, text/html; charset=utf-8",
        "/docs/, text/html; charset=utf-8",
        "/a.png, image/png",
        "/a.svg, image/svg+xml",
        "/a.json, application/json",
        "/a.woff2, font/woff2",
        "/a.xyz, application/octet-stream"
    })
    void aFileComesWithItsType(String path, String type) {
        Visitor.Answer answer = visitor.get(path);
        assertThat(answer.body()).isEqualTo("public");
        assertThat(answer.header("content-type")).containsExactly(type);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/.env",
                "/%2eenv",
                "/.git/config.txt",
                "/page.basil~",
                "/page.basil.orig",
                "/page.basil%00.txt",
                "/page.basil.",
                "/old.BAS",
                "/widget.cls",
                "/part.txt",
                "/view.html",
                "/site.db",
                "/site.db-wal",
                "/a.sqlite3",
                "/data.bin",
                "/Makefile",
                "/../outside.txt",
                "/%2e%2e/outside.txt",
                "/docs/..%2f..%2foutside.txt",
                "/docs/..%5c..%5coutside.txt",
                "/out.txt",
                "/out.basil",
                "/up/outside.txt",
                "/source.txt",
                "/settings.txt",
                "/a.css/more",
                "/page.basil/../a.css",
                "/page.basil/a/%2e%2e",
                "/absent.txt",
                "/"
            })
    void whatIsPrivateIsNotFound(String path) {
        Visitor.Answer answer = visitor.get(path);
        assertThat(answer.status()).isEqualTo(404);
        assertThat(answer.body()).doesNotContain(SECRET);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/page.basil", "/page.basil/", "/page%2Ebasil", "/UPPER.BASIL"})
    void aPageRunsHoweverItIsNamed(String path) {
        Visitor.Answer answer = visitor.get(path);
        assertThat(List.of(answer.status(), answer.body())).containsExactly(200, "");
    }

    @Test
    void anUnchangedFileIsNotSentAgain() {
        String tag = visitor.get("/a.css").header("etag").get(0);
        assertThat(visitor.get("/a.css", "If-None-Match: " + tag).status()).isEqualTo(304);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            If-None-Match: W/TAG        | 304
            If-None-Match: "old", TAG   | 304
            If-None-Match: *            | 304
            If-None-Match: "old"        | 200
            If-Match: "old", TAG        | 200
            If-Match: W/TAG             | 412
            """)
    void everyFormOfAConditionIsUnderstood(String condition, int status) {
        String tag = visitor.get("/a.css").header("etag").get(0);
        assertThat(visitor.get("/a.css", condition.replace("TAG", tag)).status())
                .isEqualTo(status);
    }

    @Test
    void aDoubledSlashHidesNoPartOfThePath() {
        assertThat(visitor.get("//docs/a.css").status()).isIn(400, 404);
    }

    @ParameterizedTest
    @CsvSource({
        "HTTP/1.1, 400",
        "HTTP/1.1~Host: a~Host: b, 400",
        "HTTP/1.1~Host: a/<b>, 400",
        "HTTP/1.1~Host: [::1]:80, 200",
        "HTTP/1.0, 200"
    })
    void aRequestNamesOneValidHost(String rest, int status) {
        assertThat(visitor.sendAsIs("GET /a.css " + rest.replace("~", "\r\n") + "\r\n\r\n")
                        .status())
                .isEqualTo(status);
    }

    @Test
    void aVisitorWhoIsStillSendingGetsTheRefusal() {
        String form = "x".repeat(20 << 20);
        assertThat(visitor.post("/page.basil", form).status()).isEqualTo(413);
        assertThat(visitor.post("/absent.basil", form).status()).isEqualTo(404);
    }

    @Test
    void aFileTakesOnlyGetAndHead() {
        assertThat(visitor.post("/a.css", "x=1").status()).isEqualTo(405);
        Visitor.Answer head = visitor.send("HEAD /a.css", "");
        assertThat(List.of(head.header("content-length"), head.body())).containsExactly(List.of("6"), "");
    }
}
