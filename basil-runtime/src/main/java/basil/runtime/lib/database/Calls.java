package basil.runtime.lib.database;

import basil.runtime.objects.Arguments;
import basil.runtime.value.BasilList;
import basil.runtime.value.MemberTable;
import basil.runtime.value.Sequences;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the arguments that the methods of all the database types take. */
final class Calls {
    static final List<String> SQL_AND_VALUES = List.of("sql$", "values" + MemberTable.Method.ANY_NUMBER);

    private Calls() {}

    /** The values after the SQL: the arguments themselves, or the items of one list or array. */
    static List<@Nullable Object> valuesOf(Arguments given) {
        List<@Nullable Object> values = new ArrayList<>();
        if (!given.has(2) && Sequences.isSequence(given.value(1))) {
            BasilList items = Sequences.read("A database", given.value(1));
            for (int i = 0; i < items.size(); i++) {
                values.add(items.at(i));
            }
        } else {
            for (int i = 1; given.has(i); i++) {
                values.add(given.value(i));
            }
        }
        return values;
    }
}
