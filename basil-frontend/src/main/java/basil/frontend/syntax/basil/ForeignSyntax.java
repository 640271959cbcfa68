package basil.frontend.syntax.basil;

import static basil.frontend.syntax.basil.TokenKind.AS;
import static basil.frontend.syntax.basil.TokenKind.COMMA;
import static basil.frontend.syntax.basil.TokenKind.EQUAL;
import static basil.frontend.syntax.basil.TokenKind.NAME;
import static basil.frontend.syntax.basil.TokenKind.NUMBER;
import static basil.frontend.syntax.basil.TokenKind.SEMICOLON;
import static basil.frontend.syntax.basil.TokenKind.STRING;

import basil.frontend.source.Problem;
import basil.frontend.source.Span;
import basil.frontend.syntax.basil.tree.Expression;
import basil.frontend.syntax.basil.tree.Name;
import basil.runtime.catalogue.Catalogue;
import basil.runtime.value.Spelling;

/** Recognises syntax that people bring from other languages, and says what Basil has in its place. */
final class ForeignSyntax {
    private final TokenCursor cursor;
    private final Catalogue catalogue;
    private boolean sawLineNumber;

    ForeignSyntax(TokenCursor cursor, Catalogue catalogue) {
        this.cursor = cursor;
        this.catalogue = catalogue;
    }

    /** Moves past a number that starts a line of code. */
    void skipLineNumber() {
        Token next = cursor.peek(1);
        if (cursor.at(NUMBER)
                && cursor.startsLine()
                && next.isWord()
                && next.span().start() > cursor.peek().span().end()
                && ExpressionParser.infixOf(next.kind()) == null) {
            reportLineNumber(cursor.next());
        }
    }

    /** A program has them on every line or on none, so only the first is reported. */
    void reportLineNumber(Token number) {
        if (!sawLineNumber) {
            cursor.report(Problem.FOREIGN.at(
                    number.span(),
                    "line numbers",
                    "leave them out and jump to a label such as Start:, or use --dialect classic"));
        }
        sawLineNumber = true;
    }

    /** Called at the start of a simple statement. */
    void rejectForeignStatement() {
        Token first = cursor.peek();
        if (first.is(NAME) && cursor.peek(1).is(AS) && cursor.peek(2).is(NAME)) {
            throw foreign(
                    first.span().to(cursor.peek(2).span()),
                    "declaration without DIM",
                    "write DIM " + declarator(first.name(), cursor.peek(2).name()));
        } else if (first.isWord("INPUT") && isPromptAndVariable()) {
            String call = cursor.peek(3).span().text() + " = INPUT$("
                    + cursor.peek(1).span().text() + ")";
            throw foreign(first.span(), "INPUT statement", "write " + call);
        }
    }

    private static String declarator(Name name, Name type) {
        String stem = Spelling.withoutSigil(name.text());
        return switch (type.folded()) {
            case "INTEGER", "INT", "LONG", "BYTE", "SHORT" -> stem + "%";
            case "SINGLE", "DOUBLE", "FLOAT", "BOOLEAN", "BOOL" -> stem;
            case "STRING" -> stem + "$";
            default -> name.text() + " AS " + type.text();
        };
    }

    private boolean isPromptAndVariable() {
        return cursor.peek(1).is(STRING)
                && (cursor.peek(2).is(SEMICOLON) || cursor.peek(2).is(COMMA))
                && cursor.peek(3).is(NAME)
                && cursor.endsStatement(4)
                && catalogue.builtin(cursor.peek(3).name().folded()).isEmpty();
    }

    /** Called after the operand that starts a statement, to catch {@code x++} and {@code x ^= 2}. */
    void rejectUpdateOperator(Expression target) {
        Token operator = cursor.peek();
        Token second = cursor.peek(1);
        boolean isAdditive = operator.is(TokenKind.PLUS) || operator.is(TokenKind.MINUS);
        boolean isStep = isAdditive && second.is(operator.kind()) && cursor.endsStatement(2);
        if (isStep || (ExpressionParser.infixOf(operator.kind()) != null && !operator.is(EQUAL) && second.is(EQUAL))) {
            Span span = operator.span().to(second.span());
            String name = target instanceof Expression.Reference ? target.span().text() : "x";
            String sign = operator.span().text();
            String advice = "write " + name + (isStep ? " " + sign + "= 1" : " = " + name + " " + sign + " ...");
            throw foreign(span, span.text(), advice);
        }
    }

    private SyntaxError foreign(Span span, String what, String advice) {
        return cursor.fail(Problem.FOREIGN.at(span, what, advice));
    }
}
