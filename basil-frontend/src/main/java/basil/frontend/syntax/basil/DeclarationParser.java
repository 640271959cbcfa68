package basil.frontend.syntax.basil;

import static basil.frontend.syntax.basil.TokenKind.AS;
import static basil.frontend.syntax.basil.TokenKind.CLASS;
import static basil.frontend.syntax.basil.TokenKind.EQUAL;
import static basil.frontend.syntax.basil.TokenKind.LEFT_BRACE;
import static basil.frontend.syntax.basil.TokenKind.LEFT_BRACKET;
import static basil.frontend.syntax.basil.TokenKind.LEFT_PAREN;
import static basil.frontend.syntax.basil.TokenKind.NAME;
import static basil.frontend.syntax.basil.TokenKind.NEW;
import static basil.frontend.syntax.basil.TokenKind.NEWLINE;
import static basil.frontend.syntax.basil.TokenKind.RIGHT_BRACKET;
import static basil.frontend.syntax.basil.TokenKind.RIGHT_PAREN;
import static basil.frontend.syntax.basil.TokenKind.STAR;
import static basil.frontend.syntax.basil.TokenKind.SUB;
import static basil.frontend.syntax.basil.TokenKind.TYPE;

import basil.frontend.source.Problem;
import basil.frontend.source.Span;
import basil.frontend.syntax.basil.tree.Declarator;
import basil.frontend.syntax.basil.tree.Expression;
import basil.frontend.syntax.basil.tree.Name;
import basil.frontend.syntax.basil.tree.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Parses {@code DIM}, {@code TYPE} and function definitions. */
final class DeclarationParser {
    private static final int WIDEST_STRING = 100_000_000;

    private final TokenCursor cursor;
    private final ExpressionParser expressions;
    private final Blocks blocks;

    DeclarationParser(TokenCursor cursor, ExpressionParser expressions, Blocks blocks) {
        this.cursor = cursor;
        this.expressions = expressions;
        this.blocks = blocks;
    }

    Statement dim() {
        Span span = cursor.next().span();
        List<Statement> declarations = new ArrayList<>();
        do {
            Name name = cursor.expectName("a name");
            declarations.add(new Statement.Dim(name, declarator(), name.span()));
        } while (expressions.takeComma());
        return declarations.size() == 1 ? declarations.get(0) : new Statement.Group(declarations, span);
    }

    private Declarator declarator() {
        if (cursor.take(EQUAL)) {
            cursor.take(NEWLINE);
            return new Declarator.Initialized(expressions.expression());
        } else if (cursor.take(LEFT_BRACKET)) {
            Declarator fixed = fixedString();
            cursor.expect(RIGHT_BRACKET, "']'");
            return fixed;
        } else if (cursor.at(LEFT_PAREN)) {
            List<Expression> bounds = expressions.arguments();
            boolean isTyped = cursor.take(AS);
            if (isTyped) {
                cursor.take(TYPE);
            }
            return new Declarator.Array(bounds, isTyped ? expressions.typeName() : null);
        } else if (!cursor.take(AS)) {
            return new Declarator.Plain();
        } else if (cursor.takeWord("STRING")) {
            return cursor.take(STAR) ? fixedString() : new Declarator.Initialized(emptyString());
        } else if (cursor.at(CLASS) || cursor.at(NEW)) {
            return new Declarator.Constructed(expressions.postfix());
        }
        cursor.take(TYPE);
        return new Declarator.Constructed(expressions.construction(cursor.peek().span(), expressions.typeName()));
    }

    private Expression emptyString() {
        return new Expression.Literal("", cursor.previous().span());
    }

    private Declarator fixedString() {
        Token width = cursor.next();
        if (width.value() instanceof Long bytes && bytes <= WIDEST_STRING) {
            return new Declarator.FixedString(bytes.intValue());
        }
        throw cursor.fail(Problem.BAD_STRING_WIDTH.at(width.span(), WIDEST_STRING));
    }

    Statement importClass() {
        Span span = cursor.next().span();
        Token first = cursor.next();
        Token last = first;
        StringBuilder path = new StringBuilder(first.name().text());
        while (cursor.take(TokenKind.DOT)) {
            if (cursor.at(STAR)) {
                throw cursor.fail(Problem.FOREIGN.at(
                        cursor.peek().span(), "IMPORT of a whole package", "import each class by its name"));
            } else if (!cursor.peek().isWord()) {
                throw cursor.expected("the name of a package or a class");
            }
            last = cursor.next();
            path.append('.').append(last.name().text());
        }
        Name className = new Name(path.toString(), first.span().to(last.span()));
        if (cursor.take(AS)) {
            return new Statement.Import(className, cursor.expectName("a name for the class"), span);
        } else if (last.kind().isKeyword()) {
            throw cursor.fail(Problem.BAD_IMPORT.at(
                    last.span(), className.text(), last.kind() + " is a keyword; choose another name with AS"));
        }
        return new Statement.Import(className, last.name(), span);
    }

    Statement type() {
        Span span = cursor.next().span();
        Name name = cursor.expectName("the type's name");
        List<Statement> body = cursor.takeAfterSeparators(LEFT_BRACE)
                ? blocks.delimited("TYPE", Closer.END_TYPE)
                : blocks.closedBy(Set.of(Closer.END_TYPE), span, "TYPE", "END TYPE");
        List<Statement.Dim> fields = new ArrayList<>();
        addFields(body, fields);
        return new Statement.TypeDefinition(name, fields, span);
    }

    private void addFields(List<Statement> body, List<Statement.Dim> fields) {
        for (Statement statement : body) {
            if (statement instanceof Statement.Dim field) {
                fields.add(field);
            } else if (statement instanceof Statement.Group group) {
                addFields(group.body(), fields);
            } else {
                cursor.report(Problem.EXPECTED.at(statement.span(), "a DIM field in this TYPE", "another statement"));
            }
        }
    }

    Statement function() {
        int start = cursor.position();
        Token keyword = cursor.next();
        String construct = keyword.kind().name();
        Name name = new Name("", keyword.span());
        List<Name> parameters = new ArrayList<>();
        try {
            name = cursor.expectName("the function's name");
            parameters(parameters);
            rejectTypeClause();
        } catch (SyntaxError inHeader) {
            cursor.recover(start);
        }
        List<Statement> body = blocks.takeOpener()
                ? blocks.delimited(construct, Closer.END_FUNC)
                : blocks.closedBy(Set.of(Closer.END, Closer.END_FUNC), keyword.span(), construct, "END " + construct);
        // A function that lacks its END has swallowed the definitions below it, and hands them back.
        int length = blocks.wasClosed() ? body.size() : firstDefinition(body);
        List<Statement> all = new ArrayList<>(body.subList(length, body.size()));
        all.add(
                0,
                new Statement.FunctionDefinition(
                        name, keyword.is(SUB), parameters, body.subList(0, length), keyword.span()));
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

    private void parameters(List<Name> parameters) {
        if (!cursor.take(LEFT_PAREN)) {
            return;
        }
        cursor.take(NEWLINE);
        while (!cursor.take(RIGHT_PAREN)) {
            parameters.add(parameter());
            cursor.take(NEWLINE);
            if (!expressions.takeComma() && !cursor.at(RIGHT_PAREN)) {
                throw cursor.expected("',' or ')'");
            }
        }
    }
}
