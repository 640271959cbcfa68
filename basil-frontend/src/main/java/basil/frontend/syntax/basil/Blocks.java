package basil.frontend.syntax.basil;

import static basil.frontend.syntax.basil.TokenKind.BEGIN;
import static basil.frontend.syntax.basil.TokenKind.COLON;
import static basil.frontend.syntax.basil.TokenKind.END_OF_FILE;
import static basil.frontend.syntax.basil.TokenKind.EQUAL;
import static basil.frontend.syntax.basil.TokenKind.LEFT_BRACE;
import static basil.frontend.syntax.basil.TokenKind.NAME;
import static basil.frontend.syntax.basil.TokenKind.THEN;

import basil.frontend.source.Diagnostic;
import basil.frontend.source.Problem;
import basil.frontend.source.Span;
import basil.frontend.syntax.basil.tree.Statement;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Parses statement lists, tracks which blocks are open, and matches closers to them. */
final class Blocks {
    /** Parses one statement. */
    interface StatementRule {
        Statement statement();
    }

    private final TokenCursor cursor;
    private final StatementRule rule;
    private final ForeignSyntax foreignSyntax;
    private final Set<String> jumpTargets;

    /** For each closer, how many open blocks accept it. */
    private final Map<Closer, Integer> awaited = new EnumMap<>(Closer.class);

    private Set<Closer> innermost = Set.of();

    /** The last closer that fitted nothing in the latest statement list. It may have been meant to end that list. */
    private @Nullable Diagnostic stray;

    private boolean wasClosed;

    Blocks(TokenCursor cursor, StatementRule rule, ForeignSyntax foreignSyntax, Set<String> jumpTargets) {
        this.foreignSyntax = foreignSyntax;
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
        Diagnostic lastStray = null;
        for (cursor.skipSeparators(); !cursor.at(END_OF_FILE); cursor.skipSeparators()) {
            foreignSyntax.skipLineNumber();
            Closer closer = closer();
            if (closer == Closer.NONE) {
                statements.add(recovering());
            } else if (isAwaited(closer)) {
                break;
            } else {
                Diagnostic reported = skipStray(closer);
                lastStray = closer.isClause() || reported.problem() == Problem.KEYWORD_AS_NAME ? lastStray : reported;
            }
        }
        stray = lastStray;
        await(closers, -1);
        innermost = outer;
        return statements;
    }

    /** The one statement that a single-line form governs. */
    List<Statement> single() {
        if (closer() == Closer.END && !cursor.startsLine()) {
            skipStray(Closer.END);
            return List.of();
        } else if (cursor.at(END_OF_FILE) || closer() != Closer.NONE) {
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
        wasClosed = closers.contains(closer);
        if (wasClosed) {
            closer.take(cursor);
        } else if (stray != null) {
            cursor.withdraw(stray);
            Span found = stray.span();
            cursor.report(Problem.WRONG_CLOSER.at(found, construct, opener.line(), expected, found.text()));
        } else {
            cursor.noteIfAtEnd();
            cursor.report(Problem.UNCLOSED.at(opener, construct, expected));
        }
        return wasClosed;
    }

    /** Whether the block that was parsed last found its closer. */
    boolean wasClosed() {
        return wasClosed;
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

    private Diagnostic skipStray(Closer closer) {
        int start = cursor.position();
        Span span = cursor.peek().span();
        closer.take(cursor);
        Diagnostic diagnostic;
        if (closer != Closer.END) {
            diagnostic = Problem.STRAY.at(cursor.spanFrom(span), closer.spelling(), closer.opener());
        } else if (cursor.at(EQUAL)) {
            diagnostic = Problem.KEYWORD_AS_NAME.at(span, "END");
        } else if (cursor.peek().isWord() && !cursor.endsStatement(0)) {
            Span both = span.to(cursor.peek().span());
            diagnostic = Problem.STRAY.at(both, both.text(), "a block to close");
        } else {
            diagnostic = Problem.STRAY_END.at(span);
        }
        cursor.report(diagnostic);
        cursor.recover(start);
        cursor.take(THEN);
        return diagnostic;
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
