package basil.runtime.lib.sql;

import basil.runtime.host.Cancellation;
import basil.runtime.host.Context;
import basil.runtime.host.ExitSignal;
import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one object of a program has going with a database. It connects when it must, and again after a connection has been
 * lost, but never within a transaction: what is left of that must not run as if there were none.
 */
public final class Session {
    public static final int USUAL_LIMIT_MILLIS = 30_000;

    private static final String SPOILT = "an earlier statement of this transaction failed";

    /** What is made of a statement's result. */
    public interface Reader<T> {
        T read(Query query) throws SQLException;
    }

    /** Something done with the connection. */
    interface Exchange<T> {
        T with(Link link) throws SQLException;
    }

    private enum Transaction {
        NONE,
        OPEN,
        /** It can only be rolled back. */
        SPOILT
    }

    private final Context context;
    private final Engine engine;
    private final boolean isStrict;
    private int limitMillis = USUAL_LIMIT_MILLIS;
    private Transaction transaction = Transaction.NONE;
    private @Nullable Link link;

    /** The rows that are being fetched over the connection. */
    private @Nullable RowStream stream;

    /** If it {@code isStrict}, any failure spoils a transaction, and otherwise only one at which the database does. */
    public Session(Context context, Engine engine, boolean isStrict) {
        this.context = context;
        this.engine = engine;
        this.isStrict = isStrict;
    }

    public Engine engine() {
        return engine;
    }

    /** The longest that a statement may take; 0 for no limit. */
    public void limitTo(int millis) {
        limitMillis = millis;
    }

    public int limitMillis() {
        return limitMillis;
    }

    public boolean isInTransaction() {
        return transaction != Transaction.NONE;
    }

    public void connect() throws SqlFailure {
        connected();
    }

    /** Gives the number of rows that the statement changed. It may also begin or end a transaction. */
    public long execute(String text, List<@Nullable Object> values) throws SqlFailure {
        Sql sql = parse(text, values);
        Sql.Control control = sql.control();
        // SQLite may have begun a transaction at a SAVEPOINT, which only it knows of.
        switch (isInTransaction() || control == Sql.Control.BEGIN ? control : Sql.Control.NONE) {
            case BEGIN -> begin(sql);
            case COMMIT -> commit();
            case ROLLBACK -> rollBack();
            case ROLLBACK_TO_SAVEPOINT -> {
                transaction = link != null ? Transaction.OPEN : transaction;
                run(sql, Query::finish);
            }
            case NONE -> {
                return run(sql, Query::finish);
            }
        }
        return 0;
    }

    public <T> T query(String text, List<@Nullable Object> values, Reader<T> reader) throws SqlFailure {
        return run(parseQuery(text, values), reader);
    }

    public RowStream stream(String text, List<@Nullable Object> values) throws SqlFailure {
        Sql sql = parseQuery(text, values);
        vacate();
        requireSound();
        RowStream started = new RowStream(this);
        stream = started;
        started.start(sql, context);
        return started;
    }

    public void begin() throws SqlFailure {
        begin(null);
    }

    /** After this there is no transaction, whether it raises or not. */
    public void commit() throws SqlFailure {
        vacate();
        if (transaction == Transaction.SPOILT) {
            rollBack();
            throw new SqlFailure(SPOILT + ", so nothing was committed");
        } else if (transaction == Transaction.OPEN) {
            try {
                end(true);
            } catch (SqlFailure failure) {
                String outcome = link == null
                        ? "the connection was lost during the commit, which has happened either whole or not at all"
                        : failure.getMessage() + "; nothing was committed";
                rollBack();
                throw new SqlFailure(outcome, false, failure);
            }
        }
    }

    /** It cannot fail: the database rolls back for a connection that is closed. */
    public void rollBack() {
        vacate();
        try {
            if (isInTransaction() && link != null) {
                end(false);
            }
        } catch (SqlFailure | ExitSignal unanswered) {
            disconnect();
        } finally {
            transaction = Transaction.NONE;
        }
    }

    /** Rolls back and gives up the connection. */
    public void close() {
        try {
            if (stream != null) {
                stream.cutOff();
            }
        } finally {
            transaction = Transaction.NONE;
            disconnect();
        }
    }

    boolean isIdle() {
        return !isInTransaction() && stream == null;
    }

    void disconnect() {
        Link held = link;
        link = null;
        stream = null;
        Holders.of(context).remove(this);
        try {
            if (held != null) {
                held.release();
            }
        } catch (SQLException goneAlready) {
            // Nothing that was committed depends on it.
        }
    }

    void noteStreamEnded(RowStream ended) {
        stream = ended.equals(stream) ? null : stream;
    }

    /** Does something with the connection within the time limit, and draws the consequences of a failure. */
    <T> T exchange(Exchange<T> exchange) throws SqlFailure {
        Link used = connected();
        try {
            return Alarm.guard(context, used, limitMillis, () -> exchange.with(used));
        } catch (SQLException failure) {
            SqlFailure explained = explain(failure, used);
            Cancellation.check(context);
            throw explained;
        } catch (ExitSignal | VirtualMachineError halfWay) {
            spoil();
            throw halfWay;
        }
    }

    private SqlFailure explain(SQLException failure, Link used) {
        boolean isLate = failure instanceof Alarm.TooLate;
        boolean isLost = used.isLostBy(failure);
        if (isStrict || isLate || isLost || used.endsTransaction(failure)) {
            spoil();
        }
        String reason = isLate ? String.valueOf(failure.getMessage()) : used.reasonOf(failure);
        if (isLost && !isLate) {
            reason = "the connection to the server was lost" + (isFaultOfTheWire(failure) ? "" : " (" + reason + ")");
        }
        if (isLost) {
            disconnect();
        }
        return new SqlFailure(
                reason + (isLost && isInTransaction() ? ", so the transaction is rolled back" : ""), false, failure);
    }

    /** Then the driver's words add nothing. */
    private static boolean isFaultOfTheWire(@Nullable Throwable failure) {
        return failure instanceof IOException || (failure != null && isFaultOfTheWire(failure.getCause()));
    }

    private void spoil() {
        transaction = isInTransaction() ? Transaction.SPOILT : transaction;
    }

    private void begin(@Nullable Sql how) throws SqlFailure {
        if (isInTransaction()) {
            if (isStrict) {
                throw new SqlFailure("a transaction is open already");
            }
            return;
        }
        vacate();
        connected();
        transaction = Transaction.OPEN;
        try {
            exchange(used -> {
                used.begin(how);
                return used;
            });
        } catch (SqlFailure failure) {
            rollBack();
            throw failure;
        }
    }

    private void end(boolean commits) throws SqlFailure {
        exchange(used -> {
            used.end(commits);
            return used;
        });
        transaction = Transaction.NONE;
    }

    private <T> T run(Sql sql, Reader<T> reader) throws SqlFailure {
        vacate();
        requireSound();
        return exchange(used -> {
            try (Query query = Query.start(used, sql, 0, context)) {
                T result = reader.read(query);
                query.abandon();
                return result;
            }
        });
    }

    private void requireSound() throws SqlFailure {
        if (transaction == Transaction.SPOILT) {
            throw new SqlFailure(SPOILT + ", so it takes nothing more; call Rollback");
        }
    }

    /** A connection does one thing at a time. */
    private void vacate() {
        if (stream != null) {
            stream.setAside();
        }
    }

    private Sql parseQuery(String text, List<@Nullable Object> values) throws SqlFailure {
        Sql sql = parse(text, values);
        if (sql.control() != Sql.Control.NONE) {
            throw new SqlFailure("this statement gives no rows; pass it to Execute");
        }
        return sql;
    }

    private Sql parse(String text, List<@Nullable Object> values) throws SqlFailure {
        try {
            Cells.check(values);
            return engine.parse(text, values);
        } catch (SQLException wrong) {
            if (isStrict) {
                spoil();
            }
            throw new SqlFailure(String.valueOf(wrong.getMessage()), false, wrong);
        }
    }

    private Link connected() throws SqlFailure {
        Holders holders = Holders.of(context);
        Link held = link;
        if (held == null) {
            holders.makeRoomFor(engine, context);
            try {
                held = engine.open(context);
            } catch (SQLException refused) {
                Cancellation.check(context);
                throw new SqlFailure(
                        "cannot open " + engine.description() + ": " + refused.getMessage(), true, refused);
            }
            link = held;
        }
        holders.noteUse(this);
        return held;
    }
}
