package basil.frontend.bind.basil;

import basil.frontend.ir.Shape;
import basil.frontend.ir.Variable;
import basil.frontend.syntax.basil.tree.Name;
import basil.frontend.syntax.basil.tree.Statement;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The variables of a file's top level, in the order in which the source first names them. */
final class Globals {
    private final AssignedNames assigned;
    private final AssignedNames assignedInFunctions = AssignedNames.none();
    private final Map<String, Variable> variables = new LinkedHashMap<>();
    private final Set<Variable> usedByFunctions = new HashSet<>();

    private final Memory memory;
    private final boolean continuesMemory;

    /** If {@code continuesMemory}, the source stands below the earlier entries, whose names are global by then. */
    Globals(List<Statement> topLevel, Memory memory, boolean continuesMemory) {
        this.assigned = AssignedNames.of(memory, topLevel);
        addShared(assigned);
        this.memory = memory;
        this.continuesMemory = continuesMemory;
    }

    /** Takes note of the names that a function assigns. */
    void addFrom(AssignedNames function) {
        assignedInFunctions.addUndeclared(function);
        addShared(function);
    }

    /** Makes a name a property from the start, unless the top level assigns it. */
    void addMember(Name name) {
        if (assigned.matching(name).isEmpty()) {
            assigned.add(new Memory.Global(name, false, Sigil.of(name).storage(), null));
        }
        get(assigned.hasExactly(name) ? name : assigned.matching(name).get(0), true);
    }

    private void addShared(AssignedNames names) {
        for (Memory.Global global : names.sharedAndAssigned()) {
            assigned.add(global);
        }
    }

    Collection<Variable> variables() {
        return variables.values();
    }

    void addTo(Memory added) {
        for (Variable variable : variables.values()) {
            Name name = new Name(variable.name(), variable.span());
            if (assigned.hasExactly(name) || assignedInFunctions.hasExactly(name)) {
                added.globals.put(
                        name.text(),
                        new Memory.Global(
                                name,
                                assigned.dimsArray(name.text()),
                                variable.storage(),
                                assigned.constant(name.text())));
            }
        }
    }

    AssignedNames assigned() {
        return assigned;
    }

    AssignedNames assignedInFunctions() {
        return assignedInFunctions;
    }

    /** Whether the spelling has become global in the source so far. */
    boolean has(String spelling) {
        return variables.containsKey(spelling) || (continuesMemory && memory.globals.containsKey(spelling));
    }

    Variable get(Name name, boolean fromFunction) {
        Variable variable = variables.get(name.text());
        if (variable == null) {
            variable = Sigil.variable(name);
            variables.put(name.text(), variable);
            Memory.Global earlier = memory.globals.get(name.text());
            if (earlier != null) {
                variable.setStorage(earlier.storage());
            }
        }
        if (fromFunction) {
            usedByFunctions.add(variable);
        }
        return variable;
    }

    void noteUsedByFunction(Collection<Variable> used) {
        usedByFunctions.addAll(used);
    }

    /** Makes fields of the globals that need to be; the rest stay locals of the top level. */
    void settleIn(Shape shape) {
        for (Variable variable : variables.values()) {
            if (shape.role() == Shape.Role.CLASS || usedByFunctions.contains(variable)) {
                shape.addProperty(variable);
            }
        }
    }
}
