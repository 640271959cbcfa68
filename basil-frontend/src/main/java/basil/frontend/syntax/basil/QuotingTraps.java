package basil.frontend.syntax.basil;

import basil.frontend.source.Diagnostic;
import basil.frontend.source.Problem;
import basil.frontend.source.Source;
import basil.frontend.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Recognises quotes and backslashes that mean something else in Basil than their writer is likely to think. */
final class QuotingTraps {
    private QuotingTraps() {}

    /** The warning for the backslash at {@code offset}, in the string that starts at {@code opening}; null if it is fine. */
    static @Nullable Diagnostic ofEscape(Source source, int opening, int offset) {
        String text = source.text();
        int escaped = text.codePointAt(offset + 1);
        Span span = new Span(source, offset, offset + 1 + Character.charCount(escaped));
        int control = "ntr".indexOf(escaped);
        if (control >= 0) {
            return followsDrive(text, opening, offset)
                    ? Problem.UNKNOWN_ESCAPE.at(
                            span,
                            span.text(),
                            List.of("a line break", "a tab", "a carriage return")
                                    .get(control))
                    : null;
        }
        // Other languages escape a single quote and a brace too, and mean the character alone.
        return "\"\\#}{'".indexOf(escaped) >= 0
                ? null
                : Problem.UNKNOWN_ESCAPE.at(span, escaped == '\n' ? "\\ at a line's end" : span.text(), "no escape");
    }

    /** As in {@code "C:\temp"}, but not in {@code "A:\tYes"}. */
    private static boolean followsDrive(String text, int opening, int offset) {
        return offset == opening + 3
                && "CDcd".indexOf(text.charAt(opening + 1)) >= 0
                && text.charAt(opening + 2) == ':'
                && offset + 2 < text.length()
                && Character.isLowerCase(text.charAt(offset + 2));
    }

    /** Whether a comment that starts with a single quote stands where a value could, and has a closing quote. */
    static boolean isMeantAsText(TokenKind before, String comment) {
        boolean awaitsValue = switch (before) {
            case PRINT, PRINTLN, RETURN, RAISE, CASE, LEFT_PAREN, LEFT_BRACKET, LEFT_BRACE, COMMA -> true;
            default -> ExpressionParser.infixOf(before) != null;
        };
        int closing = comment.indexOf('\'', 1);
        if (!awaitsValue || closing < 0) {
            return false;
        }
        String rest = comment.substring(closing + 1).strip();
        boolean goesOnAsCode = rest.isEmpty() || ")]},+:;".indexOf(rest.charAt(0)) >= 0;
        return goesOnAsCode || (comment.charAt(1) != ' ' && comment.charAt(closing + 1) == ' ');
    }
}
