package basil.frontend.syntax.basil;

import basil.frontend.source.Diagnostics;
import basil.frontend.source.Lexeme;
import basil.frontend.source.Source;
import basil.frontend.source.Span;
import basil.runtime.catalogue.Catalogue;
import basil.runtime.value.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Basil's tokens as an editor sees them. */
public final class Lexemes {
    /** Keywords that the lexer takes for names. */
    private static final List<String> CONTEXTUAL = List.of(
            "ASSERT", "BAND", "BOR", "BXOR", "CONST", "DECLARE", "ELSEIF", "GLOBAL", "IMPORT", "INCLUDE", "LOOP", "SHL",
            "SHR", "UNTIL", "WEND");

    private Lexemes() {}

    public static List<String> keywords() {
        List<String> keywords = new ArrayList<>(CONTEXTUAL);
        keywords.add("REM");
        Stream.of(TokenKind.values()).filter(TokenKind::isKeyword).forEach(kind -> keywords.add(kind.name()));
        return keywords;
    }

    public static List<Lexeme> of(String text, Catalogue catalogue) {
        List<Token> tokens = Lexer.tokenize(new Source("", text.replace('\r', ' ')), new Diagnostics());
        List<Lexeme> lexemes = new ArrayList<>();
        int end = 0;
        for (int i = 0; i < tokens.size(); i++) {
            Span span = tokens.get(i).span();
            // Only blanks, comments and continuation marks lie between tokens.
            if (span.start() > end && !text.substring(end, span.start()).isBlank()) {
                lexemes.add(new Lexeme(Lexeme.Kind.COMMENT, end, span.start()));
            }
            boolean isMember = i > 0 && tokens.get(i - 1).is(TokenKind.DOT);
            Lexeme.Kind kind = isMember ? null : kindOf(tokens.get(i), catalogue);
            if (i + 2 < tokens.size() && tokens.get(i + 1).is(TokenKind.DOT)) {
                Span dotted = span.to(tokens.get(i + 2).span());
                if (!catalogue.builtin(Spelling.fold(dotted.text())).isEmpty()) {
                    kind = Lexeme.Kind.BUILTIN;
                    span = dotted;
                    i += 2;
                }
            }
            if (kind != null) {
                lexemes.add(new Lexeme(kind, span.start(), span.end()));
            }
            end = span.end();
        }
        return lexemes;
    }

    private static Lexeme.@Nullable Kind kindOf(Token token, Catalogue catalogue) {
        return switch (token.kind()) {
            case NUMBER -> Lexeme.Kind.NUMBER;
            case STRING, STRING_HEAD, STRING_MIDDLE, STRING_TAIL -> Lexeme.Kind.STRING;
            case INVALID ->
                token.span().text().startsWith("\"") || token.span().text().startsWith("`") ? Lexeme.Kind.STRING : null;
            case NAME -> {
                String word = token.name().folded();
                yield CONTEXTUAL.contains(word)
                        ? Lexeme.Kind.KEYWORD
                        : catalogue.builtin(word).isEmpty() ? null : Lexeme.Kind.BUILTIN;
            }
            default -> token.kind().isKeyword() ? Lexeme.Kind.KEYWORD : null;
        };
    }
}
