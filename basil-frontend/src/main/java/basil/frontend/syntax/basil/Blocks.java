package basil.frontend.syntax.basil;

import static basil.frontend.syntax.basil.TokenKind.BEGIN;
import static basil.frontend.syntax.basil.TokenKind.COLON;
import static basil.frontend.syntax.basil.TokenKind.END_OF_FILE;
import static basil.frontend.syntax.basil.TokenKind.EQUAL;
import static basil.frontend.syntax.basil.TokenKind.LEFT_BRACE;
import static basil.frontend.syntax.basil.TokenKind.NAME;
import static basil.frontend.syntax.basil.TokenKind.THEN;

import basil.frontend.source.Problem;
import basil.frontend.source.Span;
import basil.frontend.tree.Statement;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Parses statement lists, tracks which blocks are open, and matches closers to them. */
final class Blocks {
    /** Parses one statement. */
    interface StatementRule {
        Statement statement();
    }

    private final TokenCursor cursor;
    private final StatementRule rule;
    private final Set<String> jumpTargets;

    /** For each closer, how many open blocks accept it. */
    private final Map<Closer, Integer> awaited = new EnumMap<>(Closer.class);

    private Set<Closer> innermost = Set.of();

    Blocks(TokenCursor cursor, StatementRule rule, Set<String> jumpTargets) {
        this.cursor = cursor;
        this.rule = rule;
        this.jumpTargets = jumpTargets;
    }

    /** Statements up to one of {@code closers}, a closer of some outer block, or the end of the file. */
    List<Statement> until(Set<Closer> closers) {
        Set<Closer> outer = innermost;
        innermost = closers;
        await(closers, 1);
        List<Statement> statements = new ArrayList<>();
        for (cursor.skipSeparators(); !cursor.at(END_OF_FILE); cursor.skipSeparators()) {
            Closer closer = closer();
            if (closer == Closer.NONE) {
                statements.add(recovering());
            } else if (isAwaited(closer)) {
                break;
            } else {
                skipStray(closer);
            }
        }
        await(closers, -1);
        innermost = outer;
        return statements;
    }

    /** The one statement that a single-line form governs. */
    List<Statement> single() {
        if (cursor.at(END_OF_FILE) || closer() != Closer.NONE) {
            throw cursor.expected("a statement");
        }
        return List.of(rule.statement());
    }

    /** The rest of a block whose opening brace or {@code BEGIN} has just been taken. */
    List<Statement> delimited(String construct, Closer matching) {
        Token opener = cursor.previous();
        if (opener.is(LEFT_BRACE)) {
            return closedBy(Set.of(Closer.BRACE), opener.span(), "{", "}");
        }
        List<Statement> body = until(Closer.ANY_END);
        closeBegin(opener.span(), construct, matching);
        return body;
    }

    /** Takes the {@code END} of a {@code BEGIN}. Any suffix will do, but the wrong one gets a warning. */
    void closeBegin(Span begin, String construct, Closer matching) {
        Closer closer = closer();
        Span span = cursor.peek().span();
        if (close(Closer.ANY_END, begin, "BEGIN", "END")
                && closer != matching
                && closer != Closer.END
                && closer != Closer.END_BLOCK) {
            cursor.report(
                    Problem.MISMATCHED_CLOSER.at(cursor.spanFrom(span), closer.spelling(), construct, begin.line()));
        }
    }

    List<Statement> closedBy(Set<Closer> closers, Span opener, String construct, String expected) {
        List<Statement> body = until(closers);
        close(closers, opener, construct, expected);
        return body;
    }

    /** Takes one of {@code closers}, or reports the block as unclosed. */
    boolean close(Set<Closer> closers, Span opener, String construct, String expected) {
        Closer closer = closer();
        if (closers.contains(closer)) {
            closer.take(cursor);
            return true;
        }
        cursor.report(Problem.UNCLOSED.at(opener, construct, expected));
        return false;
    }

    /** Takes a brace or {@code BEGIN}, which may stand on the next line. */
    boolean takeOpener() {
        return cursor.takeAfterSeparators(BEGIN) || cursor.takeAfterSeparators(LEFT_BRACE);
    }

    boolean innermostAccepts(Closer closer) {
        return innermost.contains(closer);
    }

    /** The closer that comes next. {@code Loop:} is a label if something jumps to it or no DO is open. */
    Closer closer() {
        Closer closer = Closer.at(cursor);
        boolean isLabel = closer != Closer.NONE
                && cursor.at(NAME)
                && cursor.peek(1).is(COLON)
                && (!isAwaited(closer)
                        || jumpTargets.contains(cursor.peek().name().folded()));
        return isLabel ? Closer.NONE : closer;
    }

    private Statement recovering() {
        int start = cursor.position();
        Span span = cursor.peek().span();
        try {
            return rule.statement();
        } catch (SyntaxError reported) {
            cursor.recover(start);
            cursor.take(THEN);
            return new Statement.Group(List.of(), span);
        }
    }

    private void skipStray(Closer closer) {
        int start = cursor.position();
        Span span = cursor.peek().span();
        closer.take(cursor);
        if (closer == Closer.END && cursor.at(EQUAL)) {
            cursor.report(Problem.KEYWORD_AS_NAME.at(span, "END"));
        } else if (closer == Closer.END) {
            cursor.report(Problem.STRAY_END.at(span));
        } else {
            cursor.report(Problem.STRAY.at(cursor.spanFrom(span), closer.spelling(), closer.opener()));
        }
        cursor.recover(start);
        cursor.take(THEN);
    }

    private boolean isAwaited(Closer closer) {
        return awaited.getOrDefault(closer, 0) > 0;
    }

    private void await(Set<Closer> closers, int change) {
        for (Closer closer : closers) {
            awaited.put(closer, awaited.getOrDefault(closer, 0) + change);
        }
    }
}
