package basil.runtime.lib.sql.server;

import basil.runtime.lib.sql.Sql;
import basil.runtime.lib.sql.Tokens;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns PostgreSQL's {@code $1} into the driver's {@code ?}. Where there is a {@code $1}, a {@code ?} is an operator. */
final class PostgresSql {
    private static final Pattern NUMBERED = Pattern.compile("\\$\\d{1,5}");

    private PostgresSql() {}

    static Sql parse(String text, List<@Nullable Object> values) throws SQLException {
        List<Tokens.Token> tokens = Tokens.POSTGRES.in(text);
        requireSingle(tokens);
        if (values.isEmpty()) {
            return Sql.of(text, tokens, values);
        }
        int highest =
                tokens.stream().mapToInt(token -> numberOf(token, text)).max().orElse(0);
        Sql.requireCount(highest > 0 ? highest : questionMarksIn(tokens), values.size());
        if (highest == 0) {
            return Sql.of(text, tokens, values);
        }
        StringBuilder rewritten = new StringBuilder();
        List<@Nullable Object> inOrder = new ArrayList<>();
        int done = 0;
        for (Tokens.Token token : tokens) {
            int number = numberOf(token, text);
            if (number > 0) {
                inOrder.add(values.get(number - 1));
            }
            if (number > 0 || token.text().equals("?")) {
                rewritten.append(text, done, token.start()).append(number > 0 ? " ? " : "??");
                done = token.end();
            }
        }
        return Sql.of(rewritten.append(text, done, text.length()).toString(), tokens, inOrder);
    }

    /** The driver would run them all, and a COMMIT among them unseen. A rule and a function's body have their own. */
    private static void requireSingle(List<Tokens.Token> tokens) throws SQLException {
        int depth = 0;
        for (int i = 0; i < tokens.size() - 1; i++) {
            String token = tokens.get(i).text();
            depth += token.equals("(") ? 1 : token.equals(")") ? -1 : 0;
            if (token.equals("BEGIN")
                    && tokens.get(i + 1).text().equals("ATOMIC")
                    && tokens.get(0).text().equals("CREATE")) {
                return;
            } else if (token.equals(";") && depth <= 0) {
                throw new SQLException(Sql.SEVERAL);
            }
        }
    }

    /** To the driver, two in a row are one that is no parameter. */
    private static int questionMarksIn(List<Tokens.Token> tokens) {
        int count = 0;
        int oddEnd = -1;
        for (Tokens.Token token : tokens) {
            if (token.text().equals("?")) {
                boolean isSecond = token.start() == oddEnd;
                count += isSecond ? -1 : 1;
                oddEnd = isSecond ? -1 : token.end();
            }
        }
        return count;
    }

    /** 0 unless the token is a parameter with a number. */
    private static int numberOf(Tokens.Token token, String text) {
        return token.text().equals("$")
                        && NUMBERED.matcher(text)
                                .region(token.start(), token.end())
                                .matches()
                ? Integer.parseInt(text, token.start() + 1, token.end(), 10)
                : 0;
    }
}
