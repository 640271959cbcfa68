package basil.frontend.syntax.basil;

import static basil.frontend.syntax.basil.TokenKind.COLON;
import static basil.frontend.syntax.basil.TokenKind.COMMA;
import static basil.frontend.syntax.basil.TokenKind.END;
import static basil.frontend.syntax.basil.TokenKind.END_OF_FILE;
import static basil.frontend.syntax.basil.TokenKind.EQUAL;
import static basil.frontend.syntax.basil.TokenKind.INVALID;
import static basil.frontend.syntax.basil.TokenKind.NAME;
import static basil.frontend.syntax.basil.TokenKind.NEWLINE;
import static basil.frontend.syntax.basil.TokenKind.SEMICOLON;

import basil.frontend.source.Diagnostic;
import basil.frontend.source.Diagnostics;
import basil.frontend.source.Problem;
import basil.frontend.source.Span;
import basil.frontend.syntax.basil.tree.Name;
import java.util.List;

/** The parser's place in the tokens, with look-ahead, error reporting and recovery. */
final class TokenCursor {
    private final List<Token> tokens;
    private final Diagnostics diagnostics;
    private int position;
    private boolean wantsMore;

    TokenCursor(List<Token> tokens, Diagnostics diagnostics) {
        this.tokens = tokens;
        this.diagnostics = diagnostics;
    }

    int position() {
        return position;
    }

    Token peek() {
        return peek(0);
    }

    Token peek(int ahead) {
        return tokens.get(Math.max(0, Math.min(position + ahead, tokens.size() - 1)));
    }

    Token previous() {
        return peek(-1);
    }

    boolean at(TokenKind kind) {
        return peek().is(kind);
    }

    Token next() {
        Token token = peek();
        if (!token.is(END_OF_FILE)) {
            position++;
        }
        return token;
    }

    void skip(int count) {
        position += count;
    }

    boolean take(TokenKind kind) {
        boolean found = at(kind);
        position += found ? 1 : 0;
        return found;
    }

    boolean takeWord(String word) {
        boolean found = peek().isWord(word);
        position += found ? 1 : 0;
        return found;
    }

    Token expect(TokenKind kind, String description) {
        if (!at(kind)) {
            throw expected(description);
        }
        return next();
    }

    Name expectName(String description) {
        if (peek().kind().isKeyword() && !startsLine()) {
            throw fail(Problem.KEYWORD_AS_NAME.at(peek().span(), peek().kind().name()));
        }
        return expect(NAME, description).name();
    }

    static boolean isSeparator(Token token) {
        return token.is(NEWLINE) || token.is(SEMICOLON) || token.is(COLON);
    }

    /** How many line breaks, semicolons and colons come next. */
    int countSeparators() {
        int count = 0;
        while (isSeparator(peek(count))) {
            count++;
        }
        return count;
    }

    void skipSeparators() {
        position += countSeparators();
    }

    /** Takes a token that may stand after separators; leaves the separators if it is not there. */
    boolean takeAfterSeparators(TokenKind kind) {
        int separators = countSeparators();
        boolean found = peek(separators).is(kind);
        position += found ? separators + 1 : 0;
        return found;
    }

    boolean endsStatement(int ahead) {
        return switch (peek(ahead).kind()) {
            case NEWLINE, SEMICOLON, COLON, END_OF_FILE, ELSE, END, NEXT, ENDFOR, RIGHT_BRACE -> true;
            default -> false;
        };
    }

    /** How far ahead the token after the bracket that matches the one {@code ahead} is. */
    int afterBrackets(int ahead) {
        int depth = 0;
        int offset = ahead;
        do {
            switch (peek(offset++).kind()) {
                case LEFT_PAREN, LEFT_BRACKET -> depth++;
                case RIGHT_PAREN, RIGHT_BRACKET -> depth--;
                case END_OF_FILE -> depth = 0;
                default -> {}
            }
        } while (depth > 0);
        return offset;
    }

    /** Whether the brackets that open {@code ahead} are empty or have a comma of their own, as no index has. */
    boolean bracketsHoldList(int ahead) {
        int closer = afterBrackets(ahead) - 1;
        int offset = ahead + 1;
        while (offset < closer && !peek(offset).is(TokenKind.COMMA)) {
            offset = afterBrackets(offset);
        }
        return offset < closer || closer == ahead + 1;
    }

    boolean startsLine() {
        return position == 0 || previous().is(NEWLINE);
    }

    /** From a token to the last one taken. */
    Span spanFrom(Span start) {
        return start.to(previous().span());
    }

    /** Moves to the end of the line, unless the error lay at the start of a later line than {@code start}'s. */
    void recover(int start) {
        if (position > start && startsLine()) {
            return;
        }
        while (!at(NEWLINE) && !at(END_OF_FILE) && (position == start || !isStructural(peek()))) {
            position++;
        }
    }

    /** Stopping at these keeps the blocks around an error intact, so that it is reported once. */
    private boolean isStructural(Token token) {
        return switch (token.kind()) {
            case THEN, BEGIN -> true;
            case END, NEXT -> isSeparator(previous()) || previous().is(END);
            case LEFT_BRACE ->
                peek(1).is(NEWLINE) && !previous().is(EQUAL) && !previous().is(COMMA);
            default -> false;
        };
    }

    /** Called where something is missing. */
    void noteIfAtEnd() {
        wantsMore |= at(END_OF_FILE);
    }

    /** Whether the text ended while something was missing. */
    boolean wantsMore() {
        return wantsMore;
    }

    void report(Diagnostic diagnostic) {
        diagnostics.report(diagnostic);
    }

    void withdraw(Diagnostic diagnostic) {
        diagnostics.withdraw(diagnostic);
    }

    SyntaxError fail(Diagnostic diagnostic) {
        diagnostics.report(diagnostic);
        return new SyntaxError();
    }

    SyntaxError expected(String description) {
        complain(description);
        return new SyntaxError();
    }

    /** Reports the next token as unexpected. If it starts a line, the fault is at the end of the line before. */
    void complain(String description) {
        noteIfAtEnd();
        if (!at(INVALID)) {
            Token found = position > 0 && startsLine() ? previous() : peek();
            report(Problem.EXPECTED.at(found.span(), description, found.describe()));
        }
    }
}
