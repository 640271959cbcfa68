package basil.frontend.bind;

import basil.frontend.ir.Program;
import basil.frontend.ir.Variable;
import basil.frontend.source.Diagnostics;
import basil.frontend.source.Lexeme;
import basil.frontend.source.Source;
import basil.frontend.source.SourceReader;
import basil.frontend.source.Span;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** A dialect at the prompt: how its text is read there, and what it remembers from one entry to the next. */
public interface Session {
    /**
     * A bound entry.
     *
     * @param globals the variables that outlive it
     * @param remember makes its names and definitions known to later entries
     */
    record Entry(Program program, Collection<Variable> globals, Runnable remember) {}

    /** {@code isTyped} tells what was typed at the prompt from a whole program. */
    Entry bind(Source source, boolean isTyped, SourceReader reader, Diagnostics diagnostics);

    /** Whether further lines could complete this text, which ends with a line break. */
    boolean isUnfinished(String text);

    /** The heading of each function and type that is known, by its name. */
    Map<String, String> definitions();

    /** The Java classes that are known, by their names in the program. */
    default Map<String, Class<?>> imports() {
        return Map.of();
    }

    void forget(Set<String> variables);

    /** Whether the numbers of a program's lines are part of its text, and running it starts with no variables. */
    default boolean hasLineNumbers() {
        return false;
    }

    /** The places in a program's text that name a line by its number; null if they cannot all be found. */
    default @Nullable List<Span> lineReferences(Source source) {
        return null;
    }

    /** The text of a file that does what these numbered lines do, with one line for each. */
    String programText(SortedMap<Integer, String> lines);

    /** Every keyword and built-in, in upper case. */
    List<String> words();

    /** In order, and not overlapping. */
    List<Lexeme> lexemes(String text);
}
