package basil.frontend.syntax.basil;

import static basil.frontend.syntax.basil.TokenKind.CASE;
import static basil.frontend.syntax.basil.TokenKind.CATCH;
import static basil.frontend.syntax.basil.TokenKind.COMMA;
import static basil.frontend.syntax.basil.TokenKind.DO;
import static basil.frontend.syntax.basil.TokenKind.EACH;
import static basil.frontend.syntax.basil.TokenKind.ELSE;
import static basil.frontend.syntax.basil.TokenKind.EQUAL;
import static basil.frontend.syntax.basil.TokenKind.FINALLY;
import static basil.frontend.syntax.basil.TokenKind.FOREACH;
import static basil.frontend.syntax.basil.TokenKind.IN;
import static basil.frontend.syntax.basil.TokenKind.IS;
import static basil.frontend.syntax.basil.TokenKind.LEFT_BRACE;
import static basil.frontend.syntax.basil.TokenKind.LEFT_PAREN;
import static basil.frontend.syntax.basil.TokenKind.NAME;
import static basil.frontend.syntax.basil.TokenKind.NEWLINE;
import static basil.frontend.syntax.basil.TokenKind.STEP;
import static basil.frontend.syntax.basil.TokenKind.TO;
import static basil.frontend.syntax.basil.TokenKind.WHILE;

import basil.frontend.source.Problem;
import basil.frontend.source.Span;
import basil.frontend.syntax.basil.tree.Expression;
import basil.frontend.syntax.basil.tree.Infix;
import basil.frontend.syntax.basil.tree.Name;
import basil.frontend.syntax.basil.tree.Statement;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Parses loops, {@code SELECT CASE}, {@code TRY} and {@code WITH}. */
final class ControlParser {
    private static final Set<Closer> TRY_CLAUSES = Set.of(Closer.CATCH, Closer.FINALLY, Closer.END_TRY);

    private final TokenCursor cursor;
    private final ExpressionParser expressions;
    private final Blocks blocks;

    ControlParser(TokenCursor cursor, ExpressionParser expressions, Blocks blocks) {
        this.cursor = cursor;
        this.expressions = expressions;
        this.blocks = blocks;
    }

    Statement whileLoop() {
        Span span = cursor.next().span();
        Expression condition = expressions.header();
        if (cursor.at(DO) && cursor.peek(1).is(NEWLINE)) {
            cursor.report(Problem.FOREIGN.at(cursor.next().span(), "WHILE ... DO", "leave out DO"));
        }
        List<Statement> body = blocks.takeOpener()
                ? blocks.delimited("WHILE", Closer.END_WHILE)
                : blocks.closedBy(
                        Set.of(Closer.END_WHILE, Closer.WEND, Closer.END), span, "WHILE", "END WHILE or WEND");
        return new Statement.Loop(Statement.LoopKind.WHILE, condition, body, null, span);
    }

    Statement doLoop() {
        Span span = cursor.next().span();
        Expression before = loopCondition();
        List<Statement> body = blocks.until(Set.of(Closer.LOOP));
        boolean closed = blocks.close(Set.of(Closer.LOOP), span, "DO", "LOOP");
        return new Statement.Loop(Statement.LoopKind.DO, before, body, closed ? loopCondition() : null, span);
    }

    private @Nullable Expression loopCondition() {
        if (cursor.takeWord("UNTIL")) {
            Expression condition = expressions.header();
            return new Expression.Not(condition, condition.span());
        }
        return cursor.take(WHILE) ? expressions.header() : null;
    }

    Statement forLoop() {
        int start = cursor.position();
        Token keyword = cursor.next();
        Span span = keyword.span();
        try {
            if (keyword.is(FOREACH) || cursor.take(EACH)) {
                Name first = cursor.expectName("the loop's variable");
                Name key = cursor.take(COMMA) ? first : null;
                Name variable = key == null ? first : secondName(key);
                cursor.expect(IN, "IN");
                Expression source = expressions.expression();
                if (cursor.at(TO)) {
                    throw rangeAfterIn(variable, cursor.peek().span());
                }
                return new Statement.ForEach(
                        key, variable, source, forBody(first, key == null ? null : variable, span), span);
            }
            Name counter = cursor.expectName("the loop's counter");
            if (cursor.at(IN)) {
                Span in = cursor.next().span();
                expressions.expression();
                throw cursor.at(TO)
                        ? rangeAfterIn(counter, in)
                        : cursor.fail(Problem.FOREIGN.at(
                                in,
                                "FOR ... IN",
                                "write FOR EACH " + counter.text() + " IN, or count with FOR " + counter.text()
                                        + " = first TO last"));
            }
            cursor.expect(EQUAL, "'='");
            Expression first = expressions.expression();
            cursor.expect(TO, "TO");
            Expression limit = expressions.expression();
            Expression step = cursor.take(STEP) ? expressions.expression() : new Expression.Literal(1L, span);
            return new Statement.For(counter, first, limit, step, forBody(counter, null, span), span);
        } catch (SyntaxError inHeader) {
            cursor.recover(start);
            return new Statement.Loop(Statement.LoopKind.FOR, null, forBody(null, null, span), null, span);
        }
    }

    private Name secondName(Name first) {
        Name second = cursor.expectName("the loop's second variable");
        if (second.text().equals(first.text())) {
            cursor.report(Problem.DUPLICATE.at(
                    second.span(), "loop variable", second.text(), first.span().line()));
        }
        return second;
    }

    private SyntaxError rangeAfterIn(Name counter, Span span) {
        return cursor.fail(
                Problem.FOREIGN.at(span, "range after IN", "write FOR " + counter.text() + " = first TO last"));
    }

    /** {@code NEXT} may name either variable of a loop that has two. */
    private List<Statement> forBody(@Nullable Name variable, @Nullable Name second, Span opener) {
        List<Statement> body = blocks.until(Set.of(Closer.NEXT));
        if (blocks.close(Set.of(Closer.NEXT), opener, "FOR", "NEXT") && cursor.at(NAME)) {
            Name closing = cursor.next().name();
            boolean namesSecond = second != null && closing.folded().equals(second.folded());
            if (variable != null && !namesSecond && !closing.folded().equals(variable.folded())) {
                cursor.report(Problem.MISMATCHED_CLOSER.at(
                        closing.span(), "NEXT " + closing.text(), "FOR " + variable.text(), opener.line()));
            }
            if (cursor.at(COMMA)) {
                cursor.report(
                        Problem.FOREIGN.at(cursor.peek().span(), "NEXT for several loops", "give each FOR its own"));
            }
        }
        return body;
    }

    Statement select() {
        Span span = cursor.next().span();
        if (!cursor.take(CASE)) {
            cursor.complain("CASE");
        }
        Expression subject = expressions.header();
        boolean braces = cursor.takeAfterSeparators(LEFT_BRACE);
        Set<Closer> ends = braces ? Set.of(Closer.BRACE) : Set.of(Closer.END, Closer.END_SELECT);
        Set<Closer> clauses = EnumSet.of(Closer.CASE);
        clauses.addAll(ends);
        cursor.skipSeparators();
        if (!clauses.contains(blocks.closer())) {
            cursor.report(Problem.EXPECTED.at(
                    cursor.peek().span(), "CASE", cursor.peek().describe()));
            blocks.until(clauses);
        }
        List<Statement.Case> cases = new ArrayList<>();
        boolean hasElse = false;
        while (cursor.at(CASE)) {
            Span caseSpan = cursor.next().span();
            boolean isElse = cursor.take(ELSE);
            if (isElse && hasElse) {
                cursor.report(Problem.REPEATED_CLAUSE.at(caseSpan, "SELECT CASE", "CASE ELSE"));
            }
            hasElse |= isElse;
            cases.add(new Statement.Case(isElse ? List.of() : alternatives(), blocks.until(clauses), caseSpan));
        }
        blocks.close(ends, span, "SELECT CASE", braces ? "}" : "END SELECT");
        return new Statement.Select(subject, cases, span);
    }

    private List<List<Statement.Test>> alternatives() {
        List<List<Statement.Test>> alternatives = new ArrayList<>();
        do {
            alternatives.add(alternative());
        } while (expressions.takeComma());
        return alternatives;
    }

    private List<Statement.Test> alternative() {
        if (cursor.take(IS)) {
            Infix comparison = ExpressionParser.infixOf(cursor.peek().kind());
            if (comparison != null && comparison.isComparison()) {
                cursor.next();
                return List.of(new Statement.Test(comparison, expressions.header()));
            }
            cursor.complain("a comparison such as '<' after IS");
        }
        Expression first = expressions.header();
        if (cursor.take(TO)) {
            return List.of(
                    new Statement.Test(Infix.GREATER_OR_EQUAL, first),
                    new Statement.Test(Infix.LESS_OR_EQUAL, expressions.header()));
        }
        return List.of(new Statement.Test(Infix.EQUAL, first));
    }

    Statement tryStatement() {
        Span span = cursor.next().span();
        List<Statement> body = blocks.until(TRY_CLAUSES);
        Statement.Catch handler = null;
        List<Statement> cleanup = null;
        while (cursor.at(CATCH) || cursor.at(FINALLY)) {
            Token clause = cursor.next();
            if (clause.is(CATCH) ? handler != null : cleanup != null) {
                cursor.report(Problem.REPEATED_CLAUSE.at(
                        clause.span(), "TRY", clause.kind().name()));
            }
            if (clause.is(CATCH)) {
                if (cursor.at(LEFT_PAREN)) {
                    cursor.complain("a name without parentheses");
                }
                Name variable = cursor.at(NAME) ? cursor.next().name() : null;
                handler = new Statement.Catch(variable, blocks.until(TRY_CLAUSES), clause.span());
            } else {
                cleanup = blocks.until(TRY_CLAUSES);
            }
        }
        if (blocks.close(Set.of(Closer.END_TRY), span, "TRY", "END TRY") && handler == null && cleanup == null) {
            cursor.report(Problem.UNCLOSED.at(span, "TRY", "CATCH or FINALLY"));
        }
        return new Statement.Try(body, handler, cleanup, span);
    }

    Statement with() {
        Span span = cursor.next().span();
        expressions.enterWith();
        Expression subject = expressions.header();
        List<Statement> body = cursor.take(LEFT_BRACE)
                ? blocks.delimited("WITH", Closer.END_WITH)
                : blocks.closedBy(Set.of(Closer.END_WITH), span, "WITH", "END WITH");
        expressions.leaveWith();
        return new Statement.With(subject, body, span);
    }
}
