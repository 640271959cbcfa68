package basil.frontend.source;

/** A stretch of text that an editor shows in a colour of its own. */
public record Lexeme(Kind kind, int start, int end) {
    public enum Kind {
        KEYWORD,
        BUILTIN,
        NUMBER,
        STRING,
        COMMENT
    }
}
