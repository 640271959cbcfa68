package basil.frontend.bind.basil;

import basil.frontend.bind.Goal;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Variable;
import basil.frontend.source.Diagnostic;
import basil.frontend.source.Diagnostics;
import basil.frontend.source.Problem;
import basil.frontend.source.Span;
import basil.frontend.syntax.basil.tree.Name;
import basil.frontend.syntax.basil.tree.Statement;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides which variable a name means, at the top level or inside one function or closure, as the source is read in order. */
final class Scope {
    /** What a name alone may have been meant as, besides a variable. */
    private static final List<String> VALUE_WORDS = List.of("TRUE", "FALSE", "NULL", "RND", "TIMER");

    private final Unit unit;
    private final Globals globals;
    private final AssignedNames own;
    private final boolean isFunction;
    private final @Nullable Closure closure;
    private final Diagnostics diagnostics;
    private final Map<String, Variable> locals = new HashMap<>();
    private final Set<String> parameters = new HashSet<>();
    private final Set<String> globalsAssigned = new HashSet<>();
    private final Set<String> unassigned = new HashSet<>();
    private boolean isSettled;

    private Scope(Unit unit, AssignedNames own, boolean isFunction, @Nullable Closure closure) {
        this.closure = closure;
        this.unit = unit;
        this.globals = unit.globals();
        this.own = own;
        unit.binder().noteConstants(own);
        this.isFunction = isFunction;
        this.diagnostics = unit.binder().diagnostics();
        for (List<Name> group : own.groups()) {
            for (Name later : group.subList(1, group.size())) {
                warnOfSpellings(later, group.get(0));
            }
        }
    }

    static Scope topLevel(Unit unit) {
        return new Scope(unit, unit.globals().assigned(), false, null);
    }

    static Scope function(Unit unit, AssignedNames own, List<Variable> parameters, @Nullable Closure closure) {
        Scope scope = new Scope(unit, closure == null ? own : own.declaredPart(), true, closure);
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

    /** The closure whose code this is the scope of; otherwise null. */
    @Nullable
    Closure closure() {
        return closure;
    }

    /** The value of a variable or a constant. */
    Expr load(Name name) {
        Expr folded = foldedValue(name);
        if (folded != null) {
            return folded;
        }
        Scope home = homeOfConstant(name);
        return home == null || home.unit == unit
                ? new Expr.Load(read(name))
                : home.unit.classes().valueFor(unit, home.read(name), name.span());
    }

    /** The value of a constant, if it is known before the run; otherwise null. */
    Expr.@Nullable Constant foldedValue(Name name) {
        Scope home = homeOfConstant(name);
        return home == null
                ? null
                : Objects.requireNonNull(
                                home.own.constant(home.candidates(name).get(0).text()))
                        .value(home);
    }

    /** The scope that defines the constant which a name means here; null if it means none. */
    private @Nullable Scope homeOfConstant(Name name) {
        Scope around = around(name);
        if (around != null || !unit.binder().hasConstants()) {
            return around == null ? null : around.homeOfConstant(name);
        }
        List<Name> candidates = candidates(name);
        String spelling = candidates.size() == 1 ? candidates.get(0).text() : name.text();
        if (own.constant(spelling) != null) {
            return this;
        } else if (isFunction) {
            return own.declares(spelling) ? null : unit.topScope().homeOfConstant(new Name(spelling, name.span()));
        }
        Unit file = unit.enclosing();
        return file == null || !own.matching(name).isEmpty()
                ? null
                : file.topScope().homeOfConstant(name);
    }

    /** For a name that a closure does not have for itself, the scope where the closure stands; otherwise null. */
    private @Nullable Scope around(Name name) {
        if (closure == null || own.hasExactly(name) || own.shares(name)) {
            return null;
        }
        Scope outer = closure.site().scope();
        return own.matching(name).isEmpty() || outer.hasExactly(name) ? outer : null;
    }

    private Variable captured(Variable variable) {
        Objects.requireNonNull(closure).capture(variable);
        return variable;
    }

    Variable read(Name name) {
        Scope around = around(name);
        if (around != null) {
            return captured(around.read(name));
        }
        Name spelling = spellingOf(name);
        if (!isAssignedAnywhere(name) && unassigned.add(name.folded())) {
            warnOfUnassigned(name);
        }
        return isLocal(spelling) ? local(spelling) : globals.get(spelling, isFunction);
    }

    Variable write(Name name) {
        Scope home = homeOfConstant(name);
        if (home != null && home.own.constant(name.text()) != null) {
            diagnostics.report(Problem.CONSTANT_ASSIGNED.at(name.span(), name.text()));
        }
        return place(name);
    }

    /** The variable for a {@code CONST}. */
    Variable define(Statement.Constant definition) {
        Name name = definition.name();
        Span first =
                Objects.requireNonNull(own.constant(name.text())).definition().span();
        if (parameters.contains(name.text()) || !first.startsWith(name.span())) {
            Span earlier = parameters.contains(name.text()) ? local(name).span() : first;
            diagnostics.report(
                    Problem.DUPLICATE.at(name.span(), "name", name.text(), earlier.lineSeenFrom(name.span())));
        }
        Variable variable = place(name);
        variable.setStorage(Constant.storageOf(name));
        variable.markConstant();
        return variable;
    }

    private Variable place(Name name) {
        if (closure != null && !own.hasExactly(name) && !own.shares(name)) {
            return captured(closure.site().scope().place(name));
        } else if (!isFunction
                || own.shares(name)
                || (!isLocal(name) && (isSettled ? globalsAssigned.contains(name.text()) : globals.has(name.text())))) {
            globalsAssigned.add(name.text());
            Variable global = globals.get(name, isFunction);
            if (own.shares(name)) {
                unit.intentions().noteShared(global);
            }
            return global;
        } else if (!isLocal(name) && !globals.assigned().hasExactly(name)) {
            for (Name global : globals.assigned().matching(name)) {
                if (globals.assigned().constant(global.text()) == null) {
                    warnOfSpellings(name, global);
                }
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
        Unit file = unit.enclosing();
        if (file != null && file.topScope().isVariable(name)) {
            diagnostics.report(Problem.OUTER_VARIABLE.at(name.span(), name.text()));
            return;
        }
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
        Scope around = around(name);
        if (around != null) {
            return around.isVariable(name);
        } else if (!own.matching(name).isEmpty()
                || !globals.assigned().matching(name).isEmpty()
                || own.shares(name)
                || isOuterConstant(name)) {
            return true;
        }
        return isAssignedAnywhere(name) && globals.has(spellingOf(name).text());
    }

    boolean isAssignedAnywhere(Name name) {
        Scope around = around(name);
        return around != null
                ? around.isAssignedAnywhere(name)
                : !candidates(name).isEmpty() || isOuterConstant(name);
    }

    private boolean isOuterConstant(Name name) {
        return unit.enclosing() != null && homeOfConstant(name) != null;
    }

    /** Whether a variable that this name can mean is ever given something that takes parentheses. */
    boolean mayBeApplicable(Name name) {
        Scope around = around(name);
        if (around != null) {
            return around.mayBeApplicable(name);
        }
        return own.mayBeApplicable(name)
                || globals.assigned().mayBeApplicable(name)
                || globals.assignedInFunctions().mayBeApplicable(name)
                || isOuterConstant(name);
    }

    /** Whether this very spelling is assigned here or at the top level. */
    boolean hasExactly(Name name) {
        return own.hasExactly(name)
                || (closure != null
                        ? closure.site().scope().hasExactly(name)
                        : globals.assigned().hasExactly(name));
    }

    boolean isParameter(Name name) {
        Scope around = around(name);
        return around != null ? around.isParameter(name) : parameters.contains(name.text());
    }

    /** The spelling under which a {@code DIM} made the name an array; null if none did. */
    @Nullable
    String arraySpelling(Name name) {
        Scope around = around(name);
        if (around != null) {
            return around.arraySpelling(name);
        }
        List<Name> candidates = candidates(name);
        if (candidates.size() != 1) {
            return null;
        }
        String spelling = candidates.get(0).text();
        return (own.declares(spelling) ? own : globals.assigned()).dimsArray(spelling) ? spelling : null;
    }

    List<String> visibleNames() {
        List<String> names = own.all();
        if (closure != null) {
            names.addAll(closure.site().scope().visibleNames());
        } else if (isFunction) {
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
                later.span(), later.text(), earlier.text(), earlier.span().lineSeenFrom(later.span())));
    }
}
