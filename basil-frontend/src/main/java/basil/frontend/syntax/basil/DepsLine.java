package basil.frontend.syntax.basil;

import basil.frontend.source.Diagnostics;
import basil.frontend.source.Problem;
import basil.frontend.source.Span;
import basil.frontend.syntax.basil.tree.Statement;
import basil.runtime.libraries.Coordinate;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the coordinates on a {@code #DEPS} line. */
final class DepsLine {
    static final String MARK = "#DEPS";

    /** A comma also stands inside a range of versions, so there it does not end the word. */
    private static final Pattern WORD = Pattern.compile("(?:[\\[(][^\\s\\])]*[\\])](?:,(?=[\\[(]))?|[^\\s,;])+");

    private static final Pattern COMMENT = Pattern.compile("(?i)('|#|//).*|REM");

    private DepsLine() {}

    /** None unless every word is a coordinate. Prose in small letters, as in {@code #deps follow}, gets no warning. */
    static List<Statement> read(Span line, Diagnostics diagnostics) {
        List<Statement> libraries = new ArrayList<>();
        Span wrong = null;
        Matcher word = WORD.matcher(line.source().text()).region(line.start() + MARK.length(), line.end());
        while (wrong == null && word.find() && !COMMENT.matcher(word.group()).matches()) {
            Span span = new Span(line.source(), word.start(), word.end());
            Coordinate coordinate = Coordinate.parse(word.group());
            if (coordinate == null) {
                wrong = span;
            } else {
                libraries.add(new Statement.Dependency(coordinate, span));
            }
        }
        if (wrong == null && !libraries.isEmpty()) {
            return libraries;
        } else if (line.text().startsWith(MARK)
                || (wrong != null && wrong.text().contains(":"))) {
            diagnostics.report(
                    wrong == null
                            ? Problem.DEPS_COMMENT.at(line, "it names nothing")
                            : Problem.DEPS_COMMENT.at(wrong, wrong.text() + " is no coordinate"));
        }
        return List.of();
    }
}
