package basil.frontend.syntax.basil;

import static basil.frontend.syntax.basil.TokenKind.DOT;
import static basil.frontend.syntax.basil.TokenKind.END_OF_FILE;
import static basil.frontend.syntax.basil.TokenKind.NAME;

import basil.frontend.syntax.basil.tree.Infix;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Tells where {@code BAND}, {@code BOR}, {@code BXOR}, {@code SHL} and {@code SHR} are operators. They are lexed as names, and
 * are operators after an operand. A name can stand there in only two places: as the first argument of a call without
 * parentheses, and at the start of a block's first statement on the line of its head, as in {@code FOR i = 1 TO 3 shl(i)}.
 */
final class BitWords {
    private static final List<Infix> OPERATORS = List.of(Infix.BAND, Infix.BOR, Infix.BXOR, Infix.SHL, Infix.SHR);

    private final TokenCursor cursor;

    /** The words that the program also uses where no operator can stand, and those of them that name a function. */
    private final Set<Infix> names = new HashSet<>();

    private final Set<Infix> functions = new HashSet<>();

    /** The cursor is at the first token. */
    BitWords(TokenCursor cursor) {
        this.cursor = cursor;
        for (int ahead = 0; !cursor.peek(ahead).is(END_OF_FILE); ahead++) {
            Infix word = wordOf(cursor.peek(ahead));
            TokenKind before =
                    ahead == 0 ? TokenKind.NEWLINE : cursor.peek(ahead - 1).kind();
            if (word != null
                    && before != DOT
                    && (!endsOperand(before) || cursor.peek(ahead + 1).is(TokenKind.EQUAL))) {
                names.add(word);
                if (before == TokenKind.FUNC || before == TokenKind.FUNCTION || before == TokenKind.SUB) {
                    functions.add(word);
                }
            }
        }
    }

    /** The operator that comes next, after an operand; null if none does. */
    @Nullable
    Infix afterOperand(boolean isInBrackets) {
        Infix word = wordOf(cursor.peek());
        boolean mayStartStatement = word != null
                && !isInBrackets
                && names.contains(word)
                && (functions.contains(word) || !isPlainOperand(cursor.peek(1)));
        return mayStartStatement && isInHead() ? null : word;
    }

    /**
     * Whether a statement that starts with a name goes on with an operator, and so is no call. In {@code Show shl (2)} the word
     * is a name, except at the prompt, where only {@code Show shl(2)} and {@code Show shl - 2} have it so.
     */
    boolean followsFirstName(boolean showsValues) {
        Token word = cursor.peek(1);
        Token next = cursor.peek(2);
        Infix operator = wordOf(word);
        if (operator == null) {
            return false;
        } else if (isPlainOperand(next)) {
            // The second word of `Show shl SHL 2` is the operator.
            return wordOf(next) == null || cursor.endsStatement(3);
        }
        boolean isSigned = next.is(TokenKind.MINUS) && !areApart(next, cursor.peek(3));
        return showsValues
                && !names.contains(operator)
                && areApart(word, next)
                && (isSigned || next.is(TokenKind.LEFT_PAREN));
    }

    /** The kind of a token after a closing bracket, where these words count as {@code MOD} does. */
    static TokenKind kindAfterBracket(Token token) {
        return wordOf(token) == null ? token.kind() : TokenKind.MOD;
    }

    /** Whether the cursor is on the line of a block's head, with nothing since that must end it. */
    private boolean isInHead() {
        for (int back = 1; back <= cursor.position(); back++) {
            Token token = cursor.peek(-back);
            switch (token.kind()) {
                case FOR, FOREACH, WHILE, CASE, WITH -> {
                    return true;
                }
                case NEWLINE, SEMICOLON, THEN, BEGIN, PRINT, PRINTLN, LET, IF, RETURN -> {
                    return false;
                }
                default -> {
                    if (token.isWord("UNTIL")) {
                        return true;
                    } else if (token.is(TokenKind.COLON) && !isInBraces(back)) {
                        return false;
                    }
                }
            }
        }
        return false;
    }

    /** Whether a brace closes between a token and the cursor, as after the colon of a dictionary. */
    private boolean isInBraces(int back) {
        for (int later = back - 1; later > 0; later--) {
            if (cursor.peek(-later).is(TokenKind.RIGHT_BRACE)) {
                return true;
            }
        }
        return false;
    }

    private static @Nullable Infix wordOf(Token token) {
        for (int i = 0; token.is(NAME) && i < OPERATORS.size(); i++) {
            if (token.isWord(OPERATORS.get(i).name())) {
                return OPERATORS.get(i);
            }
        }
        return null;
    }

    private static boolean areApart(Token first, Token second) {
        return second.span().start() > first.span().end();
    }

    /** Whether a token starts an operand, and cannot go on with one. */
    private static boolean isPlainOperand(Token token) {
        return switch (token.kind()) {
            case NAME, NUMBER, STRING, STRING_HEAD, TRUE, FALSE, NULL, NEW, EVAL -> true;
            default -> false;
        };
    }

    private static boolean endsOperand(TokenKind kind) {
        return switch (kind) {
            case NAME, NUMBER, STRING, STRING_TAIL, TRUE, FALSE, NULL, RIGHT_PAREN, RIGHT_BRACKET, RIGHT_BRACE -> true;
            default -> false;
        };
    }
}
