package basil.frontend.bind.basil;

import basil.frontend.ir.Block;
import basil.frontend.ir.DefiniteAssignment;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.GenericOperator.Coerce;
import basil.frontend.ir.GenericOperator.FunctionReference;
import basil.frontend.ir.Stmt;
import basil.frontend.ir.Variable;
import basil.frontend.ir.Worklists;
import basil.frontend.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Decides how each local that closures use gets to them. A copy is cheapest, and leaves the variable a JVM local; it will
 * do if nothing can assign the variable while a closure holds it. The others are shared.
 */
final class Captures {
    private final Map<Function, Closure> byFunction = new HashMap<>();

    /** By the function that they belong to. */
    private final Map<Function, Set<Variable>> shared = new LinkedHashMap<>();

    /** The closures that use each local. */
    private final Map<Variable, List<Closure>> holders = new LinkedHashMap<>();

    Captures(List<Closure> closures) {
        for (Closure closure : closures) {
            for (Function function : closure.functions()) {
                byFunction.put(function, closure);
            }
            for (Variable variable : closure.captured()) {
                if (!variable.isField()) {
                    holders.putIfAbsent(variable, new ArrayList<>());
                    Objects.requireNonNull(holders.get(variable)).add(closure);
                }
            }
        }
        for (Map.Entry<Variable, List<Closure>> held : holders.entrySet()) {
            Function home = homeOf(held.getKey(), held.getValue().get(0));
            if (needsSharing(held.getKey(), home, held.getValue())) {
                shared.putIfAbsent(home, new LinkedHashSet<>());
                Objects.requireNonNull(shared.get(home)).add(held.getKey());
            }
        }
    }

    Map<Function, Set<Variable>> shared() {
        return shared;
    }

    /** Those of a function's shared variables that can be read before they are assigned. Making a closure counts as a read. */
    Set<Variable> readEarly(Function home) {
        List<List<Stmt>> originals = new ArrayList<>();
        for (Block block : home.blocks()) {
            originals.add(block.statements());
            List<Stmt> withReads = new ArrayList<>();
            for (Stmt statement : block.statements()) {
                // A closure that is stored straight in a variable cannot run before that, so it may call itself by that
                // name.
                boolean isStored = statement instanceof Stmt.Assign
                        && statement.value() instanceof Expr.Apply stored
                        && stored.operator() instanceof Coerce
                        && madeBy(stored.operand(0)) != null;
                withReads.addAll(isStored ? List.of(statement) : List.of());
                addReads(statement.value(), statement.span(), withReads);
                withReads.addAll(isStored ? List.of() : List.of(statement));
            }
            Expr last = block.terminator().operand();
            if (last != null) {
                addReads(last, block.terminator().span(), withReads);
            }
            block.setStatements(withReads);
        }
        Set<Variable> early =
                new DefiniteAssignment(home, List.of()).unassignedReads().keySet();
        for (Block block : home.blocks()) {
            block.setStatements(originals.get(block.index()));
        }
        return early;
    }

    /** The closure that this very node makes, or null. */
    @Nullable
    Closure madeBy(Expr expr) {
        return expr instanceof Expr.Apply apply && apply.operator() instanceof FunctionReference reference
                ? byFunction.get(reference.function())
                : null;
    }

    private void addReads(Expr expr, Span span, List<Stmt> out) {
        Closure closure = madeBy(expr);
        for (Variable variable : closure == null ? Set.<Variable>of() : closure.captured()) {
            out.add(new Stmt.Evaluate(new Expr.Load(variable), span));
        }
        for (Expr operand : expr.operands()) {
            addReads(operand, span, out);
        }
    }

    private static Function homeOf(Variable variable, Closure holder) {
        Closure outer = holder.site().scope().closure();
        return outer != null && outer.captured().contains(variable)
                ? homeOf(variable, outer)
                : holder.site().function();
    }

    /** A variable without a name is the subject of a {@code WITH}, and a closure keeps the one that it was made under. */
    private boolean needsSharing(Variable variable, Function home, List<Closure> closures) {
        boolean areTransient = true;
        for (Closure closure : closures) {
            areTransient &= closure.isTransient();
            for (Block block : closure.code().blocks()) {
                if (assigns(block.statements(), variable)) {
                    return true;
                }
            }
        }
        return !areTransient
                && !variable.name().isEmpty()
                && (home.role() == Function.Role.TOP_LEVEL || isAssignedAfterCapture(variable, home));
    }

    private boolean isAssignedAfterCapture(Variable variable, Function home) {
        Deque<Block> pending = new ArrayDeque<>();
        for (Block block : home.blocks()) {
            List<Expr> roots = block.expressions();
            int first = 0;
            while (first < roots.size() && !captures(roots.get(first), variable)) {
                first++;
            }
            List<Stmt> statements = block.statements();
            if (first < statements.size() && assigns(statements.subList(first, statements.size()), variable)) {
                return true;
            } else if (first < roots.size()) {
                Worklists.addAll(pending, block.successorsAndHandler());
            }
        }
        Set<Block> reached = new HashSet<>();
        while (!pending.isEmpty()) {
            Block block = pending.remove();
            if (reached.add(block)) {
                if (assigns(block.statements(), variable)) {
                    return true;
                }
                Worklists.addAll(pending, block.successorsAndHandler());
            }
        }
        return false;
    }

    private boolean captures(Expr expr, Variable variable) {
        Closure closure = madeBy(expr);
        boolean captures = closure != null && closure.captured().contains(variable);
        for (Expr operand : expr.operands()) {
            captures = captures || captures(operand, variable);
        }
        return captures;
    }

    private static boolean assigns(List<Stmt> statements, Variable variable) {
        for (Stmt statement : statements) {
            if (statement instanceof Stmt.Assign assign && assign.target() == variable) {
                return true;
            }
        }
        return false;
    }
}
