package basil.runtime.lib.database;

import basil.runtime.lib.sql.Blob;
import basil.runtime.objects.Arguments;
import basil.runtime.objects.Blueprint;
import basil.runtime.value.BasilError;
import basil.runtime.value.FunctionValue;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The properties and methods of a {@code DATABASE}. */
final class DatabaseMembers {
    private interface WithSql {
        @Nullable
        Object run(Database database, String sql, List<@Nullable Object> values);
    }

    static final Blueprint<Database> BLUEPRINT = Blueprint.builder(
                    DatabaseType.NAME, Database.class, "A database of SQLite, PostgreSQL or MySQL")
            .readOnly("Kind$", "String", database -> database.session.engine().kind())
            .integer(
                    "TimeoutMs%",
                    database -> database.session.limitMillis(),
                    (database, millis) -> database.session.limitTo(Arguments.atLeast(0, "TimeoutMs%", millis)))
            .method("Execute", Calls.SQL_AND_VALUES, 1, "Integer", withSql(Database::execute))
            .method("Query", Calls.SQL_AND_VALUES, 1, "List", withSql(Database::query))
            .method("Row", Calls.SQL_AND_VALUES, 1, "Dict", withSql(Database::row))
            .method("Value", Calls.SQL_AND_VALUES, 1, "Any", withSql(Database::value))
            .method("Rows", Calls.SQL_AND_VALUES, 1, "ROWS", withSql(Database::rows))
            .method("Blob", List.of("bytes$"), "BLOB", (database, given) -> new Blob(given.text(0)))
            .method("Transaction", List.of("work"), "Any", DatabaseMembers::transaction)
            .method("Begin", List.of(), "Null", step(Database::begin))
            .method("Commit", List.of(), "Null", step(Database::commit))
            .method("Rollback", List.of(), "Null", step(database -> database.session.rollBack()))
            .method("Close", List.of(), "Null", step(Database::close))
            .build();

    private DatabaseMembers() {}

    private static Blueprint.Body<Database> withSql(WithSql method) {
        return (database, given) -> method.run(database, given.text(0), Calls.valuesOf(given));
    }

    private static Blueprint.Body<Database> step(Consumer<Database> method) {
        return (database, given) -> {
            method.accept(database);
            return null;
        };
    }

    private static @Nullable Object transaction(Database database, Arguments given) {
        if (given.value(0) instanceof FunctionValue work) {
            return database.transaction(work);
        }
        throw BasilError.expectedBy("Transaction", "a function", given.value(0));
    }
}
