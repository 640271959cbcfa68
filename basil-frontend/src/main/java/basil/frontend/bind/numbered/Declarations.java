package basil.frontend.bind.numbered;

import basil.frontend.bind.numbered.Typed.Kind;
import basil.frontend.syntax.basil.tree.Name;
import basil.frontend.syntax.numbered.Listing;
import basil.frontend.syntax.numbered.Step;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** What a program says of its names as a whole. At the prompt it lasts from one entry to the next. */
final class Declarations {
    /** As {@link Listing#assigned}. */
    final Set<String> assigned = new HashSet<>();

    /** The variables that earlier entries have given values, by their names in the IR. */
    final Set<String> existing = new HashSet<>();

    /** By folded name. A program may define a function several times. */
    final Map<String, List<Step.Define>> functions = new LinkedHashMap<>();

    private final Map<Character, Kind> defaults = new HashMap<>();
    private int base;
    private boolean traces;

    Declarations copy() {
        Declarations copy = new Declarations();
        copy.assigned.addAll(assigned);
        copy.existing.addAll(existing);
        copy.functions.putAll(functions);
        copy.defaults.putAll(defaults);
        copy.base = base;
        copy.traces = traces;
        return copy;
    }

    /** A letter's first default holds from the top, since programs often declare in a subroutine at their end. */
    void gather(Listing listing) {
        assigned.addAll(listing.assigned());
        Map<String, List<Step.Define>> own = new LinkedHashMap<>();
        Map<Character, Kind> first = new HashMap<>();
        for (Listing.Line line : listing.lines()) {
            for (Step step : line.steps()) {
                if (step instanceof Step.Define definition) {
                    own.putIfAbsent(definition.name().folded(), new ArrayList<>());
                    Objects.requireNonNull(own.get(definition.name().folded())).add(definition);
                } else if (step instanceof Step.DefaultType declaration) {
                    for (char letter : declaration.letters().toCharArray()) {
                        first.putIfAbsent(letter, kindOf(declaration));
                    }
                } else if (step instanceof Step.OptionBase option) {
                    base = option.base();
                }
                traces |= step instanceof Step.Command command
                        && command.name().text().equals("TRON");
            }
        }
        functions.putAll(own);
        defaults.putAll(first);
    }

    /** Takes effect for the text below it. */
    void apply(Step.DefaultType declaration) {
        for (char letter : declaration.letters().toCharArray()) {
            defaults.put(letter, kindOf(declaration));
        }
    }

    int base() {
        return base;
    }

    boolean traces() {
        return traces;
    }

    /** {@code name} is folded. */
    Kind kindOf(String name) {
        Kind marked = Kind.of(name.charAt(name.length() - 1));
        return marked != null ? marked : defaults.getOrDefault(name.charAt(0), Kind.SINGLE);
    }

    /** The one name for all the ways to write a variable, such as {@code a} and {@code A!}. */
    String canonical(Name name) {
        String folded = name.folded();
        boolean isMarked = Kind.of(folded.charAt(folded.length() - 1)) != null;
        return (isMarked ? folded.substring(0, folded.length() - 1) : folded) + kindOf(folded).sigil;
    }

    private static Kind kindOf(Step.DefaultType declaration) {
        return Objects.requireNonNull(Kind.of(declaration.sigil()));
    }
}
