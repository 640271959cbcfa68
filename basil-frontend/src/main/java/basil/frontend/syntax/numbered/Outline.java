package basil.frontend.syntax.numbered;

import basil.frontend.source.Lexeme;
import basil.runtime.catalogue.Catalogue;
import basil.runtime.value.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A rough reading of a program that never fails: for highlighting, and for telling dialects apart. */
public final class Outline {
    private static final List<String> INNER_KEYWORDS = List.of(
            "GOTO", "GOSUB", "THEN", "ELSE", "TO", "STEP", "AND", "OR", "NOT", "XOR", "EQV", "IMP", "MOD", "USING",
            "AS", "FN", "BASE");

    private static final Pattern PIECE = Pattern.compile(
            "(?i)(\"[^\"\\n]*+\"?)|((?:'|(?<![\\p{L}_])REM).*)|(\\.?\\d[\\d.]*+(?:[ED][-+]?\\d++)?)|(\\p{L}[\\p{L}\\d_]*+[$%!#]?)");

    private Outline() {}

    public static List<String> keywords() {
        List<String> keywords = new ArrayList<>(INNER_KEYWORDS);
        keywords.addAll(StepParser.KEYWORDS);
        keywords.removeAll(List.of("GO", "?", "&"));
        return keywords;
    }

    public static List<Lexeme> lexemes(String text, Catalogue catalogue) {
        List<String> keywords = keywords();
        List<Lexeme> lexemes = new ArrayList<>();
        for (Matcher piece = PIECE.matcher(text); piece.find(); ) {
            String word = Spelling.fold(piece.group());
            Lexeme.Kind kind = piece.group(1) != null
                    ? Lexeme.Kind.STRING
                    : piece.group(2) != null
                            ? Lexeme.Kind.COMMENT
                            : piece.group(3) != null
                                    ? Lexeme.Kind.NUMBER
                                    : keywords.contains(word)
                                            ? Lexeme.Kind.KEYWORD
                                            : catalogue.builtin(word).isEmpty() ? null : Lexeme.Kind.BUILTIN;
            if (kind != null) {
                lexemes.add(new Lexeme(kind, piece.start(), piece.end()));
            }
        }
        return lexemes;
    }

    /** The first of a profile's clues in a text, or null. */
    public static @Nullable String clueIn(String text, Profile profile) {
        if (profile.clues().isEmpty()) {
            return null;
        }
        Matcher clue = Pattern.compile("(?i)\"[^\"\\n]*+\"?|(?:'|\\bREM|\\bDATA\\b).*|(?<clue>" + profile.clues() + ")")
                .matcher(text);
        while (clue.find()) {
            if (clue.group("clue") != null) {
                return clue.group().startsWith(",") ? "OPEN with a comma before AS" : Spelling.fold(clue.group());
            }
        }
        return null;
    }
}
