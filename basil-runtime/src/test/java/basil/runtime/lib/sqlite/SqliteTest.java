package basil.runtime.lib.sqlite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import basil.runtime.host.Context;
import basil.runtime.host.ExitSignal;
import basil.runtime.value.BasilList;
import basil.runtime.value.StringArray;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SqliteTest {
    @TempDir
    private Path folder;

    private Context context;
    private long db;

    @BeforeEach
    void open() {
        context = newRun();
        db = Sqlite.open(context, "test.db");
        assertThat(execute("CREATE TABLE t (a UNIQUE)")).isZero();
    }

    @AfterEach
    void close() {
        context.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"a?mode=memory", "a?journal_mode=wal&b", "file:a", ":resource:a", "a#b", "a%41", "a b "})
    void aPathIsOnlyAFileName(String name) {
        assertThat(Sqlite.execute(context, Sqlite.open(context, name), "CREATE TABLE u (a)"))
                .isZero();
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("test.db", name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ".", "missing/a.db", "a\0b"})
    void openGivesZeroAndAReason(String name) {
        assertThat(Sqlite.open(context, name)).isZero();
        assertThat(Sqlite.error(context)).isNotEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "INSERT INTO t VALUES (1); DROP TABLE t",
                "INSERT INTO t VALUES ('it''s');; /* ' */ VACUUM",
                "CREATE TRIGGER g AFTER INSERT ON t BEGIN SELECT 1; END; VACUUM"
            })
    void severalStatementsAreRefusedWhole(String sql) {
        assertThat(execute(sql)).isEqualTo(-1);
        assertThat(Sqlite.error(context)).isEqualTo("the SQL holds more than one statement");
        assertThat(cell("SELECT count(*) FROM t")).isEqualTo("0");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "; SELECT ';x' AS [a;b], 1 AS \"c;d\", 2 AS `e;f`;; -- done; really",
                "create temp trigger g after insert on t begin select case 1 when 1 then 2 end; select 2; end;"
            })
    void notEverySemicolonStartsAStatement(String sql) {
        assertThat(execute(sql)).isZero();
    }

    @Test
    void theCountIsOfThisStatementAlone() {
        assertThat(execute("INSERT INTO t VALUES (1), (2) RETURNING a")).isEqualTo(2);
        assertThat(execute("CREATE TABLE u (a)")).isZero();
        assertThat(execute("INSERT INTO t VALUES (1)")).isEqualTo(-1);
        assertThat(Sqlite.error(context)).isEqualTo("UNIQUE constraint failed: t.a");
        assertThat(execute("DELETE FROM t")).isEqualTo(2);
        assertThat(Sqlite.error(context)).isEmpty();
    }

    @Test
    void whatSqliteChangesForItselfIsNotCounted() {
        assertThat(execute("CREATE VIRTUAL TABLE words USING fts5(a)")).isZero();
        execute("BEGIN");
        assertThat(execute("WITH w(a) AS (VALUES ('dill'), ('sage')) INSERT INTO words SELECT a FROM w"))
                .isEqualTo(2);
        assertThat(execute("COMMIT")).isZero();
    }

    @Test
    void anIncrementalVacuumRunsToItsEnd() {
        execute("PRAGMA auto_vacuum = INCREMENTAL");
        execute("VACUUM");
        execute("INSERT INTO t VALUES (zeroblob(100000))");
        execute("DELETE FROM t");
        int free = Integer.parseInt(cell("PRAGMA freelist_count"));
        Sqlite.query(context, db, "pragma main.incremental_vacuum(5)");
        assertThat(cell("PRAGMA freelist_count")).isEqualTo(Integer.toString(free - 5));
        assertThat(execute("PRAGMA incremental_vacuum")).isZero();
        assertThat(cell("PRAGMA freelist_count")).isEqualTo("0");
    }

    @Test
    void aHandleWorksAgainAfterAnInterruption() {
        String count =
                "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n LIMIT 50000) SELECT max(i) FROM n";
        context.cancellation().request();
        assertThatThrownBy(() -> cell(count)).isInstanceOf(ExitSignal.class);
        context.cancellation().withdraw();
        assertThat(cell(count)).isEqualTo("50000");
    }

    @Test
    void valuesComeBackAsTheyWereBound() {
        assertThat(cell("SELECT ?", "é'😀\0;")).isEqualTo("é'😀\0;");
        assertThat(cell("SELECT ?", Long.MIN_VALUE)).isEqualTo("-9223372036854775808");
        assertThat(cell("SELECT ?", 0.1 + 0.2)).isEqualTo("0.30000000000000004");
        assertThat(cell("SELECT ? || ? || typeof(?)", 7.0, true, null)).isEqualTo("71null");
    }

    @Test
    void wrongValuesAreRefused() {
        assertThatThrownBy(() -> cell("SELECT ?")).hasMessage("SQLITE_QUERY2D$ failed: the SQL takes 1 value, not 0");
        assertThatThrownBy(() -> cell("SELECT ?", new BasilList())).hasMessageContaining("value 1 is a List");
        assertThatThrownBy(() -> cell("-- nothing")).hasMessageEndingWith("no statement");
    }

    @Test
    void anEmptyResultKeepsItsColumns() {
        StringArray rows = Sqlite.query(context, db, "SELECT a, a, a FROM t");
        assertThat(rows.shape()).isEqualTo("0x3");
    }

    @Test
    void theEndOfARunRollsBackAndUnlocks() {
        try (Context other = newRun()) {
            long handle = Sqlite.open(other, "test.db");
            Sqlite.execute(other, handle, "BEGIN EXCLUSIVE");
            assertThat(Sqlite.execute(other, handle, "INSERT INTO t VALUES (1)"))
                    .isOne();
        }
        assertThat(cell("SELECT count(*) FROM t")).isEqualTo("0");
    }

    @Test
    void concurrentRunsWaitForEachOther() throws Exception {
        Callable<Long> request = () -> {
            try (Context run = newRun()) {
                long handle = Sqlite.open(run, "new.db");
                Sqlite.execute(run, handle, "CREATE TABLE IF NOT EXISTS visits (a)");
                Sqlite.query(run, handle, "SELECT * FROM visits");
                return Sqlite.execute(run, handle, "INSERT INTO visits VALUES (1)");
            }
        };
        ExecutorService threads = Executors.newFixedThreadPool(16);
        try {
            for (Future<Long> inserted : threads.invokeAll(Collections.nCopies(200, request))) {
                assertThat(inserted.get()).isOne();
            }
        } finally {
            threads.shutdown();
        }
        db = Sqlite.open(context, "new.db");
        assertThat(cell("SELECT count(*) FROM visits")).isEqualTo("200");
    }

    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void cancellingEndsAnEndlessQuery() {
        cancelSoon();
        assertThatThrownBy(
                        () -> cell("WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i FROM n) SELECT max(i) FROM n"))
                .isInstanceOf(ExitSignal.class);
    }

    @Test
    @Timeout(8)
    void cancellingEndsTheWaitForALock() {
        try (Context other = newRun()) {
            Sqlite.execute(other, Sqlite.open(other, "test.db"), "BEGIN EXCLUSIVE");
            cancelSoon();
            assertThatThrownBy(() -> execute("INSERT INTO t VALUES (1)")).isInstanceOf(ExitSignal.class);
        }
    }

    private void cancelSoon() {
        CompletableFuture.delayedExecutor(100, TimeUnit.MILLISECONDS).execute(context.cancellation()::request);
    }

    private Context newRun() {
        return Context.builder()
                .output(OutputStream.nullOutputStream())
                .workingFolder(folder.toString())
                .cancellable()
                .build();
    }

    private long execute(String sql) {
        return Sqlite.execute(context, db, sql);
    }

    private String cell(String sql, Object... values) {
        return Sqlite.query(context, db, sql, values).get(0, 0);
    }
}
