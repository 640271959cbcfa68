package basil.it.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class SqliteTest extends DatabaseContract {
    @Override
    String url() {
        return "sqlite:shop.db";
    }

    @Override
    String slowQuery() {
        return "WITH RECURSIVE c(x) AS (SELECT 1 UNION ALL SELECT x + 1 FROM c) SELECT count(*) FROM c";
    }

    @Override
    List<String> keyAndBlob() {
        return List.of("INTEGER", "BLOB");
    }

    @Test
    void aCommitThatIsRefusedRollsBack() throws IOException {
        assertThat(run("""
                db.Execute("CREATE TABLE pots (herb TEXT REFERENCES herbs (name) DEFERRABLE INITIALLY DEFERRED)")
                Attempt FUNC() => db.Transaction(FUNC() => db.Execute("INSERT INTO pots VALUES ('none')"))
                PRINTLN db.Value("SELECT count(*) FROM pots")
                """)).containsExactly("SQL failed: FOREIGN KEY constraint failed; nothing was committed", "0");
    }

    @Test
    void aCommitReachesATransactionThatASavepointBegan() throws IOException {
        assertThat(run("""
                db.Execute("SAVEPOINT first")
                db.Execute("INSERT INTO herbs VALUES ('dill', 1)")
                db.Execute("COMMIT")
                PRINTLN NEW DATABASE(ENV$("URL")).Value("SELECT count(*) FROM herbs")
                """)).containsExactly("1");
    }

    @Test
    void mistakesAreExplainedWithoutTheUrl() throws IOException {
        assertThat(run("""
                Attempt FUNC() => NEW DATABASE("shop.db")
                Attempt FUNC() => NEW DATABASE("sqlite:")
                Attempt FUNC() => NEW DATABASE("postgres://ann:s3cret")
                Attempt FUNC() => NEW DATABASE("sqlite:shop.db?mode=ro")
                Attempt FUNC() => LEN(db.Rows("SELECT 1"))
                Attempt FUNC() => NEW DATABASE("sqlite:no/folder.db")
                """))
                .startsWith(
                        "Cannot open the database: the URL must start with sqlite:, postgres:// or mysql://",
                        "Cannot open the database: the URL names no file; write sqlite:shop.db or sqlite::memory:",
                        "Cannot open the database: the URL must have the form postgres://user:password@host:port/database",
                        "Cannot open the database: a URL for SQLite takes no options; set them with PRAGMA",
                        "LEN cannot count rows that come one at a time; use Query, or count(*) in the SQL")
                .last()
                .isEqualTo("Cannot open the SQLite database no/folder.db: unable to open database file");
    }
}
