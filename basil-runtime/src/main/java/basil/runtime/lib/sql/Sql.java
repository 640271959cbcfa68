package basil.runtime.lib.sql;

import java.sql.SQLException;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One statement as the driver takes it, with the values for its question marks.
 *
 * @param opening its first tokens, with blanks between them
 * @param onlySelects whether nothing is lost if not all its rows are read
 */
public record Sql(String text, String opening, boolean onlySelects, List<@Nullable Object> values) {
    public static final String SEVERAL = "the SQL holds more than one statement";

    private static final int LONGEST_OPENING = 7;
    private static final Pattern CHANGE = Pattern.compile("(INSERT|REPLACE|UPDATE|DELETE|MERGE|WITH) .*");

    private static final Set<String> WRITING = Set.of("INTO", "UPDATE", "DELETE");

    /** What a statement does to the transaction. */
    enum Control {
        BEGIN("(BEGIN(?! NOT ATOMIC)|START TRANSACTION)( .*)?"),
        COMMIT("(COMMIT|END)( WORK| TRANSACTION)?( ;)?"),
        ROLLBACK("(ROLLBACK|ABORT)( WORK| TRANSACTION)?( ;)?"),
        ROLLBACK_TO_SAVEPOINT("ROLLBACK( WORK| TRANSACTION)? TO .*"),
        NONE("(?s).*");

        private final Pattern opening;

        Control(String opening) {
            this.opening = Pattern.compile(opening);
        }
    }

    /** {@code tokens} are those of the text as the program gave it. */
    public static Sql of(String text, List<Tokens.Token> tokens, List<@Nullable Object> values) {
        String first = tokens.get(0).text();
        boolean onlySelects = first.equals("SELECT")
                || (first.equals("WITH") && tokens.stream().noneMatch(token -> WRITING.contains(token.text())));
        return new Sql(text, openingOf(tokens), onlySelects, values);
    }

    private static String openingOf(List<Tokens.Token> tokens) {
        StringJoiner opening = new StringJoiner(" ");
        for (Tokens.Token token : tokens.subList(0, Math.min(tokens.size(), LONGEST_OPENING))) {
            opening.add(token.text());
        }
        return opening.toString();
    }

    public static void requireCount(int wanted, int given) throws SQLException {
        if (wanted != given) {
            throw new SQLException("the SQL takes " + wanted + (wanted == 1 ? " value" : " values") + ", not " + given);
        }
    }

    public boolean mayChangeRows() {
        return !onlySelects && CHANGE.matcher(opening).matches();
    }

    Control control() {
        return Stream.of(Control.values())
                .filter(each -> each.opening.matcher(opening).matches())
                .findFirst()
                .orElseThrow();
    }
}
