package basil.frontend.syntax.basil;

import basil.frontend.source.Span;
import basil.frontend.syntax.basil.tree.Name;

/**
 * One token.
 *
 * @param value a number's Long or Double, a string's characters, or a word's spelling; otherwise empty
 */
public record Token(TokenKind kind, Span span, Object value) {
    boolean is(TokenKind wanted) {
        return kind == wanted;
    }

    /** Whether this is the given word, keyword or not. */
    boolean isWord(String word) {
        return isWord() && word.equalsIgnoreCase(value.toString());
    }

    boolean isWord() {
        return kind == TokenKind.NAME || kind.isKeyword();
    }

    Name name() {
        return new Name(value.toString(), span);
    }

    /** How an error message refers to this token. */
    String describe() {
        return switch (kind) {
            case NEWLINE -> "the end of the line";
            case END_OF_FILE -> "the end of the file";
            case STRING, STRING_HEAD -> "a string";
            case STRING_MIDDLE, STRING_TAIL -> "'}'";
            default -> kind.isKeyword() ? kind.name() : "'" + span.text() + "'";
        };
    }
}
