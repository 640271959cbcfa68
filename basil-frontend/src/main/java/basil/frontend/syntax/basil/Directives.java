package basil.frontend.syntax.basil;

import basil.frontend.source.Diagnostics;
import basil.frontend.source.Problem;
import basil.frontend.source.Source;
import basil.frontend.source.Span;
import basil.frontend.syntax.basil.tree.Statement;
import basil.runtime.value.BasilError;
import basil.runtime.value.Spelling;
import basil.runtime.web.PageHeader;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The lines that start with {@code #} at the top of a file.
 *
 * @param end the offset of the first line after them
 * @param header the statement that they amount to; null if they leave the response's header as it is
 */
record Directives(int end, boolean allowsShortTags, Statement.@Nullable ChooseHeader header) {
    private static final String NO_HEADER = "#CGI_NO_HEADER";
    private static final String DEFAULT_HEADER = "#CGI_DEFAULT_HEADER";
    private static final String SHORT_TAGS = "#CGI_SHORT_TAGS_ON";

    static Directives of(Source source, Diagnostics diagnostics) {
        String text = source.text();
        boolean allowsShortTags = false;
        Statement.ChooseHeader header = null;
        int start = 0;
        while (text.startsWith("#", start) && !text.startsWith("#{", start)) {
            Span line = new Span(source, start, source.lineEnd(source.lineOf(start)));
            String word = Spelling.fold(text.substring(start, Lexer.wordEnd(text, start + 1)));
            switch (word) {
                case SHORT_TAGS -> allowsShortTags = true;
                case NO_HEADER -> header = new Statement.ChooseHeader("", line);
                case DEFAULT_HEADER -> header = defaultHeader(line, diagnostics);
                default -> {
                    if (word.startsWith("#CGI_")) {
                        diagnostics.report(
                                Problem.UNKNOWN_DIRECTIVE.at(line, word),
                                word,
                                () -> List.of(NO_HEADER, DEFAULT_HEADER, SHORT_TAGS));
                    } else if (line.text().contains("<?")) {
                        return new Directives(start, allowsShortTags, header);
                    }
                }
            }
            start = Math.min(text.length(), line.end() + 1);
        }
        return new Directives(start, allowsShortTags, header);
    }

    private static Statement.@Nullable ChooseHeader defaultHeader(Span line, Diagnostics diagnostics) {
        Source rest = new Source("", line.text().substring(DEFAULT_HEADER.length()));
        Token literal = Lexer.tokenize(rest, new Diagnostics()).get(0);
        try {
            if (!literal.is(TokenKind.STRING)) {
                throw new BasilError("It needs the header's lines in quotes");
            }
            PageHeader.validate(literal.value().toString());
            return new Statement.ChooseHeader(literal.value().toString(), line);
        } catch (BasilError invalid) {
            diagnostics.report(Problem.BAD_HEADER.at(line, invalid.getMessage()));
            return null;
        }
    }
}
