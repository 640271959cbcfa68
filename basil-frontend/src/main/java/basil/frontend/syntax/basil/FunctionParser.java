package basil.frontend.syntax.basil;

import static basil.frontend.syntax.basil.TokenKind.AS;
import static basil.frontend.syntax.basil.TokenKind.EQUAL;
import static basil.frontend.syntax.basil.TokenKind.LEFT_BRACE;
import static basil.frontend.syntax.basil.TokenKind.LEFT_PAREN;
import static basil.frontend.syntax.basil.TokenKind.NAME;
import static basil.frontend.syntax.basil.TokenKind.NEWLINE;
import static basil.frontend.syntax.basil.TokenKind.RIGHT_PAREN;
import static basil.frontend.syntax.basil.TokenKind.SUB;

import basil.frontend.source.Problem;
import basil.frontend.source.Span;
import basil.frontend.syntax.basil.tree.Expression;
import basil.frontend.syntax.basil.tree.Name;
import basil.frontend.syntax.basil.tree.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Parses functions, closures, {@code DECLARE} and classes. */
final class FunctionParser {
    private static final String CONSTRUCTOR = "NEW";

    private final TokenCursor cursor;
    private final ExpressionParser expressions;
    private final Blocks blocks;
    private int openClasses;

    FunctionParser(TokenCursor cursor, ExpressionParser expressions, Blocks blocks) {
        this.cursor = cursor;
        this.expressions = expressions;
        this.blocks = blocks;
    }

    Statement classBlock() {
        Span span = cursor.next().span();
        Name name = cursor.next().name();
        if (cursor.peek().isWord("EXTENDS") || cursor.peek().isWord("INHERITS") || cursor.at(LEFT_PAREN)) {
            String what = cursor.at(LEFT_PAREN) ? "parentheses after a class's name" : "inheritance";
            String advice =
                    cursor.at(LEFT_PAREN) ? "SUB New takes the arguments" : "any object with the right members will do";
            cursor.report(Problem.FOREIGN.at(cursor.peek().span(), what, advice));
            cursor.recover(cursor.position());
        }
        openClasses++;
        List<Statement> body = cursor.takeAfterSeparators(LEFT_BRACE)
                ? blocks.delimited("CLASS", Closer.END_CLASS)
                : blocks.closedBy(Set.of(Closer.END_CLASS), span, "CLASS", "END CLASS");
        openClasses--;
        return new Statement.ClassDefinition(name, body, span);
    }

    Statement declare() {
        Span span = cursor.next().span();
        Token keyword = cursor.next();
        Name name = cursor.expectName("the function's name");
        List<Name> parameters = new ArrayList<>();
        List<Expression> defaults = new ArrayList<>();
        parameters(parameters, defaults);
        rejectTypeClause();
        return new Statement.Declare(
                new Statement.FunctionDefinition(
                        name, keyword.is(SUB), parameters, defaults, List.of(), keyword.span()),
                span);
    }

    Expression closure() {
        Token keyword = cursor.next();
        List<Name> parameters = new ArrayList<>();
        List<Expression> defaults = new ArrayList<>();
        parameters(parameters, defaults);
        List<Statement> body = cursor.take(TokenKind.ARROW) ? List.of(arrowBody(keyword)) : closureBlock(keyword);
        Name name = new Name(keyword.is(SUB) ? "SUB" : "FUNC", keyword.span());
        return new Expression.Closure(
                new Statement.FunctionDefinition(name, keyword.is(SUB), parameters, defaults, body, keyword.span()),
                cursor.spanFrom(keyword.span()));
    }

    private Statement arrowBody(Token keyword) {
        cursor.take(NEWLINE);
        Token first = cursor.peek();
        boolean isStatement = switch (first.kind()) {
            case PRINT, PRINTLN, RETURN, RAISE, LET, IF, FOR, WHILE -> true;
            default -> false;
        };
        Expression value = isStatement ? null : expressions.expression();
        if (value == null || ExpressionParser.updateOf(cursor.peek().kind()) != null) {
            String advice = first.is(TokenKind.IF)
                    ? "choose with IIF(condition, a, b)"
                    : "put it in braces, as in FUNC(x) { PRINTLN x }";
            throw cursor.fail(Problem.FOREIGN.at(first.span(), "statement after =>", advice));
        }
        return keyword.is(SUB)
                ? new Statement.Evaluation(value, first.span())
                : new Statement.Return(value, first.span());
    }

    private List<Statement> closureBlock(Token keyword) {
        if (!cursor.at(LEFT_BRACE) && !cursor.at(TokenKind.BEGIN) && !cursor.at(NEWLINE)) {
            throw cursor.expected("=> or '{'");
        }
        int outer = expressions.enterBlock();
        try {
            return block(keyword);
        } finally {
            expressions.leaveBlock(outer);
        }
    }

    private List<Statement> block(Token keyword) {
        String construct = keyword.kind().name();
        return blocks.takeOpener()
                ? blocks.delimited(construct, Closer.END_FUNC)
                : blocks.closedBy(Set.of(Closer.END, Closer.END_FUNC), keyword.span(), construct, "END " + construct);
    }

    Statement function() {
        int start = cursor.position();
        Token keyword = cursor.next();
        Name name = new Name("", keyword.span());
        List<Name> parameters = new ArrayList<>();
        List<Expression> defaults = new ArrayList<>();
        try {
            name = openClasses > 0 && cursor.peek().isWord(CONSTRUCTOR)
                    ? cursor.next().name()
                    : cursor.expectName("the function's name");
            parameters(parameters, defaults);
            rejectTypeClause();
        } catch (SyntaxError inHeader) {
            cursor.recover(start);
        }
        List<Statement> body = cursor.take(TokenKind.ARROW) ? List.of(arrowBody(keyword)) : block(keyword);
        // A function that lacks its END has swallowed the definitions below it, and hands them back.
        int length = blocks.wasClosed() ? body.size() : firstDefinition(body);
        List<Statement> all = new ArrayList<>(body.subList(length, body.size()));
        all.add(
                0,
                new Statement.FunctionDefinition(
                        name, keyword.is(SUB), parameters, defaults, body.subList(0, length), keyword.span()));
        return all.size() == 1 ? all.get(0) : new Statement.Group(all, keyword.span());
    }

    private static int firstDefinition(List<Statement> body) {
        int index = 0;
        while (index < body.size() && !isDefinition(body.get(index))) {
            index++;
        }
        return index;
    }

    private static boolean isDefinition(Statement statement) {
        return statement instanceof Statement.FunctionDefinition
                || (statement instanceof Statement.Group group
                        && !group.body().isEmpty()
                        && isDefinition(group.body().get(0)));
    }

    /** A faulty parameter still counts, so that the function's calls are not blamed. */
    private Name parameter() {
        boolean isKeyword = cursor.peek().kind().isKeyword() && !cursor.startsLine();
        if (isKeyword) {
            cursor.report(Problem.KEYWORD_AS_NAME.at(
                    cursor.peek().span(), cursor.peek().kind().name()));
        }
        Name name = isKeyword ? cursor.next().name() : cursor.expectName("a parameter's name");
        if (cursor.at(LEFT_PAREN) && cursor.peek(1).is(RIGHT_PAREN)) {
            cursor.skip(2);
        }
        rejectTypeClause();
        return name;
    }

    private void rejectTypeClause() {
        if (cursor.at(AS) && cursor.peek(1).is(NAME)) {
            Span clause = cursor.next().span().to(cursor.next().span());
            cursor.report(Problem.FOREIGN.at(
                    clause, "AS in a function's header", "end a name in % for an Int or $ for a String"));
        }
    }

    private void parameters(List<Name> parameters, List<Expression> defaults) {
        if (!cursor.take(LEFT_PAREN)) {
            return;
        }
        cursor.take(NEWLINE);
        while (!cursor.take(RIGHT_PAREN)) {
            Name name = parameter();
            parameters.add(name);
            if (cursor.take(EQUAL)) {
                defaults.add(expressions.expression());
            } else if (!defaults.isEmpty()) {
                cursor.report(Problem.DEFAULT_MISSING.at(name.span(), name.text()));
                defaults.add(new Expression.Missing(name.span()));
            }
            cursor.take(NEWLINE);
            if (!expressions.takeComma() && !cursor.at(RIGHT_PAREN)) {
                throw cursor.expected("',' or ')'");
            }
        }
    }
}
