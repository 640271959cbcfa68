package basil.it.data;

import static org.assertj.core.api.Assertions.assertThat;

import basil.it.harness.Checkout;
import basil.it.harness.Needs;
import basil.it.harness.Outcome;
import basil.it.harness.Prerequisite;
import basil.it.harness.Slow;
import basil.it.harness.TestRepository;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Slow
@Needs({Prerequisite.MARIADB, Prerequisite.MARIADB_TOOLS})
class MariaDbTest extends ServerContract {
    @Override
    DatabaseServer start(Path folder) throws Exception {
        return DatabaseServer.mariadb(folder);
    }

    @Override
    String slowQuery() {
        return "SELECT 1 FROM (SELECT 1) t WHERE SLEEP(900) = 0";
    }

    @Override
    List<String> keyAndBlob() {
        return List.of("INTEGER AUTO_INCREMENT", "BLOB");
    }

    @Override
    List<String> typeAndWord() {
        return List.of("DB_MYSQL", "MySQL");
    }

    @Override
    List<String> numberAndEncryption() {
        return List.of(
                "SELECT CONNECTION_ID()",
                "SELECT variable_value <> '' FROM information_schema.session_status WHERE variable_name = 'Ssl_cipher'");
    }

    @Override
    List<String> changeAndCheck() {
        return List.of("SET @secret = 1", "SELECT @secret IS NULL");
    }

    @Test
    void otherTypesComeTheSameWithAndWithoutValues() throws IOException {
        String row =
                "{\"a\":5,\"b\":0.1,\"c\":2024,\"d\":\"2024-03-01 10:00:00\",\"e\":\"x\",\"f\":18446744073709552000}";

        assertThat(run("""
                db.Execute("CREATE TEMPORARY TABLE t (a TINYINT(1), b FLOAT, c YEAR, d DATETIME, e TEXT, f BIGINT UNSIGNED)")
                db.Execute("INSERT INTO t VALUES (5, 0.1, 2024, '2024-03-01 10:00', 'x', 18446744073709551615)")
                PRINTLN JSON_STRINGIFY$(db.Row("SELECT * FROM t"))
                PRINTLN JSON_STRINGIFY$(db.Row("SELECT * FROM t WHERE a = ?", 5))
                """)).containsExactly(row, row);
    }

    @Test
    void theOriginalsTypeGoesOnAfterAFailureThatMySqlSurvives() throws IOException {
        assertThat(run("""
                old = NEW DB_MYSQL(ENV$("URL"))
                old.Begin()
                old.Execute("INSERT INTO herbs VALUES ('dill', 1)")
                Attempt FUNC() => old.Execute("INSERT INTO herbs VALUES ('dill', 2)")
                PRINTLN old.Commit(), db.Value("SELECT count(*) FROM herbs")
                """)).containsExactly("SQL(MySQL) QueryFailed: Duplicate entry 'dill' for key 'name'", "1\t1");
    }

    @Test
    void aTimeKeepsItsFractionAndItsHourInAnyZone() throws Exception {
        bench.write("times.basil", """
                db = NEW DATABASE(ENV$("URL"))
                db.Execute("SET sql_mode = ''")
                db.Execute("CREATE TEMPORARY TABLE t (a DATETIME(3), b TIME(3), c BIT(1), d BIT(8))")
                db.Execute(`INSERT INTO t VALUES ('2024-03-31 02:30:00.012', '-100:00:00.05', 1, 5),
                    ('1000-01-01', '10:00', 0, 255), ('0000-00-00', NULL, NULL, NULL), (NULL, NULL, NULL, NULL)`)
                FOR EACH row IN db.Query("SELECT * FROM t") + db.Query("SELECT * FROM t WHERE 1 = ?", 1)
                  PRINTLN row.a, row.b, row.c, row.d
                NEXT
                """)
                .set("TZ", "Europe/Berlin")
                .set("DRIVER", Checkout.jarOf(org.mariadb.jdbc.Driver.class).toString());

        assertThat(bench.shell("\"$BASIL\" -cp \"$DRIVER\" times.basil")).isEqualTo(Outcome.printed("""
                2024-03-31 02:30:00.012\t-100:00:00.050\t1\t5
                1000-01-01 00:00:00.000\t10:00:00.000\t0\t255
                0000-00-00 00:00:00.000\tnull\tnull\tnull
                null\tnull\tnull\tnull
                """.repeat(2)));
    }

    @Test
    void aProcedureThatFailsAfterItsRowsRaisesAndLeavesTheConnectionUsable() throws IOException {
        assertThat(run("""
                db.Execute("CREATE OR REPLACE PROCEDURE bad() BEGIN SELECT 1; SIGNAL SQLSTATE '45000' SET MESSAGE_TEXT = 'boom'; END")
                FOR EACH call IN [db.Execute, db.Query, db.Rows]
                  Attempt FUNC() => call("CALL bad()")
                  PRINTLN db.Value("SELECT ?", 7)
                NEXT
                """)).containsExactly("SQL failed: boom", "7", "SQL failed: boom", "7", "SQL failed: boom", "7");
    }

    @Test
    void noTransactionBeginsUnseen() throws IOException {
        assertThat(run("Attempt FUNC() => db.Execute(\"set @@session.autocommit = 0\")"))
                .containsExactly("SQL failed: autocommit cannot be set; call Begin to start a transaction");
    }

    @Test
    void theServerGetsNoFileOfOurs() throws IOException {
        bench.write("secret.txt", "dill\t1\n")
                .set("FILE", bench.path("secret.txt").toString());

        assertThat(run("""
                Attempt FUNC() => db.Execute("LOAD DATA LOCAL INFILE '" + ENV$("FILE") + "' INTO TABLE herbs")
                PRINTLN db.Value("SELECT count(*) FROM herbs")
                """))
                .startsWith("SQL failed: LOAD DATA LOCAL is not supported; read the file, and INSERT its rows")
                .endsWith("0");
    }

    @Test
    void aJarPacksOnlyTheDriverThatItsUrlNames(@TempDir Path folder) throws Exception {
        TestRepository repository = new TestRepository(folder);
        repository.publishJarOf(org.mariadb.jdbc.Driver.class, "org.mariadb.jdbc");
        bench.set("HOME", repository.home().toString())
                .set("REST", url().substring("mysql://".length()))
                .write("one.basil", "PRINT NEW DATABASE(\"mysql://#{ENV$(\"REST\")}\").Value(\"SELECT 1\")")
                .write("any.basil", "PRINT NEW DATABASE(ENV$(\"URL\")).Kind$");

        assertThat(bench.basil("build", "one.basil").status()).isZero();
        assertThat(bench.jar("one.jar", List.of())).isEqualTo(Outcome.printed("1"));
        try (ZipFile jar = new ZipFile(bench.path("one.jar").toFile())) {
            assertThat(jar.stream().map(ZipEntry::getName))
                    .noneMatch(name -> name.matches("(org/(sqlite|postgresql)|com/zaxxer|jakarta)/.*"));
        }
        assertThat(bench.basil("build", "any.basil").error()).contains("cannot get the PostgreSQL driver");
    }
}
