package basil.frontend.syntax.basil;

import basil.frontend.source.Diagnostics;
import basil.frontend.source.Problem;
import basil.frontend.source.Source;
import basil.frontend.source.Span;
import basil.frontend.syntax.basil.tree.Name;
import basil.frontend.syntax.basil.tree.Statement;
import java.util.ArrayList;
import java.util.List;

/** Reads the {@code #USE} and {@code #DEPS} lines and warns of {@code #INCLUDE} lines, which are comments to the lexer and so lie between its tokens. */
final class UseLines {
    private static final String MARK = "#USE ";
    private static final String INCLUDE = "#INCLUDE";

    private UseLines() {}

    static List<Statement> among(List<Token> tokens, Source source, Diagnostics diagnostics) {
        String text = source.text();
        List<Statement> uses = new ArrayList<>();
        int token = 0;
        for (int at = text.indexOf('#'); at >= 0; at = text.indexOf('#', at + 1)) {
            boolean isInclude = text.regionMatches(true, at, INCLUDE, 0, INCLUDE.length());
            boolean isDeps = text.regionMatches(true, at, DepsLine.MARK, 0, DepsLine.MARK.length())
                    && Lexer.wordEnd(text, at + 1) == at + DepsLine.MARK.length();
            if (isInclude || isDeps || text.regionMatches(true, at, MARK, 0, MARK.length())) {
                while (token < tokens.size() - 1 && tokens.get(token).span().end() <= at) {
                    token++;
                }
                int line = source.lineOf(at);
                if (tokens.get(token).span().start() > at
                        && text.substring(source.lineStart(line), at).isBlank()) {
                    Span whole = new Span(source, at, source.lineEnd(line));
                    if (isInclude) {
                        warnOfInclude(whole, diagnostics);
                    } else if (isDeps) {
                        uses.addAll(DepsLine.read(whole, diagnostics));
                    } else {
                        uses.addAll(modulesIn(whole));
                    }
                }
            }
        }
        return uses;
    }

    /** Prose, as in {@code #include the totals later}, gets no warning. */
    private static void warnOfInclude(Span line, Diagnostics diagnostics) {
        String rest = line.text().substring(INCLUDE.length()).strip();
        boolean isQuoted = rest.startsWith("\"") || rest.startsWith("<");
        if (isQuoted || (rest.indexOf(' ') < 0 && rest.indexOf('.') > 0 && !rest.endsWith("."))) {
            diagnostics.report(Problem.INCLUDE_COMMENT.at(
                    line,
                    rest.startsWith("\"") ? rest : "\"" + rest.replace("<", "").replace(">", "") + "\""));
        }
    }

    /** None if the line is prose, as {@code #use this later} is. */
    private static List<Statement> modulesIn(Span line) {
        String text = line.source().text();
        List<Statement> uses = new ArrayList<>();
        int at = line.start() + MARK.length() - 1;
        do {
            int start = blanksEnd(text, at + 1, line.end());
            int end = start;
            while (end < line.end() && ", \t;".indexOf(text.charAt(end)) < 0) {
                end++;
            }
            Span span = new Span(line.source(), start, end);
            if (end > start) {
                uses.add(new Statement.Use(new Name(span.text(), span), span));
            }
            at = blanksEnd(text, end, line.end());
        } while (at < line.end() && text.charAt(at) == ',');
        return at == line.end() || text.startsWith(MARK, line.start()) ? uses : List.of();
    }

    private static int blanksEnd(String text, int from, int limit) {
        int at = from;
        while (at < limit && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        return at;
    }
}
