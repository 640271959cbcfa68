package basil.frontend.optimize.locals;

import basil.frontend.ir.Block;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.GenericOperator.Coerce;
import basil.frontend.ir.Program;
import basil.frontend.ir.Shape;
import basil.frontend.ir.Stmt;
import basil.frontend.ir.Storage;
import basil.frontend.ir.Terminator;
import basil.frontend.ir.Variable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * Takes the starting values from those fields of a class that its {@code SUB New} assigns before anything can read them. After
 * {@code DIM Items} and a constructor that says {@code Items = []}, the field is a list and never 0.
 */
final class ConstructedFields {
    /** The fields that code has read, or that it could have read. */
    private final Set<Variable> seen = new HashSet<>();

    private final Shape shape;

    private ConstructedFields(Shape shape) {
        this.shape = shape;
    }

    static void run(Shape shape, Function constructor) {
        ConstructedFields pass = new ConstructedFields(shape);
        Function topLevel = Program.topLevelOf(shape);
        for (Block block : topLevel.blocks()) {
            // The top level ends by giving the instance to its maker.
            boolean ends = block.terminator() instanceof Terminator.Return;
            for (Expr root : block.expressions().subList(0, block.expressions().size() - (ends ? 1 : 0))) {
                pass.noteReads(root, Set.of());
            }
        }
        pass.noteDefaults(constructor);
        Set<Variable> assigned = pass.assignedFirst(constructor);
        for (Block block : topLevel.blocks()) {
            List<Stmt> kept = new ArrayList<>();
            for (Stmt statement : block.statements()) {
                if (!(statement instanceof Stmt.Assign assign
                        && assigned.contains(assign.target())
                        && isStart(assign))) {
                    kept.add(statement);
                }
            }
            block.setStatements(kept);
        }
        for (Variable field : assigned) {
            field.setStart(null);
        }
    }

    /** The default of a parameter is computed before the constructor runs. */
    private void noteDefaults(Function constructor) {
        for (int count = constructor.fewestArguments();
                count < constructor.parameters().size();
                count++) {
            for (Block block :
                    Objects.requireNonNull(constructor.formFor(count)).blocks()) {
                for (Expr root : block.expressions()) {
                    if (!root.operands().isEmpty()
                            && !root.operands().get(root.operands().size() - 1).isLeaf()) {
                        seen.addAll(shape.fields());
                    }
                }
            }
        }
    }

    /** An error ends the construction, and nothing has the instance then. */
    private Set<Variable> assignedFirst(Function constructor) {
        Set<Variable> assigned = new HashSet<>();
        Set<Block> visited = new HashSet<>();
        Block block = constructor.blocks().get(0);
        while (block != null && block.handler() == null && visited.add(block)) {
            for (Stmt statement : block.statements()) {
                noteReads(statement.value(), assigned);
                if (statement instanceof Stmt.Assign assign
                        && assign.target().isField()
                        && !seen.contains(assign.target())) {
                    assigned.add(assign.target());
                }
            }
            block = block.terminator() instanceof Terminator.Jump jump ? jump.target() : null;
        }
        return assigned;
    }

    private void noteReads(Expr expr, Set<Variable> assigned) {
        if (expr instanceof Expr.Self) {
            seen.addAll(shape.fields());
        } else if (expr instanceof Expr.Load load && !assigned.contains(load.variable())) {
            seen.add(load.variable());
        }
        for (Expr operand : expr.operands()) {
            noteReads(operand, assigned);
        }
    }

    /** Whether the statement stores a constant, and cannot fail. */
    private static boolean isStart(Stmt.Assign assign) {
        if (!(assign.value() instanceof Expr.Apply stored
                && stored.operator() instanceof Coerce coerce
                && stored.operand(0) instanceof Expr.Constant constant)) {
            return false;
        }
        Storage.Rule rule = coerce.storage().rule();
        Expr start = assign.target().start();
        return rule == Storage.Rule.AS_IS
                || rule == Storage.Rule.INT_TO_FLOAT
                || (start != null && start.type() == constant.type());
    }
}
