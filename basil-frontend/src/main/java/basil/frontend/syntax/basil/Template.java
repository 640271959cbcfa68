package basil.frontend.syntax.basil;

import static basil.frontend.syntax.basil.TokenKind.CASE;
import static basil.frontend.syntax.basil.TokenKind.END;
import static basil.frontend.syntax.basil.TokenKind.END_OF_FILE;
import static basil.frontend.syntax.basil.TokenKind.EQUAL;
import static basil.frontend.syntax.basil.TokenKind.LESS;
import static basil.frontend.syntax.basil.TokenKind.NAME;
import static basil.frontend.syntax.basil.TokenKind.NEWLINE;
import static basil.frontend.syntax.basil.TokenKind.PRINT;
import static basil.frontend.syntax.basil.TokenKind.SELECT;
import static basil.frontend.syntax.basil.TokenKind.SEMICOLON;
import static basil.frontend.syntax.basil.TokenKind.STRING;

import basil.frontend.source.Diagnostics;
import basil.frontend.source.Problem;
import basil.frontend.source.Source;
import basil.frontend.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Text with Basil in tags. Its tokens are those of a plain program in which each stretch of text is a {@code PRINT}, so
 * a block may span tags and every token keeps its place in the template.
 */
final class Template {
    static final String CLOSE = "?>";

    private static final String CODE = "<?basil";
    private static final String SHORT_CODE = "<?bas";
    private static final String ECHO = "<?=";

    private final Source source;
    private final Directives directives;

    Template(Source source, Directives directives) {
        this.source = source;
        this.directives = directives;
    }

    /** The offset of the next tag, or -1. */
    int nextTag(int from) {
        for (int at = source.text().indexOf("<?", from);
                at >= 0;
                at = source.text().indexOf("<?", at + 1)) {
            if (openerAt(at) != null) {
                return at;
            }
        }
        return -1;
    }

    /**
     * Whether a text that is no valid plain program was still meant as one: it starts like one, and has tags only in
     * its strings and comments. Taking that for a template would print its source.
     */
    boolean isBrokenProgram(List<Token> plain) {
        for (Token token : plain) {
            if (token.is(LESS) && openerAt(token.span().start()) != null) {
                return false;
            }
        }
        int first = plain.get(0).is(NEWLINE) ? 1 : 0;
        return switch (plain.get(first).kind()) {
            case LET, PRINT, PRINTLN, DIM, FUNC, FUNCTION, SUB, IF, FOR, WHILE, TYPE, TRY, CLASS -> true;
            default ->
                plain.get(first).is(NAME)
                        && (plain.get(first + 1).is(EQUAL)
                                || (plain.get(first).isWord("INCLUDE")
                                        && plain.get(first + 1).is(STRING))
                                || (plain.get(first).isWord("CONST")
                                        && plain.get(first + 1).is(NAME)));
        };
    }

    List<Token> tokenize(Diagnostics diagnostics) {
        String text = source.text();
        List<Token> tokens = new ArrayList<>();
        for (int at = directives.end(); at < text.length(); ) {
            int tag = nextTag(at);
            Span literal = new Span(source, at, tag < 0 ? text.length() : tag);
            List<Token> code = new ArrayList<>();
            at = tag < 0 ? text.length() : addTag(tag, code, diagnostics);
            if (literal.end() > literal.start() && !(literal.text().isBlank() && startsCase(tokens, code))) {
                tokens.addAll(List.of(
                        new Token(PRINT, literal, "PRINT"),
                        new Token(STRING, literal, literal.text()),
                        new Token(NEWLINE, literal.after(), "")));
            }
            tokens.addAll(code);
        }
        tokens.add(new Token(END_OF_FILE, new Span(source, text.length(), text.length()), ""));
        return tokens;
    }

    /** Adds a tag's tokens and gives the offset after it. The last tag of a file need not be closed. */
    private int addTag(int start, List<Token> tokens, Diagnostics diagnostics) {
        String opener = Objects.requireNonNull(openerAt(start));
        Span opening = new Span(source, start, start + opener.length());
        int end = Lexer.tokenizeTag(source, opening.end(), this, tokens, diagnostics);
        boolean isClosed = source.text().startsWith(CLOSE, end);
        if (!isClosed && (opener.equals(ECHO) || end < source.text().length())) {
            diagnostics.report(Problem.UNCLOSED.at(opening, opener, CLOSE));
            tokens.clear();
            return end;
        }
        Span closing = new Span(source, end, isClosed ? end + CLOSE.length() : end);
        if (opener.equals(ECHO)) {
            tokens.removeIf(token -> token.is(NEWLINE));
            tokens.add(0, new Token(PRINT, opening, "PRINT"));
        }
        tokens.add(new Token(SEMICOLON, closing, ""));
        return closing.end();
    }

    /** Nothing may stand between {@code SELECT CASE} and its first {@code CASE}, but a template has a line break there. */
    private static boolean startsCase(List<Token> before, List<Token> code) {
        int first = !code.isEmpty() && code.get(0).is(NEWLINE) ? 1 : 0;
        if (code.size() <= first || !code.get(first).is(CASE)) {
            return false;
        }
        for (int i = before.size() - 1; i > 0; i--) {
            if (before.get(i).is(CASE)) {
                return before.get(i - 1).is(SELECT)
                        && before.subList(i, before.size()).stream().noneMatch(token -> token.is(END));
            }
        }
        return false;
    }

    @Nullable
    String openerAt(int offset) {
        String text = source.text();
        if (text.startsWith(ECHO, offset)) {
            return ECHO;
        }
        String word = text.startsWith("<?", offset) ? text.substring(offset, Lexer.wordEnd(text, offset + 2)) : "";
        return word.equalsIgnoreCase(CODE)
                ? CODE
                : directives.allowsShortTags() && word.equalsIgnoreCase(SHORT_CODE) ? SHORT_CODE : null;
    }
}
