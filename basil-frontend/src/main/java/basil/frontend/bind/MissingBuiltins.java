package basil.frontend.bind;

import basil.frontend.source.Diagnostic;
import basil.frontend.source.Problem;
import basil.frontend.source.Span;
import basil.frontend.source.Suggestions;
import basil.runtime.catalogue.Catalogue;
import basil.runtime.value.Spelling;
import java.util.Objects;
import java.util.Set;

/** Tells the name of a built-in that a dialect lacks from that of a variable which only keeps its starting value. */
public final class MissingBuiltins {
    /** Words of other BASICs that none of our dialects has as a built-in. */
    private static final Set<String> ELSEWHERE = Set.of(
            "TRUE",
            "FALSE",
            "CSRLIN",
            "ERDEV",
            "ERDEV$",
            "FREEFILE",
            "COMMAND$",
            "CURDIR$",
            "TI$",
            "USR",
            "LPOS",
            "INP",
            "PEN",
            "STICK",
            "STRIG",
            "VARPTR",
            "CEIL",
            "FLOOR",
            "POW",
            "MOUSEX",
            "MOUSEY",
            "TICKSPERSEC",
            "BPP",
            "OSNAME",
            "OSVER");

    private static final int SHORTEST = 3;

    private MissingBuiltins() {}

    /** Whether the word is a built-in in another dialect or language. Old programs give variables one or two letters. */
    public static boolean include(String word) {
        String name = Spelling.fold(word);
        boolean isLongEnough = name.length() >= SHORTEST || name.equals("PI");
        return isLongEnough && (ELSEWHERE.contains(name) || Catalogue.load().isInAnyDialect(name) || isRenamed(name));
    }

    /** The warning for an unassigned name, which is {@code word} or what is left of it once a keyword has been split off. */
    public static Diagnostic warningFor(Span name, String word) {
        Diagnostic unassigned = Problem.NEVER_ASSIGNED.at(name, name.text());
        return unassigned
                .explainedBy("this dialect has no built-in " + Spelling.fold(word))
                .asWarning();
    }

    /** Words such as {@code COUNT} and {@code SIZE} are more often variables. */
    private static boolean isRenamed(String name) {
        return Set.of("RND", "NULL").contains(Objects.requireNonNullElse(Suggestions.translated(name), ""));
    }
}
