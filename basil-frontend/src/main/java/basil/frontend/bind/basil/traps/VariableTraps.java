package basil.frontend.bind.basil.traps;

import basil.frontend.bind.basil.traps.Uses.Write;
import basil.frontend.ir.Block;
import basil.frontend.ir.DefiniteAssignment;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.Generic;
import basil.frontend.ir.Terminator;
import basil.frontend.ir.Variable;
import basil.frontend.source.Diagnostic;
import basil.frontend.source.Diagnostics;
import basil.frontend.source.Problem;
import basil.runtime.value.Values;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Warns of a variable that nothing reads, and of a name that a function shares with the top level, or fails to share, by
 * accident. Sound programs reuse names freely, so each of the last two asks for a sign that the accident has happened.
 */
final class VariableTraps {
    private final Uses uses;
    private final Intentions intentions;
    private final Diagnostics diagnostics;
    private final boolean sharesGlobals;
    private final Map<String, Variable> globals = new HashMap<>();
    private final Map<Function, Set<Variable>> readFirst = new HashMap<>();

    VariableTraps(Uses uses, Traps.Globals globals, Intentions intentions, Diagnostics diagnostics) {
        this.uses = uses;
        this.intentions = intentions;
        this.diagnostics = diagnostics;
        this.sharesGlobals = globals.areShared();
        for (Variable global : globals.all()) {
            this.globals.put(global.name(), global);
        }
    }

    void warn() {
        for (Variable variable : uses.assigned()) {
            Variable namesake = globals.get(variable.name());
            if (namesake == variable) {
                warnIfScratch(variable);
            } else if (namesake != null && intentions.isUndeclared(variable) && isMeantAs(namesake, variable)) {
                reportLocal(variable, namesake);
                continue;
            }
            if (!variable.name().isEmpty() && !isRead(variable) && !intentions.mayGoUnread(variable)) {
                reportUnread(variable);
            }
        }
    }

    private boolean isRead(Variable variable) {
        return !uses.readersOf(variable).isEmpty() || (sharesGlobals && globals.get(variable.name()) == variable);
    }

    private void reportUnread(Variable variable) {
        Write first = uses.writesOf(variable).get(0);
        if (first.function().parameters().contains(variable)) {
            diagnostics.report(Problem.NEVER_READ
                    .at(first.statement().span(), variable.name())
                    .explainedBy("the caller's variable does not change, so RETURN the value"));
            return;
        }
        if (diagnostics.silences(Problem.NEVER_READ, variable.span())) {
            return;
        }
        Diagnostic unread = Problem.NEVER_READ.at(variable.span(), variable.name());
        Diagnostic misspelt = diagnostics.withSuggestion(
                unread,
                variable.name(),
                () -> uses.assigned().stream()
                        .filter(each -> globals.get(each.name()) == each
                                || uses.readersOf(each).contains(first.function()))
                        .filter(each -> isRead(each) && each.name().length() > 2)
                        .map(Variable::name)
                        .toList());
        diagnostics.report(
                misspelt.suggestion() != null
                        ? misspelt
                        : unread.explainedBy("remove it, or call it _" + variable.name() + " if that is meant"));
    }

    /** The global is read, and either the local serves for nothing or the global never gets a value worth reading. */
    private boolean isMeantAs(Variable global, Variable local) {
        List<Write> writes = uses.writesOf(global);
        if (!isRead(global) || !isRead(local)) {
            return isRead(global);
        }
        return !sharesGlobals
                && (areBlank(writes)
                        || (areConstant(writes)
                                && onlySet(uses.writesOf(local))
                                && !returnsValue(uses.writesOf(local).get(0).function())));
    }

    private void reportLocal(Variable local, Variable global) {
        String function = uses.writesOf(local).get(0).function().name();
        diagnostics.report(Problem.LOCAL_NOT_GLOBAL.at(
                local.span(), function, global.name(), global.span().lineSeenFrom(local.span()), global.name()));
    }

    /**
     * Scratch is assigned before every read in its function, and computed there. The top level must have put something
     * of its own into the global, and no function may count on what it holds: then it is state that they share.
     */
    private void warnIfScratch(Variable global) {
        if (!global.isField() || intentions.isShared(global)) {
            return;
        }
        Map<Function, List<Write>> byFunction = new LinkedHashMap<>();
        for (Write write : uses.writesOf(global)) {
            Uses.listFor(byFunction, write.function()).add(write);
        }
        List<Write> outside = byFunction.remove(uses.topLevel());
        if (outside == null
                || byFunction.isEmpty()
                || areBlank(outside)
                || areEmpty(outside)
                || isState(global, byFunction.keySet())) {
            return;
        }
        for (Function reader : uses.readersOf(global)) {
            List<Write> inside = byFunction.get(reader);
            if (inside != null && !onlySet(inside) && !restarts(outside, inside)) {
                diagnostics.report(Problem.GLOBAL_AS_SCRATCH.at(
                        inside.get(0).statement().span(),
                        global.name(),
                        global.span().lineSeenFrom(inside.get(0).statement().span()),
                        reader.name(),
                        global.name()));
            }
        }
    }

    private boolean isState(Variable global, Set<Function> writers) {
        Set<Function> users = new HashSet<>(writers);
        users.addAll(uses.readersOf(global));
        users.remove(uses.topLevel());
        for (Function user : users) {
            Set<Variable> early = readFirst.get(user);
            if (early == null) {
                early = new DefiniteAssignment(user, List.of())
                        .unassignedReads()
                        .keySet();
                readFirst.put(user, early);
            }
            if (early.contains(global)) {
                return true;
            }
        }
        return false;
    }

    /** The top level only gives the value with which the function starts, as for the best result of a search. */
    private static boolean restarts(List<Write> outside, List<Write> inside) {
        return outside.size() == 1
                && outside.get(0).value() instanceof Expr.Constant start
                && inside.get(0).value() instanceof Expr.Constant again
                && Objects.equals(start.value(), again.value());
    }

    /** Whether each value is a literal or an argument, as when a function is there to set the variable. */
    private static boolean onlySet(List<Write> writes) {
        boolean onlySet = true;
        for (Write write : writes) {
            onlySet &= write.value() instanceof Expr.Constant
                    || (write.value() instanceof Expr.Load load
                            && write.function().parameters().contains(load.variable()));
        }
        return onlySet;
    }

    private static boolean areConstant(List<Write> writes) {
        boolean areConstant = true;
        for (Write write : writes) {
            areConstant &= write.value() instanceof Expr.Constant;
        }
        return areConstant;
    }

    /** Whether each value is one that says "nothing yet". */
    private static boolean areBlank(List<Write> writes) {
        boolean areBlank = true;
        for (Write write : writes) {
            areBlank &= write.value() instanceof Expr.Constant constant
                    && (!Values.isTrue(constant.value()) || Objects.equals(constant.value(), -1L));
        }
        return areBlank;
    }

    /** The same for containers. Unlike a blank, an empty one can be filled without being assigned. */
    private static boolean areEmpty(List<Write> writes) {
        Expr value = writes.get(0).value();
        return writes.size() == 1 && (value.is(Generic.NEW_LIST) || value.is(Generic.NEW_DICT));
    }

    private static boolean returnsValue(Function function) {
        boolean returnsValue = false;
        for (Block block : function.blocks()) {
            returnsValue |= block.terminator() instanceof Terminator.Return
                    && block.terminator().operand() instanceof Expr.Apply;
        }
        return returnsValue;
    }
}
