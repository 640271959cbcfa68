package basil.frontend.source;

import basil.runtime.value.Spelling;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Drops the diagnostics that only follow from another. A line that could not be read keeps one error, and since it may
 * have defined any name on it, those names are not reported as unknown elsewhere.
 */
final class Cascades {
    private static final Set<Problem> UNREADABLE = EnumSet.of(
            Problem.UNEXPECTED_CHARACTER,
            Problem.CURLY_QUOTE,
            Problem.UNTERMINATED_STRING,
            Problem.UNTERMINATED_INTERPOLATION,
            Problem.MALFORMED_NUMBER,
            Problem.EXPECTED,
            Problem.KEYWORD_AS_NAME,
            Problem.BAD_STRING_WIDTH,
            Problem.UNKNOWN_STATEMENT,
            Problem.FOREIGN);
    private static final Set<Problem> UNKNOWN_NAME = EnumSet.of(
            Problem.UNKNOWN_FUNCTION,
            Problem.UNKNOWN_TYPE,
            Problem.UNKNOWN_LABEL,
            Problem.NEVER_ASSIGNED_CONTAINER,
            Problem.NEVER_ASSIGNED);

    /** A line number or a folded word, in one file. */
    private record InFile(String file, Object what) {}

    private final Map<InFile, Diagnostic> causeOfLine = new HashMap<>();
    private final Map<InFile, Diagnostic> misusedKeywords = new HashMap<>();
    private final Set<InFile> doubtfulNames = new HashSet<>();

    private Cascades() {}

    /** {@code diagnostics} are in source order. */
    static List<Diagnostic> removeFrom(List<Diagnostic> diagnostics) {
        Cascades cascades = new Cascades();
        for (Diagnostic diagnostic : diagnostics) {
            if (diagnostic.severity() == Severity.ERROR && UNREADABLE.contains(diagnostic.problem())) {
                cascades.addCause(diagnostic);
            }
        }
        List<Diagnostic> kept = new ArrayList<>();
        for (Diagnostic diagnostic : diagnostics) {
            if (cascades.causeOfLine.isEmpty() || !cascades.follows(diagnostic)) {
                kept.add(diagnostic);
            }
        }
        return kept;
    }

    private void addCause(Diagnostic cause) {
        Span span = cause.span();
        if (cause.problem() == Problem.KEYWORD_AS_NAME) {
            misusedKeywords.putIfAbsent(word(span, span.text()), cause);
        }
        if (causeOfLine.putIfAbsent(line(span), cause) == null) {
            String text = span.source().text().substring(span.lineStart(), span.lineEnd());
            for (String name : text.split("[^\\p{L}\\p{M}\\p{N}_$%&@]+", -1)) {
                doubtfulNames.add(word(span, name));
            }
        }
    }

    private boolean follows(Diagnostic diagnostic) {
        Span span = diagnostic.span();
        InFile word = word(span, span.text());
        return !diagnostic.equals(causeOfLine.getOrDefault(line(span), diagnostic))
                || !diagnostic.equals(misusedKeywords.getOrDefault(word, diagnostic))
                || (UNKNOWN_NAME.contains(diagnostic.problem()) && doubtfulNames.contains(word));
    }

    private static InFile line(Span span) {
        return new InFile(span.source().name(), span.line());
    }

    private static InFile word(Span span, String text) {
        return new InFile(span.source().name(), Spelling.fold(text));
    }
}
