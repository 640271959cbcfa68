package basil.frontend.syntax.basil;

import static basil.frontend.syntax.basil.TokenKind.AS;
import static basil.frontend.syntax.basil.TokenKind.CLASS;
import static basil.frontend.syntax.basil.TokenKind.EQUAL;
import static basil.frontend.syntax.basil.TokenKind.LEFT_BRACE;
import static basil.frontend.syntax.basil.TokenKind.LEFT_BRACKET;
import static basil.frontend.syntax.basil.TokenKind.LEFT_PAREN;
import static basil.frontend.syntax.basil.TokenKind.NEW;
import static basil.frontend.syntax.basil.TokenKind.NEWLINE;
import static basil.frontend.syntax.basil.TokenKind.RIGHT_BRACKET;
import static basil.frontend.syntax.basil.TokenKind.RIGHT_PAREN;
import static basil.frontend.syntax.basil.TokenKind.STAR;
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

/** Parses {@code DIM}, {@code CONST}, {@code GLOBAL}, {@code IMPORT} and {@code TYPE}. */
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

    Statement constant() {
        Span span = cursor.next().span();
        List<Statement> constants = new ArrayList<>();
        do {
            Name name = cursor.expectName("the constant's name");
            cursor.expect(EQUAL, "'='");
            cursor.take(NEWLINE);
            constants.add(new Statement.Constant(name, expressions.header(), name.span()));
        } while (expressions.takeComma());
        return constants.size() == 1 ? constants.get(0) : new Statement.Group(constants, span);
    }

    Statement global() {
        Span span = cursor.next().span();
        List<Name> names = new ArrayList<>();
        do {
            names.add(cursor.expectName("a name"));
            if (cursor.at(LEFT_PAREN) && cursor.peek(1).is(RIGHT_PAREN)) {
                cursor.skip(2);
            }
        } while (expressions.takeComma());
        if (cursor.at(EQUAL)) {
            cursor.report(Problem.FOREIGN.at(
                    cursor.peek().span(), "value after GLOBAL", "assign it in a statement of its own"));
            cursor.recover(cursor.position());
        }
        return new Statement.Global(names, span);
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
}
