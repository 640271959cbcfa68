package basil.frontend;

import basil.frontend.bind.Dialect;
import basil.frontend.bind.Goal;
import basil.frontend.source.Diagnostics;
import basil.frontend.source.Problem;
import basil.frontend.source.Source;
import basil.frontend.source.SourceReader;
import basil.frontend.source.Span;
import basil.runtime.catalogue.Catalogue;
import basil.runtime.value.Spelling;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The dialect that a source is read as.
 *
 * @param reason completes "is read as X because"; empty for Basil where nothing suggests otherwise
 * @param isGuess whether it was detected from the text, and so may be wrong
 */
public record DialectChoice(String name, String reason, boolean isGuess) {
    private static final String NUMBERED = "classic";

    /** For a text without line numbers, in the order of preference. */
    private static final List<String> UNNUMBERED = List.of("smallbasic", Catalogue.BASIL, NUMBERED, "tele");

    /** {@code asked} is the dialect that the user named, if any. */
    public static DialectChoice of(
            Source source, @Nullable String asked, Catalogue basil, SourceReader reader, Diagnostics diagnostics) {
        if (asked != null) {
            return new DialectChoice(asked, "--dialect says so", false);
        } else if (source.name().endsWith(".basil")) {
            return new DialectChoice(Catalogue.BASIL, "", false);
        }
        DialectChoice declared = declaredIn(source, diagnostics);
        if (declared != null) {
            return declared;
        } else if (!Spelling.fold(source.name()).endsWith(".BAS") && !source.hasLineNumbers()) {
            return new DialectChoice(Catalogue.BASIL, "", false);
        }
        return detect(source, basil, reader);
    }

    /** The line for {@code basil check}, or to follow an error in a file whose dialect was guessed. */
    public String note(Source source) {
        return source.name() + ": note: read as " + name + " because " + reason
                + (isGuess ? "; --dialect chooses another" : "") + "\n";
    }

    private static @Nullable DialectChoice declaredIn(Source source, Diagnostics diagnostics) {
        int line = source.text().startsWith("#!") ? Math.min(2, source.lineCount()) : 1;
        String first = source.text().substring(source.lineStart(line), source.lineEnd(line));
        // Loading the regular expressions would slow the start of every script.
        if (!Spelling.fold(first).contains("DIALECT")) {
            return null;
        }
        Matcher comment = Pattern.compile("(?i)\\h*\\d*\\h*(?:REM|')\\h*dialect\\h*:\\h*(\\w+)")
                .matcher(first);
        if (!comment.lookingAt()) {
            return null;
        }
        String name = comment.group(1).toLowerCase(Locale.ROOT);
        if (Dialects.NAMES.contains(name)) {
            return new DialectChoice(name, "its first line says so", false);
        }
        Span span =
                new Span(source, source.lineStart(line) + comment.start(1), source.lineStart(line) + comment.end(1));
        diagnostics.report(Problem.UNKNOWN_DIALECT.at(span, comment.group(1), String.join(", ", Dialects.NAMES)));
        return null;
    }

    /** A numbered text is never judged by what compiles: a lenient dialect would hide a classic program's errors. */
    private static DialectChoice detect(Source source, Catalogue basil, SourceReader reader) {
        for (String name : Dialects.NAMES) {
            String clue = Dialects.named(name).clueIn(source);
            if (clue != null) {
                return new DialectChoice(name, "it uses " + clue, true);
            }
        }
        if (source.text().indexOf(0) >= 0) {
            return new DialectChoice(NUMBERED, "", false);
        } else if (source.hasLineNumbers()) {
            return new DialectChoice(NUMBERED, "its lines are numbered", true);
        }
        String best = Catalogue.BASIL;
        int fewest = Integer.MAX_VALUE;
        for (String name : UNNUMBERED) {
            if (fewest > 0) {
                Dialect dialect = Dialects.named(name);
                Diagnostics trial = new Diagnostics();
                try {
                    dialect.bind(source, Goal.PROGRAM, dialect.catalogue(basil), reader, trial);
                } catch (StackOverflowError tooLong) {
                    continue;
                }
                best = trial.errorCount() < fewest ? name : best;
                fewest = Math.min(fewest, trial.errorCount());
            }
        }
        String fit = fewest == 0 ? "is valid in that dialect" : "has the fewest errors in that dialect";
        return new DialectChoice(best, "it has no line numbers and " + fit, true);
    }
}
