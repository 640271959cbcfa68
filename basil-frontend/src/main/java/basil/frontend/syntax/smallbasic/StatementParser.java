package basil.frontend.syntax.smallbasic;

import basil.frontend.source.Problem;
import basil.frontend.source.Span;
import basil.frontend.syntax.smallbasic.Expression.Name;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Tells the kinds of statement apart, and parses assignments and calls. */
final class StatementParser {
    private static final Set<String> ASSIGNERS = Vocabulary.words("= << += -= *= /= \\= ^= %= &= |=");
    private final Parser parser;

    StatementParser(Parser parser) {
        this.parser = parser;
    }

    /** Adds what one statement amounts to, which may be nothing or several. */
    void statement(List<Statement> body) {
        Cursor cursor = parser.cursor;
        Token first = cursor.peek();
        if (isAssignment() || cursor.accept("LET")) {
            body.add(assignment());
            return;
        } else if (first.kind() != Token.Kind.WORD) {
            throw cursor.expected("a statement");
        }
        parser.outline.commands.add(first.text());
        if (first.is("UNIT PATH")
                || ((first.isIn(Vocabulary.RESERVED) || first.isIn(Vocabulary.CONTEXTUAL))
                        && !(cursor.peek(1).is(".") && first.isIn(Vocabulary.CONTEXTUAL)))) {
            keyword(cursor.next(), body);
        } else if (first.is("PEN") && (cursor.peek(1).is("ON") || cursor.peek(1).is("OFF"))) {
            cursor.skipStatement();
        } else {
            body.add(call());
        }
    }

    boolean isAssignment() {
        Cursor cursor = parser.cursor;
        Token first = cursor.peek();
        if (first.is("(") || first.is("[")) {
            return cursor.peek(cursor.past(0)).is("=");
        } else if (first.isIn(Vocabulary.RESERVED)) {
            return cursor.peek(1).is("=");
        }
        int ahead = 1;
        while (cursor.peek(ahead).is(".")
                || cursor.peek(ahead).is("(")
                || cursor.peek(ahead).is("[")) {
            ahead = cursor.peek(ahead).is(".") ? ahead + 2 : cursor.past(ahead);
        }
        return first.kind() == Token.Kind.WORD && (cursor.peek(ahead).isIn(ASSIGNERS) || isStepping(ahead));
    }

    private boolean isStepping(int ahead) {
        Token sign = parser.cursor.peek(ahead);
        return (sign.is("+") || sign.is("-"))
                && parser.cursor.peek(ahead + 1).is(sign.text())
                && parser.cursor.peek(ahead + 2).endsStatement();
    }

    private void keyword(Token keyword, List<Statement> body) {
        Cursor cursor = parser.cursor;
        DeclarationParser declarations = parser.declarations;
        Span start = keyword.span();
        switch (keyword.text()) {
            case "SUB", "FUNC", "DEF" -> declarations.routine(keyword);
            case "DECLARE", "UNIT" -> cursor.skipStatement();
            case "LOCAL" -> declarations.local(body);
            case "CONST" -> declarations.constants(body);
            case "DIM", "REDIM" -> declarations.dim(keyword.is("REDIM"), body);
            case "IMPORT" -> declarations.imports();
            case "EXPORT" -> declarations.exports(body);
            case "UNIT PATH" -> declarations.unitPath(cursor.next().text());
            case "OPTION" -> declarations.option(start, body);
            case "DATA" -> parser.transfers.data();
            case "PRINT", "LOGPRINT", "SPRINT" -> parser.transfers.print(keyword, body);
            case "ERASE" -> {
                do {
                    body.add(new Statement.Assign(
                            parser.expressions.target(), new Expression.Literal(0L, start), false, start));
                } while (cursor.accept(","));
            }
            default -> body.add(single(keyword));
        }
    }

    private Statement single(Token keyword) {
        Cursor cursor = parser.cursor;
        ControlParser control = parser.control;
        Span start = keyword.span();
        return switch (keyword.text()) {
            case "IF" -> control.conditional(start);
            case "SELECT" -> control.select(start);
            case "TRY" -> control.attempt(start);
            case "FOR" -> control.forLoop(start);
            case "WHILE" -> control.whileLoop(start);
            case "REPEAT" -> control.repeat(start);
            case "ON" -> control.on(start);
            case "EXIT" -> control.exit(start);
            case "GOTO", "GOSUB" -> new Statement.Jump(keyword.is("GOSUB"), null, List.of(control.label()), start);
            case "RETURN" -> new Statement.Return(cursor.atEnd() ? null : parser.expressions.expression(), start);
            case "END", "STOP" -> new Statement.Stop(cursor.atEnd() ? null : parser.expressions.expression(), start);
            case "THROW" -> new Statement.Throw(arguments(), start);
            case "LABEL" -> parser.declarations.label();
            case "INCLUDE" -> parser.declarations.include();
            case "RESTORE" -> new Statement.Restore(cursor.atEnd() ? null : control.label(), start);
            case "INPUT", "LINEINPUT", "LINPUT", "SINPUT", "READ" -> parser.transfers.input(keyword.text(), start);
            case "OPEN" -> parser.transfers.open(start);
            case "LINE" -> cursor.accept("INPUT") ? parser.transfers.input("LINEINPUT", start) : draw(keyword);
            case "PSET", "RECT", "CIRCLE", "ARC", "DRAWPOLY", "PAINT" -> draw(keyword);
            default -> throw cursor.fail(Problem.EXPECTED.at(start, "a statement", keyword.describe()));
        };
    }

    private Statement assignment() {
        Cursor cursor = parser.cursor;
        Span start = cursor.peek().span();
        if (cursor.at("(") || cursor.at("[")) {
            String closer = cursor.next().is("(") ? ")" : "]";
            List<Expression> targets = new ArrayList<>();
            do {
                targets.add(parser.expressions.target());
            } while (cursor.accept(","));
            cursor.expect(closer);
            cursor.expect("=");
            return new Statement.Unpack(targets, parser.expressions.expression(), start);
        }
        Expression target = parser.expressions.target();
        if (isStepping(0)) {
            cursor.next();
            return new Statement.Update(target, cursor.next().text(), new Expression.Literal(1L, start), start);
        } else if (!cursor.peek().isIn(ASSIGNERS)) {
            throw cursor.expected("=");
        }
        String operator = cursor.next().text();
        Expression value = parser.expressions.expression();
        return switch (operator) {
            case "=" -> new Statement.Assign(target, value, false, start);
            case "<<" -> new Statement.Call(new Name("<<", start), List.of(target, value), null, start);
            default ->
                new Statement.Update(target, ExpressionParser.operatorOf(operator.substring(0, 1)), value, start);
        };
    }

    private Statement call() {
        Cursor cursor = parser.cursor;
        Name name = parser.expressions.name();
        Expression target = name;
        while (cursor.at(".")
                || ((cursor.at("(") || cursor.at("["))
                        && cursor.peek(cursor.past(0)).is("."))) {
            target = cursor.accept(".") ? parser.expressions.member(target) : parser.expressions.index(target);
        }
        List<Expression> arguments = arguments();
        Span span = cursor.from(name.span());
        if (name.key().equals("SOUND") && cursor.accept("BG")) {
            if (arguments.size() == 2) {
                arguments.add(new Expression.Literal(100L, span));
            }
            arguments.add(new Expression.Literal(1L, span));
        } else if (name.key().equals("DEFINEKEY")) {
            parser.outline.referenced.addAll(parser.outline.passed);
        }
        return new Statement.Call(
                target,
                arguments,
                cursor.at("USE") ? parser.declarations.use(cursor.next().span()) : null,
                span);
    }

    /** The arguments of a statement, with or without brackets around them all. */
    private List<Expression> arguments() {
        Cursor cursor = parser.cursor;
        boolean isBracketed = acceptsBrackets();
        List<Expression> arguments = new ArrayList<>();
        if (isBracketed ? !cursor.at(")") : !cursor.atEnd() && !cursor.at("USE")) {
            do {
                arguments.add(parser.expressions.argument());
            } while (cursor.accept(",") || cursor.accept(";"));
        }
        if (isBracketed) {
            cursor.expect(")");
        }
        return arguments;
    }

    private boolean acceptsBrackets() {
        Cursor cursor = parser.cursor;
        Token after = cursor.peek(cursor.past(0));
        return (after.endsStatement() || after.isIn(List.of("USE", "COLOR", "FILLED", "BG"))) && cursor.accept("(");
    }

    private Statement draw(Token keyword) {
        Cursor cursor = parser.cursor;
        boolean isBracketed = acceptsBrackets();
        List<Expression> arguments = new ArrayList<>();
        Set<Integer> steps = new HashSet<>();
        Expression color = null;
        boolean isFilled = false;
        do {
            if (cursor.accept("FILLED")) {
                isFilled = true;
            } else if (cursor.accept("COLOR")) {
                color = parser.expressions.expression();
            } else {
                if (cursor.accept("STEP")) {
                    steps.add(arguments.size());
                }
                arguments.add(parser.expressions.expression());
            }
            isBracketed = isBracketed && !cursor.accept(")");
        } while (cursor.accept(",") || cursor.peek().isIn(List.of("STEP", "COLOR", "FILLED")));
        return new Statement.Draw(keyword.text(), arguments, steps, color, isFilled, keyword.span());
    }
}
