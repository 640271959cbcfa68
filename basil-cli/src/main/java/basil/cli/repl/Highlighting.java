package basil.cli.repl;

import basil.frontend.source.Lexeme;
import java.util.List;
import org.jline.reader.Highlighter;
import org.jline.reader.LineReader;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStringBuilder;
import org.jline.utils.AttributedStyle;

/** Colours the entry that is being typed. */
final class Highlighting implements Highlighter {
    private final Evaluator evaluator;

    Highlighting(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    @Override
    public AttributedString highlight(LineReader reader, String text) {
        // The editor counts a tab as four columns, and any other control character must not reach the terminal.
        AttributedStringBuilder styled = new AttributedStringBuilder().tabs(4);
        String shown = text.replaceAll("[\\p{Cc}&&[^\n\t]]", "?");
        int end = 0;
        for (Lexeme lexeme : text.strip().startsWith(":")
                ? List.<Lexeme>of()
                : evaluator.session().lexemes(shown)) {
            styled.append(shown.substring(end, lexeme.start()));
            styled.append(shown.substring(lexeme.start(), lexeme.end()), styleOf(lexeme.kind()));
            end = lexeme.end();
        }
        return styled.append(shown.substring(end)).toAttributedString();
    }

    private static AttributedStyle styleOf(Lexeme.Kind kind) {
        return switch (kind) {
            case KEYWORD -> AttributedStyle.BOLD.foreground(AttributedStyle.MAGENTA);
            case BUILTIN -> AttributedStyle.DEFAULT.foreground(AttributedStyle.CYAN);
            case NUMBER -> AttributedStyle.DEFAULT.foreground(AttributedStyle.YELLOW);
            case STRING -> AttributedStyle.DEFAULT.foreground(AttributedStyle.GREEN);
            case COMMENT -> AttributedStyle.DEFAULT.faint();
        };
    }
}
