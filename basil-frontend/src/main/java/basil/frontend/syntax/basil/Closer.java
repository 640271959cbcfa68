package basil.frontend.syntax.basil;

import java.util.Set;

/** The words that end a block or one of its clauses. */
enum Closer {
    END("END", ""),
    END_IF("END IF", "IF"),
    END_WHILE("END WHILE", "WHILE"),
    END_FUNC("END FUNC", "FUNC or SUB"),
    END_SELECT("END SELECT", "SELECT CASE"),
    END_BLOCK("END BLOCK", "BEGIN"),
    END_TRY("END TRY", "TRY"),
    END_WITH("END WITH", "WITH"),
    END_TYPE("END TYPE", "TYPE"),
    END_CLASS("END CLASS", "CLASS"),
    ELSE("ELSE", "IF"),
    ELSEIF("ELSEIF", "IF"),
    NEXT("NEXT", "FOR"),
    WEND("WEND", "WHILE"),
    LOOP("LOOP", "DO"),
    CASE("CASE", "SELECT CASE"),
    CATCH("CATCH", "TRY"),
    FINALLY("FINALLY", "TRY"),
    BRACE("}", "{"),
    NONE("", "");

    /** What may close a block that {@code BEGIN} opened. */
    static final Set<Closer> ANY_END = Set.of(END, END_IF, END_WHILE, END_FUNC, END_SELECT, END_BLOCK);

    private final String spelling;
    private final String opener;

    Closer(String spelling, String opener) {
        this.spelling = spelling;
        this.opener = opener;
    }

    String spelling() {
        return spelling;
    }

    String opener() {
        return opener;
    }

    /** The closer that the next tokens spell, or {@link #NONE}. */
    static Closer at(TokenCursor cursor) {
        return switch (cursor.peek().kind()) {
            case END -> ofEnd(cursor);
            // NEXT j, i is an error, but closes both loops so that it stays the only one.
            case COMMA -> cursor.peek(-2).is(TokenKind.NEXT) || cursor.peek(-2).is(TokenKind.COMMA) ? NEXT : NONE;
            case ELSE -> ELSE;
            case NEXT, ENDFOR -> cursor.peek(1).is(TokenKind.EQUAL) ? NONE : NEXT;
            case CASE -> CASE;
            case CATCH -> CATCH;
            case FINALLY -> FINALLY;
            case RIGHT_BRACE -> BRACE;
            case NAME -> ofName(cursor);
            default -> NONE;
        };
    }

    /** Moves past this closer, which {@link #at} has found. */
    void take(TokenCursor cursor) {
        cursor.skip(this != END && cursor.at(TokenKind.END) ? 2 : 1);
    }

    private static Closer ofEnd(TokenCursor cursor) {
        Token next = cursor.peek(1);
        if (next.is(TokenKind.FOR) && cursor.endsStatement(2)) {
            return NEXT;
        }
        return next.isWord() ? withSuffix(next.name().folded()) : END;
    }

    /** Whether this starts another part of its block rather than ending it. */
    boolean isClause() {
        return this == ELSE || this == ELSEIF || this == CASE || this == CATCH || this == FINALLY;
    }

    private static Closer withSuffix(String suffix) {
        return switch (suffix) {
            case "IF" -> END_IF;
            case "WHILE" -> END_WHILE;
            case "FUNC", "FUNCTION", "SUB" -> END_FUNC;
            case "SELECT" -> END_SELECT;
            case "BLOCK" -> END_BLOCK;
            case "TRY" -> END_TRY;
            case "WITH" -> END_WITH;
            case "TYPE" -> END_TYPE;
            case "CLASS" -> END_CLASS;
            default -> END;
        };
    }

    /** These words are keywords only where what follows rules out a name. */
    private static Closer ofName(TokenCursor cursor) {
        Token next = cursor.peek(1);
        if (cursor.peek().isWord("ELSEIF")) {
            int after = next.is(TokenKind.LEFT_PAREN) ? cursor.afterBrackets(1) : 1;
            boolean isName = cursor.endsStatement(after) || next.is(TokenKind.EQUAL) || next.is(TokenKind.LEFT_BRACKET);
            return isName ? NONE : ELSEIF;
        } else if (cursor.peek().isWord("LOOP") && (next.is(TokenKind.WHILE) || next.isWord("UNTIL"))) {
            return LOOP;
        } else if (!cursor.endsStatement(1)) {
            return NONE;
        }
        String word = cursor.peek().name().folded();
        Closer glued = word.startsWith("END") ? withSuffix(word.substring(3)) : END;
        return glued != END && glued != END_CLASS
                ? glued
                : word.equals("WEND") ? WEND : word.equals("LOOP") ? LOOP : NONE;
    }
}
