package basil.frontend.syntax.smallbasic;

import basil.frontend.source.Problem;
import basil.frontend.source.Span;
import basil.frontend.syntax.smallbasic.Expression.Name;
import basil.frontend.syntax.smallbasic.Statement.Arm;
import basil.runtime.dialect.smallbasic.value.Numerals;
import java.util.ArrayList;
import java.util.List;

/** Conditionals, loops, {@code TRY} and jumps. Each method starts after its keyword, which is at {@code start}. */
final class ControlParser {
    private final Parser parser;
    /** How many one-line {@code IF}s around this place could still take an {@code ELSE}. */
    private int awaitingElse;

    ControlParser(Parser parser) {
        this.parser = parser;
    }

    Statement conditional(Span start) {
        Cursor cursor = parser.cursor;
        Expression condition = condition(start);
        boolean hasThen = cursor.accept("THEN") || cursor.accept("DO") || cursor.at("GOTO") || cursor.at("GOSUB");
        if (!cursor.atEnd()) {
            if (!hasThen) {
                throw cursor.expected("THEN");
            }
            return inline(condition, start);
        }
        List<Arm> arms = new ArrayList<>(List.of(new Arm(List.of(condition), parser.blocks.block("IF"), start)));
        while (parser.blocks.accept("ELSEIF")
                || (cursor.peek(1).is("IF") && cursor.accept("ELSE") && cursor.accept("IF"))) {
            Expression next = condition(start);
            if (!cursor.accept("THEN")) {
                cursor.accept("DO");
            }
            arms.add(new Arm(List.of(next), parser.blocks.block("IF"), next.span()));
        }
        if (parser.blocks.accept("ELSE")) {
            arms.add(new Arm(List.of(), parser.blocks.block("IF"), start));
        }
        parser.blocks.close("ENDIF", "IF", start);
        return new Statement.If(arms, start);
    }

    /** Where a line has fewer {@code ELSE}s than {@code IF}s, the outer ones get them. */
    private Statement inline(Expression condition, Span start) {
        awaitingElse++;
        List<Arm> arms = new ArrayList<>(List.of(new Arm(List.of(condition), branch(), start)));
        awaitingElse--;
        if (parser.cursor.at("ELSE") && (awaitingElse == 0 || elsesLeft() > awaitingElse)) {
            parser.cursor.next();
            arms.add(new Arm(List.of(), branch(), start));
        }
        parser.blocks.accept("ENDIF");
        return new Statement.If(arms, start);
    }

    private int elsesLeft() {
        int count = 0;
        for (int ahead = 0; !parser.cursor.peek(ahead).endsLine(); ahead++) {
            count += parser.cursor.peek(ahead).is("ELSE") ? 1 : 0;
        }
        return count;
    }

    private List<Statement> branch() {
        Token first = parser.cursor.peek();
        List<Statement> body = new ArrayList<>();
        if (first.kind() == Token.Kind.NUMBER) {
            body.add(new Statement.Jump(false, null, List.of(label()), first.span()));
        }
        body.addAll(parser.blocks.restOfLine(""));
        return body;
    }

    Statement select(Span start) {
        parser.cursor.accept("CASE");
        Expression subject = condition(start);
        List<Statement> early = parser.blocks.block("SELECT");
        early.removeIf(statement -> statement instanceof Statement.Label);
        if (!early.isEmpty()) {
            parser.cursor.report(Problem.EXPECTED.at(early.get(0).span(), "CASE", "a statement"));
        }
        List<Arm> arms = new ArrayList<>();
        while (parser.blocks.accept("CASE")) {
            Span span = parser.cursor.peek().span();
            List<Expression> tests = parser.cursor.accept("ELSE")
                    ? List.of()
                    : parser.blocks.head(parser.expressions::list, List.of(subject));
            arms.add(new Arm(tests, parser.blocks.block("SELECT"), span));
        }
        parser.blocks.close("END SELECT", "SELECT", start);
        return new Statement.Select(subject, arms, start);
    }

    Statement attempt(Span start) {
        List<Statement> body = parser.blocks.block("TRY");
        List<Arm> arms = new ArrayList<>();
        while (parser.blocks.accept("CATCH")) {
            Span span = parser.cursor.peek().span();
            List<Expression> tests = parser.cursor.atEnd() ? List.of() : List.of(condition(span));
            if (!tests.isEmpty() && tests.get(0) instanceof Name variable) {
                parser.assigned(variable);
            }
            arms.add(new Arm(tests, parser.blocks.block("TRY"), span));
        }
        parser.blocks.close("END TRY", "TRY", start);
        return new Statement.Try(body, arms, start);
    }

    Statement forLoop(Span start) {
        List<Expression> head = parser.blocks.head(() -> forHead(start), List.of());
        List<Statement> body = loopBody("FOR", "NEXT", start);
        if (head.isEmpty()) {
            return new Statement.Loop(true, new Expression.Literal(0L, start), body, start);
        }
        return head.size() == 2
                ? new Statement.ForIn(head.get(0), head.get(1), body, start)
                : new Statement.For(head.get(0), head.get(1), head.get(2), head.get(3), body, start);
    }

    /** The element and its source, or the counter with its first value, limit and step. */
    private List<Expression> forHead(Span start) {
        Cursor cursor = parser.cursor;
        Expression counter = parser.expressions.target();
        if (cursor.accept("IN")) {
            return List.of(counter, parser.expressions.expression());
        } else if (!cursor.accept("=")) {
            throw cursor.expected("= or IN");
        }
        Expression first = parser.expressions.expression();
        cursor.expect("TO");
        Expression limit = parser.expressions.expression();
        return List.of(
                counter,
                first,
                limit,
                cursor.accept("STEP") ? parser.expressions.expression() : new Expression.Literal(1L, start));
    }

    Statement whileLoop(Span start) {
        Expression condition = condition(start);
        return new Statement.Loop(true, condition, loopBody("WHILE", "WEND", start), start);
    }

    Statement repeat(Span start) {
        List<Statement> body = parser.blocks.block("REPEAT");
        boolean isClosed = parser.blocks.close("UNTIL", "REPEAT", start);
        return new Statement.Loop(
                false,
                isClosed && !parser.cursor.atEnd() ? condition(start) : new Expression.Literal(0L, start),
                body,
                start);
    }

    private List<Statement> loopBody(String opener, String closer, Span start) {
        if ((parser.cursor.accept("DO") || parser.cursor.accept("THEN")) && !parser.cursor.atEnd()) {
            List<Statement> body = parser.blocks.restOfLine(opener);
            parser.blocks.accept(closer);
            return body;
        }
        List<Statement> body = parser.blocks.block(opener);
        if (parser.blocks.close(closer, opener, start)) {
            parser.cursor.skipStatement();
        }
        return body;
    }

    Statement on(Span start) {
        Expression selector = parser.expressions.expression();
        boolean returns = parser.cursor.accept("GOSUB");
        if (!returns && !parser.cursor.accept("GOTO")) {
            throw parser.cursor.expected("GOTO or GOSUB");
        }
        List<Name> labels = new ArrayList<>();
        do {
            labels.add(label());
        } while (parser.cursor.accept(","));
        return new Statement.Jump(returns, selector, labels, start);
    }

    Statement exit(Span start) {
        Cursor cursor = parser.cursor;
        if (!cursor.atEnd() && !cursor.peek().isIn(List.of("FOR", "LOOP", "SUB", "FUNC"))) {
            throw cursor.expected("FOR, LOOP, SUB or FUNC");
        }
        return new Statement.Exit(cursor.atEnd() ? "" : cursor.next().text(), cursor.from(start));
    }

    /** A label that is jumped to. */
    Name label() {
        if (parser.cursor.peek().kind() == Token.Kind.NUMBER) {
            parser.outline.lineReferences.add(parser.cursor.peek().span());
        }
        return labelName();
    }

    Name labelName() {
        Token token = parser.cursor.peek();
        if (token.kind() != Token.Kind.NUMBER && token.kind() != Token.Kind.WORD) {
            throw parser.cursor.expected("a label or a line number");
        }
        parser.cursor.next();
        return new Name(
                token.kind() == Token.Kind.NUMBER ? Numerals.value(token.text()).toString() : token.text(),
                token.span());
    }

    private Expression condition(Span start) {
        return parser.blocks.head(parser.expressions::expression, new Expression.Literal(0L, start));
    }
}
