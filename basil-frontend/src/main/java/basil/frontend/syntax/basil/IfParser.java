package basil.frontend.syntax.basil;

import static basil.frontend.syntax.basil.TokenKind.BEGIN;
import static basil.frontend.syntax.basil.TokenKind.COLON;
import static basil.frontend.syntax.basil.TokenKind.ELSE;
import static basil.frontend.syntax.basil.TokenKind.END_OF_FILE;
import static basil.frontend.syntax.basil.TokenKind.IF;
import static basil.frontend.syntax.basil.TokenKind.LEFT_BRACE;
import static basil.frontend.syntax.basil.TokenKind.THEN;

import basil.frontend.source.Problem;
import basil.frontend.source.Span;
import basil.frontend.syntax.basil.tree.Expression;
import basil.frontend.syntax.basil.tree.Statement;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Parses the four forms of {@code IF}. */
final class IfParser {
    private static final Set<Closer> CLAUSES = Set.of(Closer.ELSE, Closer.ELSEIF, Closer.END_IF);
    private static final Set<Closer> BEGIN_CLAUSES = beginClauses();

    private final TokenCursor cursor;
    private final ExpressionParser expressions;
    private final Blocks blocks;
    private final BitSet oneStatement;
    private final BitSet unclosed = new BitSet();

    /** {@code oneStatement} holds the token positions of the multi-line IFs that govern just the next statement. */
    IfParser(TokenCursor cursor, ExpressionParser expressions, Blocks blocks, BitSet oneStatement) {
        this.cursor = cursor;
        this.expressions = expressions;
        this.blocks = blocks;
        this.oneStatement = oneStatement;
    }

    /** The token positions of the IFs that were read as blocks and found no {@code END IF}. */
    BitSet unclosed() {
        return unclosed;
    }

    /** Parses from {@code IF} or {@code ELSEIF}. */
    Statement ifStatement() {
        int position = cursor.position();
        Span span = cursor.next().span();
        Expression condition = expressions.header();
        if (cursor.takeAfterSeparators(LEFT_BRACE)) {
            return withOptionalElse(condition, blocks.delimited("IF", Closer.END_IF), span);
        }
        expectThen(condition);
        if (blocks.takeOpener()) {
            return cursor.previous().is(BEGIN)
                    ? beginForm(condition, span)
                    : withOptionalElse(condition, blocks.delimited("IF", Closer.END_IF), span);
        } else if (cursor.countSeparators() > 0 && !oneStatement.get(position)) {
            return blockForm(condition, span, position);
        } else if (cursor.countSeparators() > 0) {
            if (!(condition instanceof Expression.Missing)) {
                cursor.report(Problem.IF_WITHOUT_END.at(span));
            }
            cursor.skipSeparators();
        }
        return withOptionalElse(condition, single(), span);
    }

    private void expectThen(Expression condition) {
        if (!cursor.take(THEN) && !(condition instanceof Expression.Missing)) {
            cursor.complain("THEN");
            cursor.recover(cursor.position() - 1);
            cursor.take(THEN);
        }
    }

    private Statement blockForm(Expression first, Span span, int position) {
        List<Statement.Arm> arms = new ArrayList<>();
        arms.add(new Statement.Arm(first, blocks.until(CLAUSES)));
        while (takeElseIf()) {
            Expression condition = expressions.header();
            expectThen(condition);
            arms.add(new Statement.Arm(condition, blocks.until(CLAUSES)));
        }
        List<Statement> otherwise = cursor.take(ELSE) ? blocks.until(Set.of(Closer.END_IF)) : List.of();
        if (!blocks.close(Set.of(Closer.END_IF), span, "IF", "END IF")) {
            unclosed.set(position);
        }
        return new Statement.If(arms, otherwise, span);
    }

    private boolean takeElseIf() {
        int length = blocks.closer() == Closer.ELSEIF
                ? 1
                : cursor.at(ELSE) && cursor.peek(1).is(IF) ? 2 : 0;
        cursor.skip(length);
        return length > 0;
    }

    /** An {@code ELSE} inside the block shares its {@code END}, even when it has a {@code BEGIN} of its own. */
    private Statement beginForm(Expression first, Span span) {
        Span begin = cursor.previous().span();
        List<Statement.Arm> arms = new ArrayList<>();
        arms.add(new Statement.Arm(first, blocks.until(BEGIN_CLAUSES)));
        while (blocks.closer() == Closer.ELSEIF) {
            cursor.next();
            Expression condition = expressions.header();
            expectThen(condition);
            cursor.takeAfterSeparators(BEGIN);
            arms.add(new Statement.Arm(condition, blocks.until(BEGIN_CLAUSES)));
        }
        if (cursor.take(ELSE)) {
            cursor.takeAfterSeparators(BEGIN);
            List<Statement> otherwise = blocks.until(Closer.ANY_END);
            blocks.closeBegin(begin, "IF", Closer.END_IF);
            return new Statement.If(arms, otherwise, span);
        }
        blocks.closeBegin(begin, "IF", Closer.END_IF);
        return new Statement.If(arms, optionalElse(), span);
    }

    private Statement withOptionalElse(Expression condition, List<Statement> body, Span span) {
        return new Statement.If(List.of(new Statement.Arm(condition, body)), optionalElse(), span);
    }

    /** The {@code ELSE} of a finished IF. One that starts a line belongs to an open IF block around it, if any. */
    private List<Statement> optionalElse() {
        int separators = cursor.countSeparators();
        cursor.skip(separators);
        Closer closer = blocks.closer();
        boolean isElse = closer == Closer.ELSE || closer == Closer.ELSEIF;
        if (!isElse || (cursor.startsLine() && blocks.innermostAccepts(closer))) {
            cursor.skip(-separators);
            return List.of();
        } else if (closer == Closer.ELSEIF) {
            return List.of(ifStatement());
        }
        cursor.next();
        cursor.skipSeparators();
        return single();
    }

    /** The one statement of an arm. Other BASICs would also give it the rest of the line. */
    private List<Statement> single() {
        List<Statement> arm = blocks.single();
        int separators = cursor.countSeparators();
        boolean sharesLine = separators > 0 && !arm.isEmpty() && !showsItsEnd(arm.get(0));
        for (int i = 0; i < separators; i++) {
            sharesLine &=
                    cursor.peek(i).is(COLON) || cursor.peek(i).span().text().equals(";");
        }
        cursor.skip(separators);
        if (sharesLine && blocks.closer() == Closer.NONE && !cursor.at(END_OF_FILE)) {
            cursor.report(Problem.AFTER_ONE_LINE_IF.at(cursor.peek().span()));
        }
        cursor.skip(-separators);
        return arm;
    }

    /** Nobody means a statement after a block or a jump as part of the same arm. */
    private static boolean showsItsEnd(Statement statement) {
        return (statement instanceof Statement.Group
                        && !statement.span().text().equalsIgnoreCase("DIM")
                        && !statement.span().text().equalsIgnoreCase("CONST"))
                || statement instanceof Statement.Return
                || statement instanceof Statement.ReturnTo
                || statement instanceof Statement.Goto
                || statement instanceof Statement.ExitLoop
                || statement instanceof Statement.ExitFunction
                || statement instanceof Statement.Break
                || statement instanceof Statement.Continue
                || statement instanceof Statement.Raise
                || statement instanceof Statement.Exit
                || statement instanceof Statement.Stop;
    }

    private static Set<Closer> beginClauses() {
        Set<Closer> closers = EnumSet.copyOf(Closer.ANY_END);
        closers.addAll(CLAUSES);
        return closers;
    }
}
