package basil.frontend.syntax.smallbasic;

import basil.frontend.source.Diagnostics;
import basil.frontend.source.Lexeme;
import basil.frontend.source.Source;
import basil.frontend.source.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/** The words of the language, and how an editor colours a text. */
public final class Vocabulary {
    private Vocabulary() {}

    /** The words that cannot be names. */
    static final Set<String> RESERVED = words(
            "AND BAND BOR BYREF CASE CATCH CONST DATA DEF DIM DO ELIF ELSE ELSEIF END ENDIF EQV EXIT FI FOR FUNC GOSUB GOTO IF IMP IN LET LIKE LOCAL LSHIFT MDL MOD NAND NEXT NOR NOT OR PRINT REDIM REPEAT RETURN RSHIFT SELECT STEP SUB THEN THROW TO TRY UNTIL USE USG USING WEND WHILE XNOR XOR");
    /** The words that start a statement of their own form, unless they are assigned. */
    static final Set<String> CONTEXTUAL = words(
            "ARC CIRCLE DECLARE DRAWPOLY ENDTRY ERASE EXPORT IMPORT INCLUDE INPUT LABEL LINE LINEINPUT LINPUT LOGPRINT ON OPEN OPTION PAINT PSET READ RECT RESTORE SINPUT SPRINT STOP UNIT");

    public static Set<String> keywords() {
        Set<String> all = new TreeSet<>(RESERVED);
        all.addAll(CONTEXTUAL);
        return all;
    }

    public static List<Lexeme> lexemes(String text, Predicate<String> isBuiltin) {
        Lexer lexer = new Lexer(new Source("", text), new Diagnostics());
        List<Lexeme> lexemes = new ArrayList<>();
        for (Span comment : lexer.comments()) {
            lexemes.add(new Lexeme(Lexeme.Kind.COMMENT, comment.start(), comment.end()));
        }
        for (Token token : lexer.tokens()) {
            Lexeme.Kind kind = switch (token.kind()) {
                case NUMBER -> Lexeme.Kind.NUMBER;
                case STRING -> Lexeme.Kind.STRING;
                case WORD ->
                    token.isIn(RESERVED) || token.isIn(CONTEXTUAL)
                            ? Lexeme.Kind.KEYWORD
                            : isBuiltin.test(token.text()) ? Lexeme.Kind.BUILTIN : null;
                default -> null;
            };
            if (kind != null) {
                lexemes.add(new Lexeme(kind, token.span().start(), token.span().end()));
            }
        }
        lexemes.sort(Comparator.comparingInt(Lexeme::start));
        return lexemes;
    }

    static Set<String> words(String list) {
        return Set.of(list.split(" ", -1));
    }
}
