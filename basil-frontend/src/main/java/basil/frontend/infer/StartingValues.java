package basil.frontend.infer;

import basil.frontend.ir.DefiniteAssignment;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.Generic;
import basil.frontend.ir.Program;
import basil.frontend.ir.Shape;
import basil.frontend.ir.Stmt;
import basil.frontend.ir.Variable;
import basil.frontend.ir.Worklists;
import basil.frontend.source.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Assigns its starting value, on entry, to each variable that may be read before it is assigned. The others never
 * hold that value, so it does not count towards their type: {@code name = "Ada"} makes a String, not a String or 0.
 */
public final class StartingValues {
    private StartingValues() {}

    /** Unless {@code analyses}, every variable gets its starting value. */
    public static void run(Program program, boolean analyses) {
        if (!analyses) {
            insertEverywhere(program);
            return;
        }
        for (Shape shape : program.shapes()) {
            if (shape.hasContext()) {
                insertWhereRead(shape);
            }
        }
    }

    private static void insertEverywhere(Program program) {
        for (Function function : program.functions()) {
            Set<Variable> variables = function.locals();
            variables.removeAll(Set.copyOf(function.parameters()));
            if (function.role() == Function.Role.TOP_LEVEL) {
                variables.addAll(function.owner().fields());
            }
            for (Variable variable : variables) {
                insert(function, variable, variable.span());
            }
        }
    }

    private static void insertWhereRead(Shape shape) {
        Function topLevel = Program.topLevelOf(shape);
        Map<Function, DefiniteAssignment> analyses = new HashMap<>();
        for (Function function : shape.functions()) {
            analyses.put(function, new DefiniteAssignment(function, function == topLevel ? shape.fields() : List.of()));
        }
        DefiniteAssignment top = Objects.requireNonNull(analyses.get(topLevel));
        Map<Function, BitSet> assignedAtEntry = assignedAtEntry(shape, top, analyses);
        Map<Variable, Span> atTopLevel = new LinkedHashMap<>(top.unassignedReads());
        Map<Variable, Integer> fieldNumbers = new HashMap<>();
        BitSet whenVisible = shape.role() == Shape.Role.CLASS ? top.assignedAtReturn() : null;
        for (Variable field : shape.fields()) {
            if (whenVisible != null && !whenVisible.get(fieldNumbers.size())) {
                atTopLevel.putIfAbsent(field, field.span());
            }
            fieldNumbers.put(field, fieldNumbers.size());
        }
        for (Function function : shape.functions()) {
            if (function == topLevel) {
                continue;
            }
            // Null for a function that never runs, whose reads of fields do not count.
            BitSet assigned = assignedAtEntry.get(function);

            for (Map.Entry<Variable, Span> read : Objects.requireNonNull(analyses.get(function))
                    .unassignedReads()
                    .entrySet()) {
                Integer field = fieldNumbers.get(read.getKey());
                if (field == null) {
                    insert(function, read.getKey(), read.getValue());
                } else if (assigned != null && !assigned.get(field)) {
                    atTopLevel.putIfAbsent(read.getKey(), read.getValue());
                }
            }
        }
        for (Map.Entry<Variable, Span> read : atTopLevel.entrySet()) {
            insert(topLevel, read.getKey(), read.getValue());
        }
    }

    /** For each function that can run, the fields that the top level has assigned by then. */
    private static Map<Function, BitSet> assignedAtEntry(
            Shape shape, DefiniteAssignment top, Map<Function, DefiniteAssignment> analyses) {
        Map<Function, BitSet> assigned = new LinkedHashMap<>(top.assignedAtCalls());
        if (shape.role() == Shape.Role.CLASS) {
            BitSet atReturn = top.assignedAtReturn();
            for (Function method : shape.methods()) {
                assigned.put(
                        method,
                        DefiniteAssignment.meet(assigned.get(method), atReturn == null ? new BitSet() : atReturn));
            }
        }
        Deque<Function> pending = Worklists.of(assigned.keySet());
        while (!pending.isEmpty()) {
            Function caller = pending.remove();
            List<Function> callees = new ArrayList<>(caller.released());
            callees.addAll(Objects.requireNonNull(analyses.get(caller))
                    .assignedAtCalls()
                    .keySet());
            for (Function callee : callees) {
                BitSet met =
                        DefiniteAssignment.meet(assigned.get(callee), Objects.requireNonNull(assigned.get(caller)));
                if (!met.equals(assigned.put(callee, met))) {
                    pending.add(callee);
                }
            }
        }
        return assigned;
    }

    private static void insert(Function function, Variable variable, Span read) {
        Expr start = variable.start();
        if (start != null) {
            Expr marked = Expr.untyped(Generic.STARTING_VALUE, read, start);
            function.blocks().get(0).statements().add(new Stmt.Assign(variable, marked, function.span()));
        }
    }
}
