package basil.it.data;

import static org.assertj.core.api.Assertions.assertThat;

import basil.it.harness.Checkout;
import basil.it.harness.Outcome;
import basil.it.harness.Slow;
import basil.it.harness.Workbench;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code DATABASE} does in the same way for every database. */
abstract class DatabaseContract {
    static final String SPOILT = "SQL failed: an earlier statement of this transaction failed, so ";

    /** Each program starts with an empty table {@code herbs}. {@code Attempt} prints a function's error. */
    private static final String OPENING = """
            SUB Attempt(work)
              TRY
                work()
                PRINTLN "worked"
              CATCH e$
                PRINTLN e$
              END TRY
            END SUB
            db = NEW DATABASE(ENV$("URL"))
            db.Execute("DROP TABLE IF EXISTS herbs")
            db.Execute("CREATE TABLE herbs (name VARCHAR(60) UNIQUE, price DECIMAL(8, 2))")
            """;

    Workbench bench;

    abstract String url();

    /** A query that takes minutes. */
    abstract String slowQuery();

    /** The types of a generated key and of binary data. */
    abstract List<String> keyAndBlob();

    @BeforeEach
    void setUp(@TempDir Path folder) {
        bench = new Workbench(folder).set("URL", url()).set("SLOW", slowQuery());
    }

    /** The lines that a program prints. */
    List<String> run(String program) throws IOException {
        Outcome outcome = bench.write("app.basil", OPENING + program).basil("--no-warnings", "app.basil");
        assertThat(outcome.error()).isEmpty();
        return outcome.output().lines().toList();
    }

    @Test
    void rowsHaveRealNumbersAndNull() throws IOException {
        assertThat(run("""
                PRINTLN db.Execute("INSERT INTO herbs VALUES (?, ?), (?, ?)", "dill", 9.5, "mint", 12)
                PRINTLN db.Execute("INSERT INTO herbs VALUES (?, ?)", ["sage", NULL])
                PRINTLN JSON_STRINGIFY$(db.Query("SELECT * FROM herbs ORDER BY name LIMIT ?", 3))
                PRINTLN SUM(MAP(db.Query("SELECT * FROM herbs WHERE price > ?", 0), FUNC(row) => row.price))
                PRINTLN TYPE$(db.Value("SELECT count(*) FROM herbs")), db.Value("SELECT ?", 9007199254740993)
                PRINTLN db.Row("SELECT * FROM herbs WHERE name = ?", "rue"), db.Execute("UPDATE herbs SET price = price")
                """))
                .containsExactly(
                        "2",
                        "1",
                        "[{\"name\":\"dill\",\"price\":9.5},{\"name\":\"mint\",\"price\":12},{\"name\":\"sage\",\"price\":null}]",
                        "21.5",
                        "Int\t9007199254740993",
                        "null\t3");
    }

    @Test
    void aValueStaysText() throws IOException {
        assertThat(run("""
                text$ = `🌿'); DROP TABLE herbs; -- \\' ? $1 "`
                db.Execute("INSERT INTO herbs /* ? */ VALUES (?, 1) -- ?", text$)
                PRINTLN db.Value("SELECT name FROM herbs WHERE name <> '?' AND price = ?", 1) = text$
                """)).containsExactly("true");
    }

    @Test
    void keysDatesAndBytesComeBack() throws IOException {
        assertThat(run("""
                db.Execute("DROP TABLE IF EXISTS seeds")
                db.Execute("CREATE TABLE seeds (id %s PRIMARY KEY, sown DATE, photo %s)")
                FOR i = 1 TO 2
                  id = db.Value("INSERT INTO seeds (sown, photo) VALUES (?, ?) RETURNING id", "2024-03-01", db.Blob(CHR$(0) + CHR$(255)))
                NEXT
                row = db.Row("SELECT * FROM seeds WHERE id = ?", id)
                PRINTLN row.id, row.sown, row.photo = CHR$(0) + CHR$(255)
                """.formatted(keyAndBlob().get(0), keyAndBlob().get(1)))).containsExactly("2\t2024-03-01\ttrue");
    }

    @Test
    void mistakesRaiseAndChangeNothing() throws IOException {
        assertThat(run("""
                Attempt FUNC() => db.Execute("INSERT INTO herbs VALUES (?, ?)", "dill")
                Attempt FUNC() => db.Execute("INSERT INTO herbs VALUES (?, ?)", "dill", {})
                Attempt FUNC() => db.Rows("SELECT name, name FROM herbs")
                Attempt FUNC() => db.Commit()
                TRY
                  db.Execute("INSERT INTO herbs VALUES ('a', 1); INSERT INTO herbs VALUES ('b', 1)")
                CATCH
                END TRY
                PRINTLN db.Value("SELECT count(*) FROM herbs")
                db.Close()
                Attempt FUNC() => db.Value("SELECT 1")
                """))
                .containsExactly(
                        "SQL failed: the SQL takes 2 values, not 1",
                        "SQL failed: value 2 is a Dict, but must be a String, a number, a Bool or NULL",
                        "The result has two columns named name; give one another name with AS",
                        "There is no transaction to commit; call Begin first",
                        "0",
                        "The database is closed");
    }

    @Test
    void aTransactionIsCommittedWholeOrNotAtAll() throws IOException {
        assertThat(run("""
                FUNC Add(name$) => db.Execute("INSERT INTO herbs VALUES (?, 1)", name$)
                PRINTLN db.Transaction(FUNC() => Add("dill") + Add("mint"))
                Attempt FUNC() => db.Transaction(FUNC()
                  Add("rue")
                  RAISE "second thoughts"
                END FUNC)
                db.Execute("BEGIN")
                Add("sage")
                TRY
                  Add("sage")
                CATCH
                END TRY
                Attempt FUNC() => Add("thyme")
                Attempt FUNC() => db.Commit()
                PRINTLN db.Value("SELECT count(*) FROM herbs")
                db.Begin()
                Add("left open")
                """))
                .containsExactly(
                        "2",
                        "second thoughts",
                        SPOILT + "it takes nothing more; call Rollback",
                        SPOILT + "nothing was committed",
                        "2");
        assertThat(bench.basil("-e", "PRINT NEW DATABASE(ENV$(\"URL\")).Value(\"SELECT count(*) FROM herbs\")"))
                .isEqualTo(Outcome.printed("2"));
    }

    @Test
    void aSavepointMendsATransaction() throws IOException {
        assertThat(run("""
                db.Begin()
                db.Execute("INSERT INTO herbs VALUES ('dill', 1)")
                db.Execute("SAVEPOINT before_it")
                TRY
                  db.Execute("INSERT INTO herbs VALUES ('dill', 2)")
                CATCH
                  db.Execute("ROLLBACK TO SAVEPOINT before_it")
                END TRY
                db.Commit()
                PRINTLN db.Value("SELECT price FROM herbs")
                """)).containsExactly("1");
    }

    @Test
    void aTimeOutCommitsNothingAndLeavesTheDatabaseUsable() throws IOException {
        assertThat(run("""
                db.Begin()
                db.Execute("INSERT INTO herbs VALUES ('dill', 1)")
                db.TimeoutMs% = 100
                Attempt FUNC() => db.Query(ENV$("SLOW"))
                db.TimeoutMs% = 0
                Attempt FUNC() => db.Commit()
                PRINTLN db.Value("SELECT count(*) FROM herbs")
                """))
                .containsExactly(
                        "SQL failed: it took longer than the limit of 100 ms", SPOILT + "nothing was committed", "0");
    }

    @Test
    void aLoopOverRowsMayRunStatementsAndBeLeft() throws IOException {
        assertThat(run("""
                db.Begin()
                FOR i = 1 TO 600 : db.Execute("INSERT INTO herbs VALUES (?, ?)", "é" + i, i + 0.5) : NEXT
                db.Commit()
                total = 0
                FOR EACH n%, row IN db.Rows("SELECT name, price, NULL AS nothing_here FROM herbs ORDER BY price")
                  IF row.name = "é" + n% AND row.nothing_here = NULL THEN total += row.price
                  IF n% MOD 100 = 0 THEN db.Execute("INSERT INTO herbs VALUES (?, 9999)", "new" + n%)
                NEXT
                PRINTLN total, NEW DATABASE(ENV$("URL")).Value("SELECT count(*) FROM herbs")
                rows = db.Rows("WITH h AS (SELECT 'delete' AS word) SELECT a.name FROM h, herbs a, herbs b, herbs c, herbs d")
                PRINTLN LEN(rows.Read())
                rows.Close()
                PRINTLN rows.Read(), db.Value("SELECT 1")
                rows = db.Rows("SELECT * FROM herbs")
                db.Close()
                Attempt FUNC() => rows.Read()
                """))
                .containsExactly(
                        "180600\t606",
                        "1",
                        "null\t1",
                        "SQL failed: the database was closed before all the rows were read");
    }

    @Test
    @Slow
    void aResultLargerThanTheMemoryIsRead() throws Exception {
        run("""
                FOR i = 1 TO 10 : db.Execute("INSERT INTO herbs VALUES (?, 1)", SPACE$(50) + i) : NEXT
                """);
        bench.write("large.basil", """
                db = NEW DATABASE(ENV$("URL"))
                FOR EACH n%, row IN db.Rows("SELECT a.name, b.name AS b, c.name AS c, d.name AS d, e.name AS e FROM herbs a, herbs b, herbs c, herbs d, herbs e, (SELECT 1 AS x UNION SELECT 2 UNION SELECT 3) f")
                  IF n% = 150000 THEN db.Value("SELECT 1")
                NEXT
                PRINT n%
                """);
        bench.set(
                "DRIVERS",
                Checkout.jarOf(org.postgresql.Driver.class) + ":" + Checkout.jarOf(org.mariadb.jdbc.Driver.class));

        assertThat(bench.shell("BASIL_JAVA_OPTS=-Xmx24m \"$BASIL\" -cp \"$DRIVERS\" large.basil"))
                .isEqualTo(Outcome.printed("300000"));
    }
}
