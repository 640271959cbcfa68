package basil.frontend.syntax.smallbasic;

import basil.frontend.source.Diagnostic;
import basil.frontend.source.Diagnostics;
import basil.frontend.source.Problem;
import basil.frontend.source.Source;
import basil.frontend.source.Span;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** A position in the tokens of one file. */
final class Cursor {
    /** Abandons the statement being parsed. Its diagnostic has been reported. */
    static final class Abandoned extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Abandoned() {
            super(null, null, false, false);
        }
    }

    private final List<Token> tokens;
    private final Diagnostics diagnostics;
    /** For each opening bracket, how far ahead its partner is; 0 if it has none. */
    private final int[] reach;

    private int position;

    Cursor(Source source, Diagnostics diagnostics) {
        this.tokens = new Lexer(source, diagnostics).tokens();
        this.diagnostics = diagnostics;
        this.reach = new int[tokens.size()];
        Deque<Integer> open = new ArrayDeque<>();
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            if (token.is("(") || token.is("[") || token.is("{")) {
                open.push(i);
            } else if ((token.is(")") || token.is("]") || token.is("}")) && !open.isEmpty()) {
                int opener = open.pop();
                reach[opener] = i - opener;
            }
            while (token.endsLine()
                    && !open.isEmpty()
                    && tokens.get(open.element()).is("(")) {
                open.pop();
            }
        }
    }

    Token peek() {
        return peek(0);
    }

    Token peek(int ahead) {
        return tokens.get(Math.min(position + ahead, tokens.size() - 1));
    }

    /** How far ahead the token lies that follows the one at {@code ahead} or, if that opens a bracket, its partner. */
    int past(int ahead) {
        return ahead + 1 + reach[Math.min(position + ahead, tokens.size() - 1)];
    }

    boolean startsLine() {
        return position == 0 || tokens.get(position - 1).endsLine();
    }

    Token next() {
        Token token = peek();
        position = Math.min(position + 1, tokens.size() - 1);
        return token;
    }

    boolean at(String spelling) {
        return peek().is(spelling);
    }

    boolean atEnd() {
        return peek().endsStatement();
    }

    boolean accept(String spelling) {
        boolean isThere = at(spelling);
        position += isThere ? 1 : 0;
        return isThere;
    }

    void expect(String spelling) {
        if (!accept(spelling)) {
            throw expected(spelling);
        }
    }

    Expression.Name name(String wanted) {
        if (peek().kind() != Token.Kind.WORD) {
            throw expected(wanted);
        } else if (peek().isIn(Vocabulary.RESERVED)) {
            throw fail(Problem.KEYWORD_AS_NAME.at(peek().span(), peek().text()));
        }
        Token word = next();
        return new Expression.Name(word.text(), word.span());
    }

    void skipLineEnds() {
        while (peek().kind() == Token.Kind.LINE_END) {
            next();
        }
    }

    void skipStatement() {
        while (!atEnd()) {
            next();
        }
    }

    /** From a span up to the latest token that was taken. */
    Span from(Span start) {
        return new Span(
                start.source(),
                start.start(),
                Math.max(
                        start.end(),
                        tokens.get(Math.max(0, position - 1)).span().end()));
    }

    Abandoned expected(String wanted) {
        return fail(Problem.EXPECTED.at(peek().span(), wanted, peek().describe()));
    }

    Abandoned fail(Diagnostic diagnostic) {
        report(diagnostic);
        return new Abandoned();
    }

    void report(Diagnostic diagnostic) {
        diagnostics.report(diagnostic);
    }
}
