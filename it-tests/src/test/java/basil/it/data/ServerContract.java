package basil.it.data;

import static org.assertj.core.api.Assertions.assertThat;

import basil.it.harness.Outcome;
import basil.it.harness.Workbench;
import basil.it.web.ServedSite;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceLock;

/** What holds for both kinds of server: failures of the connection, TLS, the original's type, and the pool. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class ServerContract extends DatabaseContract {
    DatabaseServer server;

    abstract DatabaseServer start(Path folder) throws Exception;

    /** The name of the original's type, and the word in its errors. */
    abstract List<String> typeAndWord();

    /** Queries for the connection's number and for whether it is encrypted. */
    abstract List<String> numberAndEncryption();

    /** A statement that changes the session, and a query that gives 1 only until then. */
    abstract List<String> changeAndCheck();

    @BeforeAll
    void startServer(@TempDir Path folder) throws Exception {
        server = start(folder);
    }

    @AfterAll
    void stopServer() throws IOException {
        server.close();
    }

    @Override
    String url() {
        return server.url();
    }

    @Test
    void aRefusedConnectionAndAWrongPasswordShowNoPassword() throws IOException {
        int closed = DatabaseServer.freePort();
        String refused = url().replace(":" + server.port(), ":" + closed);
        Outcome first = bench.basil("-e", "DIM db@ AS DATABASE(\"" + refused + "\")");
        Outcome second = bench.basil("-e", "DIM db@ AS DATABASE(\"" + url().replace("s3cret", "s3cret/@?#x") + "\")");

        assertThat(first.error())
                .contains(" at 127.0.0.1:" + closed + ": the connection was refused\n", "://basil:******@127.0.0.1");
        assertThat(second.error())
                .containsPattern("Cannot open the .*: (password authentication failed|Access denied) for user .basil");
        assertThat(first.error() + second.error()).doesNotContain("s3cret");
    }

    @Test
    void aServerThatNeverAnswersIsGivenUp() throws IOException {
        try (ServerSocket silent = new ServerSocket(0, 5, InetAddress.getLoopbackAddress())) {
            bench.set("SILENT", url().replace(":" + server.port(), ":" + silent.getLocalPort()));

            assertThat(run("""
                    old = NEW %s(ENV$("SILENT"))
                    old.ConnectTimeoutMs%% = 200
                    Attempt FUNC() => old.Query$("SELECT 1")
                    """.formatted(typeAndWord().get(0))))
                    .singleElement()
                    .asString()
                    .startsWith("SQL(" + typeAndWord().get(1) + ") ConnectFailed: ")
                    .endsWith(": there was no answer within 200 ms");
        }
    }

    @Test
    void aServerThatDiesInATransactionCommitsNothing() throws Exception {
        bench.set("CRASH", server.crashCommand());
        List<String> lines;
        try {
            lines = run("""
                    db.Begin()
                    db.Execute("INSERT INTO herbs VALUES ('dill', 1)")
                    SHELL ENV$("CRASH")
                    Attempt FUNC() => db.Query(ENV$("SLOW"))
                    Attempt FUNC() => db.Execute("INSERT INTO herbs VALUES ('mint', 1)")
                    Attempt FUNC() => db.Commit()
                    """);
        } finally {
            new Workbench(bench.path("")).shell(server.crashCommand());
            server.restart();
        }

        assertThat(lines)
                .containsExactly(
                        "SQL failed: the connection to the server was lost, so the transaction is rolled back",
                        SPOILT + "it takes nothing more; call Rollback",
                        SPOILT + "nothing was committed");
        assertThat(bench.basil("-e", "PRINT NEW DATABASE(ENV$(\"URL\")).Value(\"SELECT count(*) FROM herbs\")"))
                .isEqualTo(Outcome.printed("0"));
    }

    @Test
    void tlsIsCheckedAsTheUrlAsks() throws Exception {
        Certificate.writeTo(bench.path("root.pem"));
        bench.set("ENCRYPTED", numberAndEncryption().get(1)).set("NAMED", url().replace("127.0.0.1", "localhost"));

        List<String> lines = run("""
                FOR EACH option$ IN ["", "sslmode=disable", "ssl-mode=REQUIRED", "sslrootcert=root.pem"]
                  PRINTLN NEW DATABASE(ENV$("NAMED") + "?" + option$).Value(ENV$("ENCRYPTED"))
                NEXT
                Attempt FUNC() => NEW DATABASE(ENV$("URL") + "?sslmode=verify-ca&sslrootcert=root.pem")
                Attempt FUNC() => NEW DATABASE(ENV$("NAMED") + "?sslmode=verify-full")
                Attempt FUNC() => NEW DATABASE(ENV$("URL") + "?sslrootcert=root.pem")
                Attempt FUNC() => NEW DATABASE(ENV$("URL") + "?sslrootcert=none.pem")
                """);

        assertThat(lines).hasSize(8).startsWith("1", "0", "1", "1", "worked");
        assertThat(lines.get(5)).contains(": its certificate is not trusted (");
        assertThat(lines.get(6)).endsWith(": its certificate does not have the name 127.0.0.1");
        assertThat(lines.get(7)).endsWith("none.pem cannot be read");
    }

    @Test
    void theOriginalsTypeGivesJsonAndLines() throws IOException {
        String word = typeAndWord().get(1);

        assertThat(run("""
                DIM old@ AS %s()
                PRINTLN old@.Connect$("127.0.0.1", %d, "basil", "wrong", "%3$s", ""), LEFT$(old@.LastError$, 4)
                PRINTLN old@.Connect$("127.0.0.1", %2$d, "basil", "s3cret", "%3$s", "require"), old@.LastError$ = ""
                PRINTLN old@.Begin(), old@.Execute("INSERT INTO herbs VALUES (?, ?)", ["a, \\"b\\"", 1.5]), old@.Commit()
                PRINTLN old@.Begin(), old@.Execute("DELETE FROM herbs"), old@.Rollback(), old@.LastRowsAffected%%
                PRINTLN old@.Query$("SELECT name, price, NULL AS nil FROM herbs WHERE price > ?", 1)
                FOR EACH line$ IN old@.QueryTable$("SELECT * FROM herbs", []) : PRINTLN line$ : NEXT
                old@.CommandTimeoutMs%% = 100
                Attempt FUNC() => old@.Query$(ENV$("SLOW"))
                """.formatted(typeAndWord().get(0), server.port(), server.database())))
                .containsExactly(
                        "0\tSQL(",
                        "1\ttrue",
                        "1\t1\t1",
                        "1\t1\t1\t1",
                        "[{\"name\":\"a, \\\"b\\\"\",\"price\":1.5,\"nil\":null}]",
                        "name,price",
                        "\"a, \"\"b\"\"\",1.5",
                        "SQL(" + word + ") QueryFailed: it took longer than the limit of 100 ms");
    }

    /** The server takes 30. */
    @Test
    void aFunctionMayOpenTheDatabaseAtEachCall() throws IOException {
        assertThat(run("""
                db.Begin()
                db.Execute("INSERT INTO herbs VALUES ('dill', 1)")
                FUNC One() => NEW DATABASE(ENV$("URL")).Value("SELECT 1")
                FOR i = 1 TO 35 : total += One() : NEXT
                db.Commit()
                PRINTLN total, db.Value("SELECT count(*) FROM herbs")
                """)).containsExactly("35\t1");
    }

    @Test
    @ResourceLock(ServedSite.THREADS)
    void aPooledConnectionGoesBackRolledBackAndClean() throws IOException {
        run("");
        String opening = "db = NEW DATABASE(ENV$(\"URL\") + \"?pool_max=1\")\nPRINTLN db.Value(\""
                + numberAndEncryption().get(0) + "\")\n";
        bench.write("dirty.basil", opening + """
                        db.Execute("%s")
                        db.Execute("CREATE TEMPORARY TABLE scratch (n INTEGER)")
                        db.Begin()
                        db.Execute("INSERT INTO herbs VALUES ('🌿', 1)")
                        PRINTLN db.Value("SELECT name FROM herbs")
                        rows = db.Rows("SELECT 1")
                        """.formatted(changeAndCheck().get(0)))
                .write("clean.basil", opening + """
                        PRINTLN db.Value("%s"), db.Value("SELECT count(*) FROM herbs")
                        PRINTLN NEW DATABASE(ENV$("URL") + "?pool_max=1").Value("SELECT 2")
                        """.formatted(changeAndCheck().get(1)));

        try (ServedSite site = new ServedSite(bench.path(""), Map.of("URL", url()), "--timeout", "600")) {
            String first = site.visitor().get("/dirty.basil").body();
            String number = first.lines().findFirst().orElseThrow();
            assertThat(first).as(site.log()).isEqualTo(number + "\n🌿\n");
            assertThat(site.visitor().get("/dirty.basil").body()).as(site.log()).isEqualTo(first);
            assertThat(site.visitor().get("/clean.basil").body()).as(site.log()).isEqualTo(number + "\n1\t0\n2\n");
        }
    }

    @Test
    @ResourceLock(ServedSite.THREADS)
    void aPageThatRunsOutOfTimeEndsItsQueryAndFreesTheConnection() throws IOException {
        String opening = "db = NEW DATABASE(ENV$(\"URL\") + \"?pool_max=1\")\ndb.TimeoutMs% = 0\n";
        bench.write("slow.basil", opening + "db.Query(ENV$(\"SLOW\"))")
                .write("quick.basil", opening + "PRINT db.Value(\"SELECT 1\")")
                .write(
                        "wrong.basil",
                        "db = NEW DATABASE(REPLACE$(ENV$(\"URL\"), \"s3cret\", \"wr0ng\") + \"?connect_timeout=600\")");

        try (ServedSite site =
                new ServedSite(bench.path(""), Map.of("URL", url(), "SLOW", slowQuery()), "--timeout", "3")) {
            assertThat(site.visitor().get("/slow.basil").status()).isEqualTo(503);
            assertThat(site.visitor().get("/quick.basil").body()).as(site.log()).isEqualTo("1");
            assertThat(site.visitor().get("/wrong.basil").status()).isEqualTo(500);
            assertThat(site.log()).containsPattern("password authentication failed|Access denied");
        }
    }
}
