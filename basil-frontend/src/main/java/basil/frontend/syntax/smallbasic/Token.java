package basil.frontend.syntax.smallbasic;

import basil.frontend.source.Span;
import java.util.Collection;

/** {@code text} is in upper case for a word, and is the value for a string. */
record Token(Kind kind, String text, Span span) {
    enum Kind {
        WORD,
        NUMBER,
        STRING,
        SYMBOL,
        LINE_END,
        FILE_END
    }

    /** Whether it is this word or symbol. */
    boolean is(String spelling) {
        return (kind == Kind.WORD || kind == Kind.SYMBOL) && text.equals(spelling);
    }

    boolean isIn(Collection<String> spellings) {
        return (kind == Kind.WORD || kind == Kind.SYMBOL) && spellings.contains(text);
    }

    boolean endsLine() {
        return kind == Kind.LINE_END || kind == Kind.FILE_END;
    }

    boolean endsStatement() {
        return endsLine() || is(":") || is("ELSE");
    }

    String describe() {
        return switch (kind) {
            case LINE_END -> "the end of the line";
            case FILE_END -> "the end of the file";
            case STRING -> "a string";
            default -> span.text();
        };
    }
}
