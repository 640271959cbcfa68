package basil.frontend.bind.basil;

import basil.frontend.bind.Goal;
import basil.frontend.ir.Variable;
import basil.frontend.source.Diagnostic;
import basil.frontend.source.Diagnostics;
import basil.frontend.source.Problem;
import basil.frontend.syntax.basil.tree.Name;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides which variable a name means, at the top level or inside one function, as the source is read in order. */
final class Scope {
    /** What a name alone may have been meant as, besides a variable. */
    private static final List<String> VALUE_WORDS = List.of("TRUE", "FALSE", "NULL", "RND", "TIMER");

    private final Unit unit;
    private final Globals globals;
    private final AssignedNames own;
    private final boolean isFunction;
    private final Diagnostics diagnostics;
    private final Map<String, Variable> locals = new HashMap<>();
    private final Set<String> parameters = new HashSet<>();
    private final Set<String> globalsAssigned = new HashSet<>();
    private final Set<String> unassigned = new HashSet<>();
    private boolean isSettled;

    private Scope(Unit unit, AssignedNames own, boolean isFunction) {
        this.unit = unit;
        this.globals = unit.globals();
        this.own = own;
        this.isFunction = isFunction;
        this.diagnostics = unit.binder().diagnostics();
        for (List<Name> group : own.groups()) {
            for (Name later : group.subList(1, group.size())) {
                warnOfSpellings(later, group.get(0));
            }
        }
    }

    static Scope topLevel(Unit unit) {
        return new Scope(unit, unit.globals().assigned(), false);
    }

    static Scope function(Unit unit, AssignedNames own, List<Variable> parameters) {
        Scope scope = new Scope(unit, own, true);
        for (Variable parameter : parameters) {
            scope.parameters.add(parameter.name());
            Variable earlier = scope.locals.putIfAbsent(parameter.name(), parameter);
            if (earlier != null) {
                scope.diagnostics.report(Problem.DUPLICATE.at(
                        parameter.span(),
                        "parameter",
                        parameter.name(),
                        earlier.span().line()));
            }
        }
        return scope;
    }

    Set<String> globalsAssigned() {
        return globalsAssigned;
    }

    /** Says that assignments go to these globals and no others, whatever has become global since. */
    void settle(Set<String> spellings) {
        globalsAssigned.addAll(spellings);
        isSettled = true;
    }

    Variable read(Name name) {
        Name spelling = spellingOf(name);
        if (!isAssignedAnywhere(name) && unassigned.add(name.folded())) {
            warnOfUnassigned(name);
        }
        return isLocal(spelling) ? local(spelling) : globals.get(spelling, isFunction);
    }

    Variable write(Name name) {
        if (!isFunction
                || (!isLocal(name) && (isSettled ? globalsAssigned.contains(name.text()) : globals.has(name.text())))) {
            globalsAssigned.add(name.text());
            return globals.get(name, isFunction);
        } else if (!isLocal(name) && !globals.assigned().hasExactly(name)) {
            for (Name global : globals.assigned().matching(name)) {
                warnOfSpellings(name, global);
            }
        }
        Variable local = local(name);
        if (!own.declares(name.text())) {
            unit.intentions().noteUndeclared(local);
        }
        return local;
    }

    /** Says that a name which is never assigned has been reported in better words. */
    void excuseUnassigned(Name name) {
        unassigned.add(name.folded());
    }

    /** Only a whole program is sure to have nobody else who assigns the name. */
    private void warnOfUnassigned(Name name) {
        Diagnostic diagnostic =
                diagnostics.withSuggestion(Problem.NEVER_ASSIGNED.at(name.span(), name.text()), name.text(), () -> {
                    List<String> known = visibleNames();
                    known.addAll(VALUE_WORDS);
                    return known;
                });
        if (diagnostic.suggestion() != null) {
            unit.intentions().noteMisspelt(diagnostic.suggestion());
        }
        diagnostics.report(unit.goal() == Goal.PROGRAM ? diagnostic.asWarning() : diagnostic);
    }

    /** Whether the name means a variable here, rather than a function or a built-in of that name. */
    boolean isVariable(Name name) {
        if (!own.matching(name).isEmpty() || !globals.assigned().matching(name).isEmpty()) {
            return true;
        }
        return isAssignedAnywhere(name) && globals.has(spellingOf(name).text());
    }

    boolean isAssignedAnywhere(Name name) {
        return !candidates(name).isEmpty();
    }

    /** Whether this very spelling is assigned here or at the top level. */
    boolean hasExactly(Name name) {
        return own.hasExactly(name) || globals.assigned().hasExactly(name);
    }

    boolean isParameter(Name name) {
        return parameters.contains(name.text());
    }

    /** The spelling under which a {@code DIM} made the name an array; null if none did. */
    @Nullable
    String arraySpelling(Name name) {
        List<Name> candidates = candidates(name);
        if (candidates.size() != 1) {
            return null;
        }
        String spelling = candidates.get(0).text();
        return (own.declares(spelling) ? own : globals.assigned()).dimsArray(spelling) ? spelling : null;
    }

    List<String> visibleNames() {
        List<String> names = own.all();
        if (isFunction) {
            names.addAll(globals.assigned().all());
        }
        return names;
    }

    private Name spellingOf(Name name) {
        List<Name> candidates = candidates(name);
        if (candidates.size() > 1) {
            diagnostics.report(Problem.AMBIGUOUS_SPELLING.at(
                    name.span(),
                    name.text(),
                    candidates.get(0).text(),
                    candidates.get(1).text()));
        }
        return candidates.isEmpty() ? name : new Name(candidates.get(0).text(), name.span());
    }

    /** The assigned spellings that a name can mean: itself, or else its case variants in the nearest scope. */
    private List<Name> candidates(Name name) {
        if (hasExactly(name)) {
            return List.of(name);
        } else if (!own.matching(name).isEmpty()) {
            return own.matching(name);
        } else if (!globals.assigned().matching(name).isEmpty()) {
            return globals.assigned().matching(name);
        }
        List<Name> elsewhere = globals.assignedInFunctions().matching(name);
        return elsewhere.size() > 1 ? List.of(name) : elsewhere;
    }

    private boolean isLocal(Name spelling) {
        return isFunction && (own.declares(spelling.text()) || locals.containsKey(spelling.text()));
    }

    private Variable local(Name spelling) {
        Variable variable = locals.get(spelling.text());
        if (variable == null) {
            variable = Sigil.variable(spelling);
            locals.put(spelling.text(), variable);
        }
        return variable;
    }

    private void warnOfSpellings(Name later, Name earlier) {
        diagnostics.report(Problem.TWO_SPELLINGS.at(
                later.span(), later.text(), earlier.text(), earlier.span().line()));
    }
}
