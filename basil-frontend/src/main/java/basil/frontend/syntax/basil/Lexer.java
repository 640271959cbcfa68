package basil.frontend.syntax.basil;

import basil.frontend.source.Diagnostic;
import basil.frontend.source.Diagnostics;
import basil.frontend.source.Problem;
import basil.frontend.source.Source;
import basil.frontend.source.Span;
import basil.runtime.value.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Turns Basil source into tokens. Comments, blank lines and continuation marks leave no token. */
public final class Lexer {
    private final Source source;
    private final String text;
    private final Diagnostics diagnostics;
    private final List<Token> tokens = new ArrayList<>();
    private final boolean doubtsLongStrings;
    private @Nullable Template template;
    private int at;
    private boolean underscoreIsName;

    private Lexer(Source source, boolean doubtsLongStrings, Diagnostics diagnostics) {
        this.doubtsLongStrings = doubtsLongStrings;
        this.source = source;
        this.text = source.text();
        this.diagnostics = diagnostics;
    }

    /** The tokens, ending with {@link TokenKind#END_OF_FILE}. */
    public static List<Token> tokenize(Source source, Diagnostics diagnostics) {
        return tokenize(source, false, diagnostics);
    }

    /** With {@code doubtsLongStrings}, a string is unclosed if it runs on to a line whose own quotes pair up. */
    static List<Token> tokenize(Source source, boolean doubtsLongStrings, Diagnostics diagnostics) {
        Lexer lexer = new Lexer(source, doubtsLongStrings, diagnostics);
        if (lexer.text.indexOf(0) >= 0) {
            diagnostics.report(Problem.BINARY_FILE.at(lexer.spanFrom(0), ""));
        } else {
            while (lexer.skipBlanks()) {
                lexer.token();
            }
        }
        lexer.add(TokenKind.END_OF_FILE, lexer.at, "");
        return lexer.tokens;
    }

    /** Adds the tokens of a template's tag, and gives the offset of its closer, of the next tag, or of the end. */
    static int tokenizeTag(Source source, int start, Template template, List<Token> into, Diagnostics diagnostics) {
        Lexer lexer = new Lexer(source, false, diagnostics);
        lexer.template = template;
        lexer.at = start;
        while (lexer.skipBlanks()
                && !lexer.text.startsWith(Template.CLOSE, lexer.at)
                && template.openerAt(lexer.at) == null) {
            lexer.token();
        }
        into.addAll(lexer.tokens);
        return lexer.at;
    }

    static int wordEnd(String text, int start) {
        int end = start;
        while (end < text.length() && isNamePart(text.codePointAt(end))) {
            end += Character.charCount(text.codePointAt(end));
        }
        return end;
    }

    /** A closer in a comment ends its tag only if the tag would otherwise stay open. */
    private int commentEnd() {
        int end = lineEnd(at);
        int closer = template == null ? -1 : text.indexOf(Template.CLOSE, at);
        if (template == null || closer < 0 || closer > end) {
            return end;
        }
        int nextCloser = text.indexOf(Template.CLOSE, end);
        int nextOpener = text.indexOf("<?", closer);
        return nextCloser >= 0 && (nextOpener < 0 || nextCloser < nextOpener) ? end : closer;
    }

    private void token() {
        int start = at;
        int c = text.codePointAt(at);
        if (c == '\n') {
            at++;
            if (lastKind() != TokenKind.NEWLINE) {
                add(TokenKind.NEWLINE, start, "");
            }
        } else if (startsComment(at)) {
            if (c == '#' && isDigit(at + 1) && lastKind() == TokenKind.PRINT) {
                diagnostics.report(Problem.FOREIGN
                        .at(
                                new Span(source, at, at + 1),
                                "PRINT #",
                                "# starts a comment, and FWRITELN writes to a file")
                        .asWarning());
            }
            at = commentEnd();
            if (c == '\'' && QuotingTraps.isMeantAsText(lastKind(), text.substring(start, at))) {
                diagnostics.report(Problem.SINGLE_QUOTES.at(spanFrom(start)));
            }
        } else if (c == '"') {
            string();
        } else if (c == '`') {
            rawString();
        } else if (isDigit(at) || (c == '.' && isDigit(at + 1))) {
            number();
        } else if (c == '_' || Character.isLetter(c)) {
            word();
        } else {
            at += Character.charCount(c);
            TokenKind kind = punctuation(c);
            if (kind == TokenKind.INVALID) {
                reportCharacter(c, start);
            }
            add(kind, start, "");
        }
    }

    private TokenKind punctuation(int c) {
        return switch (c) {
            case '(' -> TokenKind.LEFT_PAREN;
            case ')' -> TokenKind.RIGHT_PAREN;
            case '[' -> TokenKind.LEFT_BRACKET;
            case ']' -> TokenKind.RIGHT_BRACKET;
            case '{' -> TokenKind.LEFT_BRACE;
            case '}' -> TokenKind.RIGHT_BRACE;
            case ',' -> TokenKind.COMMA;
            case '.' -> TokenKind.DOT;
            case ':' -> TokenKind.COLON;
            case ';' -> TokenKind.SEMICOLON;
            case '+' -> take('=') ? TokenKind.PLUS_EQUAL : TokenKind.PLUS;
            case '-' -> take('=') ? TokenKind.MINUS_EQUAL : TokenKind.MINUS;
            case '*' -> take('=') ? TokenKind.STAR_EQUAL : TokenKind.STAR;
            case '/' -> take('=') ? TokenKind.SLASH_EQUAL : TokenKind.SLASH;
            case '\\' -> TokenKind.BACKSLASH;
            case '^' -> TokenKind.CARET;
            case '=' -> take('=') ? TokenKind.EQUAL_EQUAL : take('>') ? TokenKind.ARROW : TokenKind.EQUAL;
            case '!' -> take('=') ? TokenKind.NOT_EQUAL : TokenKind.INVALID;
            case '<' -> take('=') ? TokenKind.LESS_EQUAL : take('>') ? TokenKind.NOT_EQUAL : TokenKind.LESS;
            case '>' -> take('=') ? TokenKind.GREATER_EQUAL : TokenKind.GREATER;
            default -> TokenKind.INVALID;
        };
    }

    private void reportCharacter(int c, int start) {
        String character = Character.toString(c);
        if ("“”„‘’".contains(character)) {
            diagnostics.report(
                    Problem.CURLY_QUOTE.at(spanFrom(start), character, "‘’".contains(character) ? "'" : '"'));
            // What follows was meant as a string or a comment, and would only give more errors.
            at = lineEnd(at);
        } else if (lastKind() != TokenKind.INVALID) {
            String code = String.format(Locale.ROOT, "U+%04X", c);
            String shown =
                    c > ' ' && c < 0x7F ? "'" + character + "'" : c < 0xA0 ? code : character + " (" + code + ")";
            diagnostics.report(Problem.UNEXPECTED_CHARACTER.at(spanFrom(start), shown + adviceOn(c)));
        }
    }

    private String adviceOn(int c) {
        return switch (c) {
            case '&' ->
                charAt(at) == '&'
                        ? "; write AND"
                        : charAt(at) == ' ' ? "; join text with +, or write BAND for bits" : "";
            case '|' -> charAt(at) == '|' ? "; write OR" : "; write OR, or BOR for bits";
            case '!' -> lastKind() == TokenKind.NAME ? "; a name with no sigil holds a Float" : "; write NOT";
            case '%' -> "; the remainder is MOD";
            case '?' -> lastKind() == TokenKind.NEWLINE ? "; write PRINTLN" : "";
            default -> "";
        };
    }

    private void word() {
        int start = at;
        at = wordEnd(text, at);
        String word = text.substring(start, at);
        String folded = Spelling.fold(word);
        if (lastKind() != TokenKind.DOT && (folded.equals("REM") || isGluedRem(folded, start))) {
            at = commentEnd();
        } else if (word.equals("_") && isContinuation(start)) {
            at = Math.min(text.length(), lineEnd(at) + 1);
        } else {
            underscoreIsName |= word.equals("_");
            add(TokenKind.ofWord(folded), start, word);
        }
    }

    /** A line such as {@code REMPRINT x}, which can be nothing but a statement that was commented out. */
    private boolean isGluedRem(String folded, int start) {
        if (!folded.startsWith("REM") || lastKind() != TokenKind.NEWLINE) {
            return false;
        }
        int next = blanksEnd(at);
        boolean glued =
                TokenKind.ofWord(folded.substring(3)).isKeyword() && next > at && "=([.:".indexOf(charAt(next)) < 0;
        if (glued) {
            diagnostics.report(Problem.GLUED_REM.at(spanFrom(start), text.substring(start, at)));
        }
        return glued;
    }

    /**
     * Whether a lone underscore joins two lines. At the end of a line it can also be the variable of that name, where
     * the program has one, an operand is due, and the next line is not indented further.
     */
    private boolean isContinuation(int start) {
        int next = blanksEnd(at);
        if (charAt(next) != '\n' && !startsComment(next)) {
            return false;
        }
        boolean afterOperand = switch (lastKind()) {
            case NAME, NUMBER, STRING, STRING_TAIL, RIGHT_PAREN, RIGHT_BRACKET, TRUE, FALSE, NULL -> true;
            default -> false;
        };
        int thisLine = source.lineStart(source.lineOf(start));
        int nextLine = lineEnd(next) + 1;
        return afterOperand || !underscoreIsName || blanksEnd(nextLine) - nextLine > blanksEnd(thisLine) - thisLine;
    }

    private void number() {
        int start = at;
        if (charAt(at) == '0' && Character.toLowerCase(charAt(at + 1)) == 'x') {
            at += 2;
            while (Character.digit(charAt(at), 16) >= 0) {
                at++;
            }
            boolean valid = at > start + 2 && !isNamePart(charAt(at));
            addNumber(start, valid ? wholeNumber(text.substring(start + 2, at), 16) : null);
            return;
        }
        skipDigits();
        int wholeEnd = at;
        if (charAt(at) == '.' && isDigit(at + 1)) {
            at++;
            skipDigits();
        }
        int exponentDigits = charAt(at + 1) == '+' || charAt(at + 1) == '-' ? at + 2 : at + 1;
        if (Character.toLowerCase(charAt(at)) == 'e' && isDigit(exponentDigits)) {
            at = exponentDigits;
            skipDigits();
        }
        String digits = text.substring(start, at);
        if (charAt(at) == '.' && isDigit(at + 1)) {
            addNumber(start, null);
        } else {
            addNumber(start, at == wholeEnd ? wholeNumber(digits, 10) : Double.valueOf(digits));
        }
    }

    private static Object wholeNumber(String digits, int radix) {
        try {
            return Long.parseLong(digits, radix);
        } catch (NumberFormatException tooLarge) {
            return Double.valueOf(radix == 10 ? digits : "0x" + digits + "p0");
        }
    }

    private void addNumber(int start, @Nullable Object value) {
        if (value != null) {
            add(TokenKind.NUMBER, start, value);
            return;
        }
        while (isNamePart(charAt(at)) || charAt(at) == '.') {
            at++;
        }
        diagnostics.report(Problem.MALFORMED_NUMBER.at(spanFrom(start), text.substring(start, at)));
        add(TokenKind.INVALID, start, "");
    }

    private void rawString() {
        int opening = at;
        int closing = text.indexOf('`', opening + 1);
        if (closing < 0) {
            at = lineEnd(opening);
            diagnostics.report(Problem.UNTERMINATED_STRING.at(new Span(source, opening, opening + 1)));
            add(TokenKind.INVALID, opening, "");
        } else {
            at = closing + 1;
            add(TokenKind.STRING, opening, text.substring(opening + 1, closing));
        }
    }

    private void string() {
        int opening = at;
        boolean isTriple = TripleQuotes.openAt(text, opening);
        at += isTriple ? TripleQuotes.MARK.length() : 1;
        int firstToken = tokens.size();
        int start = opening;
        StringBuilder characters = new StringBuilder();
        Diagnostic badEscape = null;
        while (at < text.length()) {
            char c = text.charAt(at++);
            if (c == '"' && (isTriple ? !TripleQuotes.closeAt(text, at - 1) : take('"'))) {
                characters.append(c);
            } else if (c == '"'
                    && !isTriple
                    && doubtsLongStrings
                    && at > lineEnd(opening) + 1
                    && opensAnotherString()) {
                at = text.length();
            } else if (c == '"') {
                at += isTriple ? TripleQuotes.MARK.length() - 1 : 0;
                add(start == opening ? TokenKind.STRING : TokenKind.STRING_TAIL, start, characters.toString());
                if (badEscape != null) {
                    diagnostics.report(badEscape);
                }
                return;
            } else if (c == '\\' && at < text.length()) {
                badEscape = badEscape != null ? badEscape : QuotingTraps.ofEscape(source, opening, at - 1);
                characters.append(escaped(text.charAt(at++)));
            } else if (c == '#' && take('{')) {
                add(start == opening ? TokenKind.STRING_HEAD : TokenKind.STRING_MIDDLE, start, characters.toString());
                characters.setLength(0);
                Span marker = spanFrom(at - 2);
                if (!interpolated()) {
                    abandonString(opening, firstToken, Problem.UNTERMINATED_INTERPOLATION.at(marker));
                    return;
                }
                start = at++;
            } else {
                characters.append(c);
            }
        }
        abandonString(opening, firstToken, Problem.UNTERMINATED_STRING.at(new Span(source, opening, opening + 1)));
    }

    /** Whether an odd number of quotes follows on this line. */
    private boolean opensAnotherString() {
        boolean isOdd = false;
        for (int i = at; charAt(i) != '\n'; i++) {
            isOdd ^= charAt(i) == '"' && charAt(i - 1) != '\\';
        }
        return isOdd;
    }

    /** Lexes up to the brace that closes an interpolated expression; false if its line has none. */
    private boolean interpolated() {
        int depth = 0;
        int closing = text.indexOf('}', at);
        if (closing < 0 || closing > lineEnd(at)) {
            return false;
        }
        while (skipBlanks() && charAt(at) != '\n') {
            if (charAt(at) == '}' && depth-- == 0) {
                return true;
            }
            depth += charAt(at) == '{' ? 1 : 0;
            token();
        }
        return false;
    }

    private void abandonString(int opening, int firstToken, Diagnostic diagnostic) {
        diagnostics.report(diagnostic);
        tokens.subList(firstToken, tokens.size()).clear();
        at = lineEnd(at == text.length() ? diagnostic.span().start() : at);
        add(TokenKind.INVALID, opening, "");
    }

    private static char escaped(char c) {
        return switch (c) {
            case 'n' -> '\n';
            case 't' -> '\t';
            case 'r' -> '\r';
            default -> c;
        };
    }

    private static boolean isNamePart(int c) {
        int category = Character.getType(c);
        return Character.isLetterOrDigit(c)
                || "_$%&@".indexOf(c) >= 0
                || category == Character.NON_SPACING_MARK
                || category == Character.COMBINING_SPACING_MARK;
    }

    private boolean startsComment(int offset) {
        return charAt(offset) == '\'' || charAt(offset) == '#' || text.startsWith("//", offset);
    }

    /** Moves past blanks and says whether any text is left. */
    private boolean skipBlanks() {
        at = blanksEnd(at);
        return at < text.length();
    }

    private int blanksEnd(int offset) {
        int end = offset;
        while (isBlank(charAt(end))) {
            end++;
        }
        return end;
    }

    private static boolean isBlank(char c) {
        return c == ' '
                || c == '\t'
                || c == '\f'
                || c == 0xFEFF
                || c == 0x200B
                || (c > 0x7F && Character.isSpaceChar(c));
    }

    private void skipDigits() {
        while (isDigit(at)) {
            at++;
        }
    }

    private boolean isDigit(int offset) {
        return charAt(offset) >= '0' && charAt(offset) <= '9';
    }

    private boolean take(char wanted) {
        boolean found = charAt(at) == wanted;
        at += found ? 1 : 0;
        return found;
    }

    /** The end of the text reads as a line feed. */
    private char charAt(int offset) {
        return offset < text.length() ? text.charAt(offset) : '\n';
    }

    private int lineEnd(int offset) {
        return source.lineEnd(source.lineOf(offset));
    }

    private TokenKind lastKind() {
        return tokens.isEmpty()
                ? TokenKind.NEWLINE
                : tokens.get(tokens.size() - 1).kind();
    }

    private Span spanFrom(int start) {
        return new Span(source, start, at);
    }

    private void add(TokenKind kind, int start, Object value) {
        tokens.add(new Token(kind, spanFrom(start), value));
    }
}
