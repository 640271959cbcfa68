package basil.it.data;

import static org.assertj.core.api.Assertions.assertThat;

import basil.it.harness.Needs;
import basil.it.harness.Outcome;
import basil.it.harness.Prerequisite;
import basil.it.harness.Slow;
import basil.it.harness.TestRepository;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Slow
@Needs(Prerequisite.POSTGRES)
class PostgresTest extends ServerContract {
    @Override
    DatabaseServer start(Path folder) throws Exception {
        return DatabaseServer.postgres(folder);
    }

    @Override
    String slowQuery() {
        return "SELECT pg_sleep(900)";
    }

    @Override
    List<String> keyAndBlob() {
        return List.of("SERIAL", "BYTEA");
    }

    @Override
    List<String> typeAndWord() {
        return List.of("DB_POSTGRES", "Postgres");
    }

    @Override
    List<String> numberAndEncryption() {
        return List.of("SELECT pg_backend_pid()", "SELECT ssl::int FROM pg_stat_ssl WHERE pid = pg_backend_pid()");
    }

    @Override
    List<String> changeAndCheck() {
        return List.of("SET application_name = 'dirty'", "SELECT (current_setting('application_name') = 'Basil')::int");
    }

    @Test
    void numberedParametersMayRepeatAndLeaveOperatorsAndQuotesAlone() throws IOException {
        assertThat(run("""
                PRINTLN db.Value(`SELECT $2::text || $1 || $2 || '$1' || $x$ ; $1 $x$ || E'\\'$1' /* /* $3 */ $3 */`, "a", "b")
                PRINTLN db.Value(`SELECT '{"k": 1}'::jsonb ? $1`, "k"), db.Value(`SELECT '{"k": 1}'::jsonb ?? ?`, "z")
                db.Execute("INSERT INTO herbs VALUES ('7', 1)")
                PRINTLN NEW DB_POSTGRES(ENV$("URL")).Query$("SELECT name FROM herbs WHERE name = $1 AND price = $2", 7, "1")
                """)).containsExactly("bab$1 ; $1 '$1", "true\tfalse", "[{\"name\":\"7\"}]");
    }

    @Test
    void otherTypesComeAsTheServerSpellsThem() throws IOException {
        assertThat(run("""
                PRINTLN JSON_STRINGIFY$(db.Row("SELECT true AS a, 0.1::real AS b, 1234.5::money AS c, ARRAY[1, 2] AS d, '{}'::json AS e, 1e30::numeric > 0 AS f"))
                """))
                .containsExactly("{\"a\":true,\"b\":0.1,\"c\":\"$1,234.50\",\"d\":\"{1,2}\",\"e\":\"{}\",\"f\":true}");
    }

    @Test
    void aFailureAmongTheRowsComesAfterThoseBeforeIt() throws IOException {
        assertThat(run("""
                TRY
                  FOR EACH n%, row IN db.Rows("SELECT 1 / (600 - i) FROM generate_series(1, 900) i")
                    IF n% = 1 THEN db.Execute("INSERT INTO herbs VALUES ('dill', 1)")
                  NEXT
                CATCH e$
                  PRINTLN n% > 256, e$, NEW DATABASE(ENV$("URL")).Value("SELECT count(*) FROM herbs")
                END TRY
                """)).containsExactly("true\tSQL failed: division by zero\t1");
    }

    @Test
    void aLostConnectionLeavesACommitInDoubtAndIsMadeAgain() throws IOException {
        assertThat(run("""
                db.Begin()
                NEW DATABASE(ENV$("URL")).Value("SELECT pg_terminate_backend(?, 60000)", db.Value("SELECT pg_backend_pid()"))
                Attempt FUNC() => db.Commit()
                PRINTLN db.Value("SELECT 1")
                """))
                .containsExactly(
                        "SQL failed: the connection was lost during the commit, which has happened either whole or not at all",
                        "1");
    }

    /** The versions come from this build's own class path, so this also holds them to those that the runtime names. */
    @Test
    void theDriverAndThePoolAreFetchedOnFirstUse(@TempDir Path folder) throws Exception {
        TestRepository repository = new TestRepository(folder);
        repository.publishJarOf(org.postgresql.Driver.class, "org.postgresql");
        String logging = repository.publishJarOf(org.slf4j.Logger.class, "org.slf4j");
        repository.publishJarOf(org.slf4j.nop.NOPServiceProvider.class, "org.slf4j", logging);
        repository.publishJarOf(com.zaxxer.hikari.HikariConfig.class, "com.zaxxer", logging);
        bench.set("HOME", repository.home().toString())
                .set("PORT", Integer.toString(DatabaseServer.freePort()))
                .write("one.basil", "PRINTLN NEW DATABASE(ENV$(\"URL\")).Value(\"SELECT 1\")");

        assertThat(bench.shell("\"$BASIL\" --offline one.basil").error())
                .contains(
                        "cannot get the PostgreSQL driver, org.postgresql:postgresql:",
                        "nothing is downloaded when offline");
        assertThat(bench.shell("\"$BASIL\" one.basil").toString())
                .matches("1\n--- err\nbasil: looking.*\nbasil: downloading postgresql-.*\n");
        assertThat(bench.shell("""
                "$BASIL" serve . --port $PORT --timeout 600 2>log &
                until grep -q Serving log; do sleep 0.1; done
                "$BASIL" -e 'PRINT HTTP_GET$("http://127.0.0.1:" + ENV$("PORT") + "/one.basil")'
                kill $!
                """)).isEqualTo(Outcome.printed("1\n"));
        assertThat(Files.readString(bench.path("log")))
                .contains("downloading HikariCP-")
                .doesNotContain("SLF4J");
    }
}
