package basil.frontend.syntax.basil;

import java.util.HashMap;
import java.util.Map;

/** The kinds of token. Words that are keywords only where a name cannot stand are lexed as {@link #NAME}. */
public enum TokenKind {
    NAME,
    NUMBER,
    STRING,
    /** A string up to its first interpolated expression. */
    STRING_HEAD,
    /** The text between two interpolated expressions. */
    STRING_MIDDLE,
    /** The text after the last interpolated expression. */
    STRING_TAIL,
    NEWLINE,
    END_OF_FILE,
    /** Text that the lexer has already reported. */
    INVALID,

    LEFT_PAREN,
    RIGHT_PAREN,
    LEFT_BRACKET,
    RIGHT_BRACKET,
    LEFT_BRACE,
    RIGHT_BRACE,
    COMMA,
    DOT,
    COLON,
    SEMICOLON,
    PLUS,
    MINUS,
    STAR,
    SLASH,
    BACKSLASH,
    CARET,
    EQUAL,
    EQUAL_EQUAL,
    NOT_EQUAL,
    LESS,
    LESS_EQUAL,
    GREATER,
    GREATER_EQUAL,
    PLUS_EQUAL,
    MINUS_EQUAL,
    STAR_EQUAL,
    SLASH_EQUAL,
    ARROW,

    // Keywords, from AND to the end, are spelt like their constants.
    AND,
    AS,
    BEGIN,
    BREAK,
    CASE,
    CATCH,
    CLASS,
    CONTINUE,
    DIM,
    DO,
    EACH,
    ELSE,
    END,
    ENDFOR,
    EVAL,
    EXEC,
    EXIT,
    EXPORTENV,
    FALSE,
    FINALLY,
    FOR,
    FOREACH,
    FUNC,
    FUNCTION,
    GOSUB,
    GOTO,
    IF,
    IN,
    IS,
    LABEL,
    LET,
    MOD,
    NEW,
    NEXT,
    NOT,
    NULL,
    OR,
    PRINT,
    PRINTLN,
    RAISE,
    RETURN,
    SELECT,
    SETENV,
    STEP,
    STOP,
    SUB,
    THEN,
    TO,
    TRUE,
    TRY,
    TYPE,
    WHILE,
    WITH;

    private static final Map<String, TokenKind> KEYWORDS = keywords();

    public boolean isKeyword() {
        return compareTo(AND) >= 0;
    }

    /** The keyword spelt so in upper case, or {@link #NAME}. */
    static TokenKind ofWord(String folded) {
        return KEYWORDS.getOrDefault(folded, NAME);
    }

    private static Map<String, TokenKind> keywords() {
        Map<String, TokenKind> keywords = new HashMap<>();
        for (TokenKind kind : values()) {
            if (kind.isKeyword()) {
                keywords.put(kind.name(), kind);
            }
        }
        return keywords;
    }
}
