package basil.frontend.optimize.locals;

import basil.frontend.ir.Block;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.Program;
import basil.frontend.ir.Stmt;
import basil.frontend.ir.Type.Basic;
import basil.frontend.ir.Variable;
import basil.frontend.optimize.StepBudget;
import basil.frontend.optimize.Trees;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Clears a local where the source assigns its name anew, but {@link LiveRanges} has given the new value another variable.
 * HotSpot's interpreter keeps all that a frame refers to, so {@code rows = NULL} would otherwise free nothing.
 */
public final class ReplacedValues {
    private static final int STEPS_PER_BLOCK = 10;
    private static final int LEAST_STEPS = 50_000;

    private final Function function;
    private final List<List<Block>> predecessors;
    private final StepBudget budget;

    /** The blocks that read or assign each local. */
    private final Map<Variable, List<Block>> users = new LinkedHashMap<>();

    private ReplacedValues(Function function) {
        this.function = function;
        this.predecessors = function.predecessors();
        this.budget = new StepBudget(LEAST_STEPS + (long) STEPS_PER_BLOCK * predecessors.size());
    }

    public static void run(Program program) {
        for (Function function : program.functions()) {
            Set<Variable> replaced = replacedIn(function);
            if (!replaced.isEmpty()) {
                new ReplacedValues(function).clear(replaced);
            }
        }
    }

    /** The references that share their name with another part. */
    private static Set<Variable> replacedIn(Function function) {
        List<Variable> locals = new ArrayList<>(function.parameters());
        Set<Variable> divided = new HashSet<>();
        for (Block block : function.blocks()) {
            for (Stmt statement : block.statements()) {
                if (statement instanceof Stmt.Assign assign && !assign.target().isField()) {
                    locals.add(assign.target());
                    if (areOtherParts(assign.target(), assign.target().origin())) {
                        divided.add(assign.target().origin());
                    }
                }
            }
        }
        Set<Variable> replaced = new LinkedHashSet<>();
        for (Variable local : locals) {
            if (!Trees.isPrimitive(local.type())
                    && local.type() != Basic.NULL
                    && local.type() != Basic.NONE
                    && divided.contains(local.origin())) {
                replaced.add(local);
            }
        }
        return replaced;
    }

    /** A copy keeps the span of its part, and holds the same value in another form. */
    private static boolean areOtherParts(Variable a, Variable b) {
        return a.origin() == b.origin() && a.span().start() != b.span().start();
    }

    private void clear(Set<Variable> replaced) {
        for (Variable local : replaced) {
            users.put(local, new ArrayList<>());
        }
        for (Block block : function.blocks()) {
            Set<Variable> used = new HashSet<>();
            block.collectLocals(used, used);
            for (Variable local : used) {
                List<Block> blocks = users.get(local);
                if (blocks != null) {
                    blocks.add(block);
                }
            }
        }
        for (Map.Entry<Variable, List<Block>> local : users.entrySet()) {
            Set<Block> live = liveOnEntry(local.getKey(), local.getValue());
            if (budget.isSpent()) {
                return;
            }
            clearWhereReplaced(local.getKey(), local.getValue(), live);
        }
    }

    private Set<Block> liveOnEntry(Variable local, List<Block> using) {
        Set<Block> assigning = new HashSet<>();
        Deque<Block> pending = new ArrayDeque<>();
        for (Block block : using) {
            if (isReadFrom(0, block, local, Set.of())) {
                pending.add(block);
            } else {
                assigning.add(block);
            }
        }
        Set<Block> live = new HashSet<>(pending);
        while (!pending.isEmpty() && !budget.isSpent()) {
            Block block = pending.remove();
            for (Block before : predecessors.get(block.index())) {
                budget.spend(1);
                // An error can come before the block's assignment.
                if ((!assigning.contains(before) || before.handlerTarget() == block) && live.add(before)) {
                    pending.add(before);
                }
            }
        }
        return live;
    }

    /** Follows the local's value forwards from each block that has it, up to the assignments of other parts. */
    private void clearWhereReplaced(Variable local, List<Block> using, Set<Block> live) {
        Set<Block> entered = new HashSet<>();
        Deque<Block> pending = new ArrayDeque<>();
        for (Block block : using) {
            pass(block, local, false, live, entered, pending);
        }
        while (!pending.isEmpty() && !budget.isSpent()) {
            pass(pending.remove(), local, true, live, entered, pending);
        }
    }

    private void pass(
            Block block,
            Variable local,
            boolean isHeldOnEntry,
            Set<Block> live,
            Set<Block> entered,
            Deque<Block> pending) {
        List<Stmt> statements = block.statements();
        boolean isHeld =
                isHeldOnEntry || (block.index() == 0 && function.parameters().contains(local));
        boolean wasHeld = isHeld;
        for (int i = 0; i < statements.size(); i++) {
            Variable target = Trees.targetOf(statements.get(i));
            if (target == local) {
                isHeld = !isClearing(statements.get(i));
                wasHeld |= isHeld;
            } else if (isHeld
                    && target != null
                    && areOtherParts(target, local)
                    && !isReadFrom(i + 1, block, local, live)) {
                if (i + 1 == statements.size() || Trees.targetOf(statements.get(i + 1)) != local) {
                    statements.add(
                            i + 1,
                            new Stmt.Assign(
                                    local,
                                    new Expr.Constant(null, local.type()),
                                    statements.get(i).span()));
                }
            }
        }
        budget.spend(1 + statements.size());
        for (Block successor : block.successorsAndHandler()) {
            if ((successor == block.handlerTarget() ? wasHeld : isHeld) && entered.add(successor)) {
                pending.add(successor);
            }
        }
    }

    /** Whether a statement assigns null. */
    public static boolean isClearing(Stmt statement) {
        return statement instanceof Stmt.Assign
                && statement.value() instanceof Expr.Constant constant
                && constant.value() == null;
    }

    /** Whether the value that the local has before a statement may be read, given the blocks that it is live into. */
    private boolean isReadFrom(int position, Block block, Variable local, Set<Block> live) {
        if (block.handlerTarget() != null && live.contains(block.handlerTarget())) {
            return true;
        }
        for (Stmt statement :
                block.statements().subList(position, block.statements().size())) {
            budget.spend(1);
            if (reads(statement.value(), local)) {
                return true;
            } else if (Trees.targetOf(statement) == local) {
                return false;
            }
        }
        Expr last = block.terminator().operand();
        boolean isRead = last != null && reads(last, local);
        for (Block successor : block.terminator().successors()) {
            isRead |= live.contains(successor);
        }
        return isRead;
    }

    private static boolean reads(Expr expr, Variable local) {
        boolean reads = expr instanceof Expr.Load load && load.variable() == local;
        for (Expr operand : expr.operands()) {
            reads = reads || reads(operand, local);
        }
        return reads;
    }
}
