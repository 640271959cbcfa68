package basil.frontend.syntax.basil;

import static basil.frontend.syntax.basil.TokenKind.COLON;
import static basil.frontend.syntax.basil.TokenKind.COMMA;
import static basil.frontend.syntax.basil.TokenKind.DOT;
import static basil.frontend.syntax.basil.TokenKind.LEFT_BRACKET;
import static basil.frontend.syntax.basil.TokenKind.LEFT_PAREN;
import static basil.frontend.syntax.basil.TokenKind.MINUS;
import static basil.frontend.syntax.basil.TokenKind.NEWLINE;
import static basil.frontend.syntax.basil.TokenKind.NOT;
import static basil.frontend.syntax.basil.TokenKind.RIGHT_BRACE;
import static basil.frontend.syntax.basil.TokenKind.RIGHT_BRACKET;
import static basil.frontend.syntax.basil.TokenKind.RIGHT_PAREN;
import static basil.frontend.syntax.basil.TokenKind.STRING_MIDDLE;
import static basil.frontend.syntax.basil.TokenKind.STRING_TAIL;
import static basil.frontend.syntax.basil.TokenKind.TRUE;

import basil.frontend.source.Problem;
import basil.frontend.source.Span;
import basil.frontend.syntax.basil.tree.Expression;
import basil.frontend.syntax.basil.tree.Infix;
import basil.frontend.syntax.basil.tree.Name;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses expressions, and decides where a line continues. */
final class ExpressionParser {
    /** Parses a closure from its keyword on. */
    interface ClosureRule {
        Expression closure();
    }

    private static final int MOST_ITEMS = 200_000;

    private static final int NOT_LEVEL = 3;
    private static final int NEGATION_LEVEL = 8;

    private final TokenCursor cursor;
    private final Nesting nesting;
    private final ClosureRule closures;
    private final BitWords bitWords;
    private int openBrackets;
    private int openWiths;

    ExpressionParser(TokenCursor cursor, Nesting nesting, ClosureRule closures) {
        this.closures = closures;
        this.cursor = cursor;
        this.nesting = nesting;
        this.bitWords = new BitWords(cursor);
    }

    BitWords bitWords() {
        return bitWords;
    }

    /** Inside {@code WITH}, a dot at the start of a line starts a statement. */
    void enterWith() {
        openWiths++;
    }

    void leaveWith() {
        openWiths--;
    }

    /** In the block of a closure, line breaks end statements again. Gives what {@link #leaveBlock} needs. */
    int enterBlock() {
        int outer = openBrackets;
        openBrackets = 0;
        return outer;
    }

    void leaveBlock(int outer) {
        openBrackets = outer;
    }

    Expression expression() {
        return binary(1);
    }

    /** An expression that opens a block. After an error the block is still parsed, so the error stays the only one. */
    Expression header() {
        int start = cursor.position();
        Span span = cursor.peek().span();
        try {
            return expression();
        } catch (SyntaxError reported) {
            cursor.recover(start - 1);
            return new Expression.Missing(span);
        }
    }

    List<Expression> expressionList() {
        List<Expression> list = new ArrayList<>();
        do {
            list.add(expression());
        } while (takeComma());
        return list;
    }

    boolean takeComma() {
        joinLines();
        boolean found = cursor.take(COMMA);
        if (found) {
            cursor.take(NEWLINE);
        }
        return found;
    }

    /** The rest of an expression whose first operand has been parsed. */
    Expression continuing(Expression left) {
        return operators(left, 1);
    }

    static @Nullable Infix infixOf(TokenKind kind) {
        return switch (kind) {
            case OR -> Infix.OR;
            case AND -> Infix.AND;
            case EQUAL, EQUAL_EQUAL -> Infix.EQUAL;
            case NOT_EQUAL -> Infix.NOT_EQUAL;
            case LESS -> Infix.LESS;
            case LESS_EQUAL -> Infix.LESS_OR_EQUAL;
            case GREATER -> Infix.GREATER;
            case GREATER_EQUAL -> Infix.GREATER_OR_EQUAL;
            case PLUS -> Infix.ADD;
            case MINUS -> Infix.SUBTRACT;
            case STAR -> Infix.MULTIPLY;
            case SLASH -> Infix.DIVIDE;
            case BACKSLASH -> Infix.QUOTIENT;
            case MOD -> Infix.REMAINDER;
            case CARET -> Infix.POWER;
            default -> null;
        };
    }

    /** The operator of {@code +=} or one of its kin; otherwise null. */
    static @Nullable Infix updateOf(TokenKind kind) {
        return switch (kind) {
            case PLUS_EQUAL -> Infix.ADD;
            case MINUS_EQUAL -> Infix.SUBTRACT;
            case STAR_EQUAL -> Infix.MULTIPLY;
            case SLASH_EQUAL -> Infix.DIVIDE;
            default -> null;
        };
    }

    private static int levelOf(Infix operator) {
        return switch (operator) {
            case OR -> 1;
            case AND -> 2;
            case EQUAL, NOT_EQUAL -> 4;
            case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL -> 5;
            case ADD, SUBTRACT, BOR, BXOR -> 6;
            case MULTIPLY, DIVIDE, QUOTIENT, REMAINDER, BAND, SHL, SHR -> 7;
            case POWER -> 9;
        };
    }

    private Expression binary(int lowestLevel) {
        nesting.enter(cursor.peek().span());
        try {
            return operators(unary(lowestLevel), lowestLevel);
        } finally {
            nesting.leave();
        }
    }

    private Expression operators(Expression first, int lowestLevel) {
        Expression left = first;
        int lastLevel = 0;
        Span lastOperand = null;
        while (true) {
            joinLines();
            if (cursor.at(TokenKind.ARROW)) {
                throw cursor.fail(Problem.FOREIGN.at(
                        cursor.peek().span(), "=> here", "compare with >=, and write a function as FUNC(x) => value"));
            }

            Infix operator = cursor.at(TokenKind.NAME)
                    ? bitWords.afterOperand(openBrackets > 0)
                    : infixOf(cursor.peek().kind());
            if (operator == null || levelOf(operator) < lowestLevel) {
                return left;
            }
            Span span = cursor.next().span();
            cursor.take(NEWLINE);
            Span start = cursor.peek().span();
            Expression right = binary(levelOf(operator) + 1);
            Span operand = cursor.spanFrom(start);
            if (operator.isComparison() && levelOf(operator) == lastLevel && lastOperand != null && !isTruth(right)) {
                cursor.report(Problem.CHAINED_COMPARISON.at(
                        span,
                        "... " + left.span().to(lastOperand).text(),
                        lastOperand.to(operand).text()));
            }
            left = new Expression.Binary(operator, left, right, span);
            lastLevel = levelOf(operator);
            lastOperand = operand;
        }
    }

    private static boolean isTruth(Expression expression) {
        return expression instanceof Expression.Literal literal && literal.value() instanceof Boolean;
    }

    private Expression unary(int lowestLevel) {
        if (openBrackets > 0) {
            cursor.take(NEWLINE);
        }
        Span start = cursor.peek().span();
        if (cursor.take(NOT)) {
            return new Expression.Not(binary(Math.max(NOT_LEVEL, lowestLevel)), cursor.spanFrom(start));
        } else if (cursor.take(MINUS)) {
            return new Expression.Negation(binary(Math.max(NEGATION_LEVEL, lowestLevel)), cursor.spanFrom(start));
        }
        return postfix();
    }

    /** An operand with its calls, indices and members. */
    Expression postfix() {
        Span start = cursor.peek().span();
        Expression target = primary();
        while (true) {
            joinLines();
            if (cursor.at(LEFT_PAREN)) {
                target = new Expression.Call(target, arguments(), cursor.spanFrom(start));
            } else if (cursor.take(LEFT_BRACKET)) {
                target = new Expression.Item(target, enclosed(RIGHT_BRACKET, "']'"), cursor.spanFrom(start));
            } else if (cursor.take(DOT)) {
                if (!cursor.peek().isWord()) {
                    throw cursor.expected("a member's name");
                }
                target = new Expression.Member(target, cursor.next().name(), cursor.spanFrom(start));
            } else {
                return target;
            }
        }
    }

    private Expression primary() {
        Token token = cursor.peek();
        Span span = token.span();
        return switch (token.kind()) {
            case NUMBER, STRING -> new Expression.Literal(cursor.next().value(), span);
            case TRUE, FALSE -> new Expression.Literal(cursor.next().is(TRUE), span);
            case NULL -> new Expression.Literal(null, cursor.next().span());
            case NAME -> new Expression.Reference(cursor.next().name());
            case DOT -> new Expression.WithSubject(span);
            case STRING_HEAD -> interpolation();
            case LEFT_PAREN -> parenthesized();
            case LEFT_BRACKET -> {
                cursor.next();
                yield new Expression.ListLiteral(items(RIGHT_BRACKET, "']'"), cursor.spanFrom(span));
            }
            case LEFT_BRACE -> dictionary();
            case NEW -> {
                cursor.next();
                yield construction(span, cursor.expectName("a type's name"));
            }
            case FUNC, FUNCTION, SUB -> {
                if (!cursor.peek(1).is(LEFT_PAREN)) {
                    throw cursor.expected("an expression");
                }
                yield closures.closure();
            }
            case CLASS -> {
                cursor.next();
                yield new Expression.ClassInstance(parenthesized(), cursor.spanFrom(span));
            }
            case EVAL -> {
                cursor.next();
                yield new Expression.Eval(parenthesized(), cursor.spanFrom(span));
            }
            default -> throw cursor.expected("an expression");
        };
    }

    /** {@code Type [(arguments)]}. */
    Expression construction(Span start, Name type) {
        return new Expression.New(type, cursor.at(LEFT_PAREN) ? arguments() : List.of(), cursor.spanFrom(start));
    }

    /** {@code Type} or {@code Outer.Inner}, where no member can follow. After {@code NEW} the binder tells them apart. */
    Name typeName() {
        Name type = cursor.expectName("a type's name");
        while (cursor.take(TokenKind.DOT)) {
            if (!cursor.peek().isWord()) {
                throw cursor.expected("the name of a nested class");
            }
            Name inner = cursor.next().name();
            type = new Name(type.text() + "." + inner.text(), type.span().to(inner.span()));
        }
        return type;
    }

    List<Expression> arguments() {
        cursor.expect(LEFT_PAREN, "'('");
        return items(RIGHT_PAREN, "')'");
    }

    private Expression parenthesized() {
        cursor.expect(LEFT_PAREN, "'('");
        return enclosed(RIGHT_PAREN, "')'");
    }

    private Expression enclosed(TokenKind closer, String description) {
        openBrackets++;
        try {
            Expression inner = expression();
            cursor.expect(closer, description);
            return inner;
        } finally {
            openBrackets--;
        }
    }

    private List<Expression> items(TokenKind closer, String description) {
        List<Expression> items = new ArrayList<>();
        openBrackets++;
        try {
            cursor.take(NEWLINE);
            while (!cursor.take(closer)) {
                items.add(expression());
                endItem(items.size(), closer, description);
            }
            return items;
        } finally {
            openBrackets--;
        }
    }

    private Expression dictionary() {
        Span start = cursor.next().span();
        List<Expression> keys = new ArrayList<>();
        List<Expression> values = new ArrayList<>();
        openBrackets++;
        try {
            cursor.take(NEWLINE);
            while (!cursor.take(RIGHT_BRACE)) {
                if (cursor.peek().kind().isKeyword()
                        && cursor.peek(1).is(COLON)
                        && !cursor.at(TRUE)
                        && !cursor.at(TokenKind.FALSE)
                        && !cursor.at(TokenKind.NULL)) {
                    Span word = cursor.peek().span();
                    throw cursor.fail(Problem.FOREIGN.at(word, "keys without quotes", "write \"" + word.text() + "\""));
                }
                keys.add(expression());
                cursor.expect(COLON, "':' after the key");
                values.add(expression());
                endItem(keys.size(), RIGHT_BRACE, "'}'");
            }
            return new Expression.DictLiteral(keys, values, cursor.spanFrom(start));
        } finally {
            openBrackets--;
        }
    }

    private void endItem(int count, TokenKind closer, String description) {
        if (count > MOST_ITEMS) {
            throw cursor.fail(Problem.TOO_MANY_ITEMS.at(cursor.peek().span(), MOST_ITEMS));
        } else if (!takeComma() && !cursor.at(closer)) {
            throw cursor.expected("',' or " + description);
        }
    }

    private Expression interpolation() {
        Span start = cursor.peek().span();
        List<Expression> parts = new ArrayList<>();
        while (true) {
            Token text = cursor.next();
            parts.add(new Expression.Literal(text.value(), text.span()));
            if (text.is(STRING_TAIL)) {
                return new Expression.Interpolation(parts, cursor.spanFrom(start));
            }
            parts.add(expression());
            if (!cursor.at(STRING_MIDDLE) && !cursor.at(STRING_TAIL)) {
                throw cursor.expected("'}'");
            }
        }
    }

    /** After an operand, steps over a line break that does not end the expression. */
    private void joinLines() {
        if (!cursor.at(NEWLINE)) {
            return;
        }
        boolean joins = switch (cursor.peek(1).kind()) {
            case PLUS, MINUS, STAR, SLASH, COMMA -> true;
            case DOT -> openWiths == 0;
            default -> false;
        };
        if (joins || openBrackets > 0) {
            cursor.next();
        }
    }
}
