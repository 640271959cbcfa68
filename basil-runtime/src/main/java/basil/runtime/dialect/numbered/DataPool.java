package basil.runtime.dialect.numbered;

import basil.runtime.catalogue.Support;
import basil.runtime.host.Context;
import basil.runtime.value.Values;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The values of a program's {@code DATA} statements, and how far {@code READ} has got. */
public final class DataPool {
    private final List<Fields.Field> fields = new ArrayList<>();
    private final List<Integer> statementStarts = new ArrayList<>();

    /** For each field, the number of its line. */
    private final List<String> lines = new ArrayList<>();

    private int next;

    private static DataPool of(Context context) {
        DataPool known = context.findPart(DataPool.class);
        return known != null ? known : context.addPart(DataPool.class, new DataPool());
    }

    /** Each line of {@code statements} is a line's number, a blank, and what follows {@code DATA} there. */
    @Support
    public static void load(Context context, String statements) {
        DataPool pool = of(context);
        pool.fields.clear();
        pool.statementStarts.clear();
        pool.lines.clear();
        pool.next = 0;
        for (String statement : statements.isEmpty() ? new String[0] : statements.split("\n", -1)) {
            List<Fields.Field> values = Fields.split(statement.substring(statement.indexOf(' ') + 1));
            pool.statementStarts.add(pool.fields.size());
            pool.fields.addAll(values);
            pool.lines.addAll(Collections.nCopies(values.size(), statement.substring(0, statement.indexOf(' '))));
        }
    }

    /** Goes back or on to a statement, counted from 0. */
    @Support
    public static void restore(Context context, long statement) {
        DataPool pool = of(context);
        pool.next = statement < pool.statementStarts.size()
                ? pool.statementStarts.get((int) statement)
                : pool.fields.size();
    }

    @Support
    public static String readText(Context context) {
        return of(context).take().text();
    }

    @Support
    public static double readNumber(Context context) {
        DataPool pool = of(context);
        Fields.Field field = pool.take();
        double number = field.number();
        if (Double.isNaN(number)) {
            String line = pool.lines.get(--pool.next);
            throw Faults.of(
                    Faults.SYNTAX,
                    "READ needs a number, but the DATA of line " + line + " has " + Values.quote(field.text()));
        }
        return number;
    }

    private Fields.Field take() {
        if (next == fields.size()) {
            throw Faults.numbered(Faults.OUT_OF_DATA);
        }
        return fields.get(next++);
    }
}
