package basil.runtime.lib.database;

import basil.runtime.lib.sql.RowStream;
import basil.runtime.lib.sql.SqlFailure;
import basil.runtime.value.BasilDict;
import basil.runtime.value.BasilObject;
import basil.runtime.value.Foreign;
import basil.runtime.value.MemberTable;
import basil.runtime.value.Walkable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What {@code Rows} gives: the rows of a result, each of which can be read once. */
final class Rows extends BasilObject implements Walkable {
    private static final MemberTable MEMBERS = new MemberTable(
            "ROWS",
            0,
            List.of(),
            List.of(new MemberTable.Method("Read", List.of()), new MemberTable.Method("Close", List.of())));

    private final RowStream stream;
    private final Heading heading;

    Rows(RowStream stream, Heading heading) {
        this.stream = stream;
        this.heading = heading;
    }

    @Override
    public MemberTable members() {
        return MEMBERS;
    }

    @Override
    public @Nullable Object callMethod(int index, @Nullable Object[] arguments) {
        if (index == MEMBERS.methodIndex("Read")) {
            return read();
        }
        try {
            stream.close();
            return null;
        } catch (SqlFailure failure) {
            throw Database.errorOf(failure);
        }
    }

    @Override
    public Foreign.Cursor walk() {
        return new Foreign.Cursor() {
            private @Nullable BasilDict ahead;
            private int taken;

            @Override
            public int count() {
                ahead = ahead == null ? read() : ahead;
                return ahead == null ? taken : Foreign.Cursor.oneMoreThan(taken);
            }

            @Override
            public @Nullable Object next() {
                BasilDict row = ahead;
                ahead = null;
                taken++;
                return row;
            }
        };
    }

    private @Nullable BasilDict read() {
        try {
            @Nullable Object[] cells = stream.next();
            return cells == null ? null : heading.rowOf(cells);
        } catch (SqlFailure failure) {
            throw Database.errorOf(failure);
        }
    }
}
