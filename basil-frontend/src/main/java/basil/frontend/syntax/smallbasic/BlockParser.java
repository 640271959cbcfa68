package basil.frontend.syntax.smallbasic;

import basil.frontend.source.Problem;
import basil.frontend.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/** Runs of statements, the words that close them, and recovery from an error. */
final class BlockParser {
    /** Each word that ends or divides a block, with the keyword that opens that block. */
    private static final Map<String, String> OPENERS = Map.ofEntries(
            Map.entry("ELSE", "IF"),
            Map.entry("ELSEIF", "IF"),
            Map.entry("ENDIF", "IF"),
            Map.entry("NEXT", "FOR"),
            Map.entry("WEND", "WHILE"),
            Map.entry("UNTIL", "REPEAT"),
            Map.entry("CASE", "SELECT"),
            Map.entry("END SELECT", "SELECT"),
            Map.entry("CATCH", "TRY"),
            Map.entry("END TRY", "TRY"),
            Map.entry("END", "SUB or FUNC"));

    private static final Map<String, String> SYNONYMS = Map.of(
            "ELIF",
            "ELSEIF",
            "FI",
            "ENDIF",
            "END IF",
            "ENDIF",
            "ENDTRY",
            "END TRY",
            "END SUB",
            "END",
            "END FUNC",
            "END",
            "END DEF",
            "END");

    private final Parser parser;
    private final Deque<String> open = new ArrayDeque<>();

    BlockParser(Parser parser) {
        this.parser = parser;
    }

    List<Statement> file() {
        return block("");
    }

    /** The statements up to a word that closes this block or one around it. */
    List<Statement> block(String opener) {
        Cursor cursor = parser.cursor;
        List<Statement> body = new ArrayList<>();
        open.push(opener);
        while (cursor.peek().kind() != Token.Kind.FILE_END) {
            String closer = closer();
            if (cursor.peek().endsLine() || cursor.at(":")) {
                cursor.next();
            } else if (closer.isEmpty()
                    || (closer.equals("END")
                            && cursor.peek(1).endsStatement()
                            && !opener.equals(OPENERS.get(closer)))) {
                statement(body);
            } else if (open.contains(OPENERS.get(closer))) {
                break;
            } else {
                cursor.report(Problem.STRAY.at(
                        cursor.peek().span(), spelling(), Objects.requireNonNull(OPENERS.get(closer))));
                cursor.next();
                cursor.skipStatement();
            }
        }
        open.pop();
        return body;
    }

    /** The statements up to the end of the line, an {@code ELSE}, or a word that closes a block. */
    List<Statement> restOfLine(String opener) {
        Cursor cursor = parser.cursor;
        List<Statement> body = new ArrayList<>();
        open.push(opener);
        while (!cursor.peek().endsLine() && (closer().isEmpty() || closer().equals("END"))) {
            if (!cursor.accept(":")) {
                statement(body);
            }
        }
        open.pop();
        return body;
    }

    boolean isInLoop() {
        return open.contains("FOR") || open.contains("WHILE") || open.contains("REPEAT");
    }

    /** Takes the closing word, in any of its spellings, if it comes next. */
    boolean accept(String closer) {
        if (!closer().equals(closer)) {
            return false;
        }
        if (parser.cursor.next().is("END") && !parser.cursor.atEnd()) {
            parser.cursor.next();
        }
        return true;
    }

    boolean close(String closer, String opener, Span start) {
        boolean isClosed = accept(closer);
        if (!isClosed) {
            parser.cursor.report(Problem.UNCLOSED.at(start, opener, closer));
        }
        return isClosed;
    }

    /** Parses the head of a block. After an error in it the block is still read, with {@code fallback} for its head. */
    <T> T head(Supplier<T> head, T fallback) {
        try {
            return head.get();
        } catch (Cursor.Abandoned error) {
            while (!parser.cursor.atEnd() && !parser.cursor.at("THEN") && !parser.cursor.at("DO")) {
                parser.cursor.next();
            }
            return fallback;
        }
    }

    private void statement(List<Statement> body) {
        Cursor cursor = parser.cursor;
        Token first = cursor.peek();
        try {
            if (cursor.startsLine() && cursor.peek().kind() == Token.Kind.NUMBER) {
                body.add(parser.declarations.label());
                return;
            }
            parser.statements.statement(body);
            if (!cursor.atEnd() && closer().isEmpty()) {
                throw cursor.expected("the end of the statement");
            }
        } catch (Cursor.Abandoned error) {
            // A bracket that was left open has led on to the next line, which is a statement of its own.
            if (!cursor.startsLine() || cursor.peek().equals(first)) {
                cursor.skipStatement();
            }
        }
    }

    private String spelling() {
        Cursor cursor = parser.cursor;
        return cursor.peek().text()
                + (cursor.at("END")
                                && cursor.peek(1).kind() == Token.Kind.WORD
                                && !cursor.peek(1).is("ELSE")
                        ? " " + cursor.peek(1).text()
                        : "");
    }

    /** The usual spelling of the closing word that comes next; empty if none does. */
    private String closer() {
        String spelling = parser.cursor.peek().kind() == Token.Kind.WORD ? spelling() : "";
        String usual = SYNONYMS.getOrDefault(spelling, spelling);
        return OPENERS.containsKey(usual) ? usual : "";
    }
}
