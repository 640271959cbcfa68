package basil.frontend.syntax.smallbasic;

import basil.frontend.source.Problem;
import basil.frontend.source.Span;
import basil.frontend.syntax.smallbasic.Expression.Name;
import basil.runtime.dialect.smallbasic.value.Numerals;
import basil.runtime.value.Spelling;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Expressions. The operators of one level bind equally and from left to right, as they do in SmallBASIC itself. */
final class ExpressionParser {
    /** Loosest first. The unary operators bind tighter than all of them. */
    private static final List<Set<String>> LEVELS = List.of(
            Vocabulary.words("AND && OR || BAND & BOR | XOR EQV IMP NAND NOR XNOR LSHIFT RSHIFT"),
            Vocabulary.words("= == <> != < > <= =< >= => IN LIKE"),
            Vocabulary.words("+ -"),
            Vocabulary.words("* / \\ % MOD MDL"),
            Vocabulary.words("^"));

    private static final Set<String> UNARY = Vocabulary.words("+ - ~ ! NOT");
    private static final Set<String> AFTER_ELEMENT = Vocabulary.words(", ; ]");
    private static final Map<String, String> SYNONYMS = Map.of(
            "&&", "AND", "||", "OR", "&", "BAND", "|", "BOR", "==", "=", "!=", "<>", "=<", "<=", "=>", ">=", "%", "MOD",
            "!", "NOT");

    private final Parser parser;

    ExpressionParser(Parser parser) {
        this.parser = parser;
    }

    static String operatorOf(String spelling) {
        return SYNONYMS.getOrDefault(spelling, spelling);
    }

    Expression expression() {
        return binary(0);
    }

    /** An argument, before which a file's {@code #} means nothing. */
    Expression argument() {
        parser.cursor.accept("#");
        Expression argument = expression();
        Name root = argument.root();
        if (root != null
                && !(argument instanceof Expression.Index index
                        && !index.arguments().isEmpty())) {
            parser.outline.passed.add(root.key());
        }
        return argument;
    }

    List<Expression> list() {
        List<Expression> items = new ArrayList<>();
        do {
            items.add(expression());
        } while (parser.cursor.accept(","));
        return items;
    }

    /** A variable, an element or a member that is assigned. */
    Expression target() {
        return parser.assigned(postfix(name()));
    }

    Name name() {
        Name name = parser.cursor.name("a name");
        parser.routine.mentioned.add(name.key());
        return name;
    }

    /** What follows a dot, which may be any word. */
    Expression member(Expression target) {
        Cursor cursor = parser.cursor;
        if (cursor.peek().kind() != Token.Kind.WORD) {
            throw cursor.expected("the name of a member");
        }
        Token word = cursor.next();
        parser.routine.mentioned.add(Outline.INDIRECT_CALL);
        return new Expression.Member(target, new Name(word.text(), word.span()), cursor.from(target.span()));
    }

    Expression index(Expression target) {
        Cursor cursor = parser.cursor;
        boolean isRound = cursor.next().is("(");
        String closer = isRound ? ")" : "]";
        List<Expression> arguments = new ArrayList<>();
        if (!cursor.at(closer)) {
            do {
                arguments.add(argument());
            } while (cursor.accept(","));
        }
        cursor.expect(closer);
        return new Expression.Index(target, arguments, isRound, cursor.from(target.span()));
    }

    private Expression binary(int level) {
        if (level == LEVELS.size()) {
            return unary();
        }
        Expression left = binary(level + 1);
        while (parser.cursor.peek().isIn(LEVELS.get(level))) {
            String operator = operatorOf(parser.cursor.next().text());
            Expression right = binary(level + 1);
            left = new Expression.Binary(operator, left, right, left.span().to(right.span()));
        }
        return left;
    }

    private Expression unary() {
        if (!parser.cursor.peek().isIn(UNARY)) {
            return primary();
        }
        Token operator = parser.cursor.next();
        Expression operand = unary();
        Span span = operator.span().to(operand.span());
        if (operator.is("-")
                && operand instanceof Expression.Literal literal
                && literal.value() instanceof Number number) {
            return new Expression.Literal(
                    number instanceof Long whole ? (Object) (-whole) : (Object) (-number.doubleValue()), span);
        }
        return operator.is("+") ? operand : new Expression.Unary(operatorOf(operator.text()), operand, span);
    }

    private Expression primary() {
        Cursor cursor = parser.cursor;
        Token token = cursor.peek();
        if (token.kind() == Token.Kind.NUMBER || token.kind() == Token.Kind.STRING) {
            cursor.next();
            return new Expression.Literal(
                    token.kind() == Token.Kind.STRING ? token.text() : Numerals.value(token.text()), token.span());
        } else if (cursor.accept("(")) {
            Expression inner = expression();
            cursor.expect(")");
            // The operator keeps a variable in brackets from being passed by reference.
            return inner.root() == null ? inner : new Expression.Unary("(", inner, cursor.from(token.span()));
        } else if (cursor.accept("[")) {
            return postfix(array(token.span()));
        } else if (cursor.accept("{")) {
            return map(token.span());
        } else if (cursor.accept("@")) {
            Expression target = postfix(name());
            parser.outline.referenced.add(Objects.requireNonNull(target.root()).key());
            return new Expression.Reference(target, cursor.from(token.span()));
        } else if (token.is("IF") && cursor.peek(1).is("(")) {
            return index(new Name("IFF", cursor.next().span()));
        } else if (token.kind() != Token.Kind.WORD || token.isIn(Vocabulary.RESERVED)) {
            throw cursor.expected("a value");
        }
        return postfix(name());
    }

    private Expression postfix(Expression start) {
        Cursor cursor = parser.cursor;
        Expression result = start;
        while (cursor.at("(") || cursor.at("[") || cursor.at(".")) {
            result = cursor.accept(".") ? member(result) : index(result);
        }
        return result;
    }

    private Expression array(Span start) {
        Cursor cursor = parser.cursor;
        List<List<Expression>> rows = new ArrayList<>();
        Expression zero = new Expression.Literal(0L, start);
        int width = 0;
        cursor.skipLineEnds();
        if (!cursor.at("]")) {
            do {
                List<Expression> row = new ArrayList<>();
                do {
                    cursor.skipLineEnds();
                    row.add(cursor.peek().isIn(AFTER_ELEMENT) ? zero : element("[", "]", start));
                } while (cursor.accept(","));
                rows.add(row);
                width = Math.max(width, row.size());
            } while (cursor.accept(";"));
        }
        close("[", "]", start);
        List<Expression> elements = new ArrayList<>();
        for (List<Expression> row : rows) {
            elements.addAll(row);
            elements.addAll(Collections.nCopies(width - row.size(), zero));
        }
        return new Expression.ArrayLiteral(elements, rows.size(), cursor.from(start));
    }

    private Expression map(Span start) {
        Cursor cursor = parser.cursor;
        List<String> keys = new ArrayList<>();
        List<Expression> values = new ArrayList<>();
        do {
            cursor.skipLineEnds();
            if (cursor.peek().kind() == Token.Kind.SYMBOL || cursor.peek().endsLine()) {
                break;
            }
            Token key = cursor.next();
            keys.add(key.kind() == Token.Kind.STRING ? key.text() : key.span().text());
            parser.outline.members.add(Spelling.fold(key.text()));
            cursor.expect(":");
            cursor.skipLineEnds();
            boolean isBareKeyword = cursor.peek().isIn(Vocabulary.RESERVED)
                    && (cursor.peek(1).is(",") || cursor.peek(1).is("}"));
            Span word = cursor.peek().span();
            values.add(
                    isBareKeyword
                            ? new Expression.Literal(cursor.next().span().text(), word)
                            : element("{", "}", start));
        } while (cursor.accept(","));
        close("{", "}", start);
        return new Expression.MapLiteral(keys, values, cursor.from(start));
    }

    private Expression element(String opener, String closer, Span start) {
        if (parser.cursor.peek().kind() == Token.Kind.FILE_END) {
            close(opener, closer, start);
        }
        Expression element = expression();
        parser.cursor.skipLineEnds();
        return element;
    }

    private void close(String opener, String closer, Span start) {
        Cursor cursor = parser.cursor;
        if (!cursor.at(closer) && (cursor.startsLine() || cursor.peek().endsLine())) {
            throw cursor.fail(Problem.UNCLOSED.at(start, opener, closer));
        }
        cursor.expect(closer);
    }
}
