package basil.it.data;

import static org.assertj.core.api.Assertions.assertThat;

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
@Needs(Prerequisite.MARIADB)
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
    void theServerGetsNoFileOfOurs() throws IOException {
        bench.write("secret.txt", "dill\t1\n")
                .set("FILE", bench.path("secret.txt").toString());

        assertThat(run("""
                Attempt FUNC() => db.Execute("LOAD DATA LOCAL INFILE '" + ENV$("FILE") + "' INTO TABLE herbs")
                PRINTLN db.Value("SELECT count(*) FROM herbs")
                """)).doesNotContain("worked").endsWith("0");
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
