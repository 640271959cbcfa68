package basil.frontend.optimize.container;

import basil.frontend.ir.Block;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.Invocations;
import basil.frontend.ir.Kinds;
import basil.frontend.ir.Primitive;
import basil.frontend.ir.Program;
import basil.frontend.ir.Relation;
import basil.frontend.ir.Stmt;
import basil.frontend.ir.Terminator;
import basil.frontend.ir.Type;
import basil.frontend.ir.Type.Basic;
import basil.frontend.ir.Variable;
import basil.frontend.optimize.Trees;
import basil.frontend.source.Span;
import basil.runtime.catalogue.Meaning;
import basil.runtime.catalogue.SupportMethod;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes room in a list before a counted loop that appends to it in every round, so that the list need not grow in
 * steps, and likewise in a literal. Room is invisible to the program, so a wrong guess costs only memory, of which the runtime risks little.
 */
public final class ReservedRoom {
    /** A longer loop is not searched, so that nested ones cost no more than this each. */
    private static final int MOST_BLOCKS = 40;

    private ReservedRoom() {}

    public static void run(Program program) {
        for (Function function : program.functions()) {
            new Literals().rewrite(function);
            for (Block last : function.blocks()) {
                if (last.terminator() instanceof Terminator.Jump back) {
                    int first = back.target().index();
                    if (first > 0 && first < last.index() && last.index() - first < MOST_BLOCKS) {
                        reserve(
                                function.blocks().get(first - 1),
                                function.blocks().subList(first, last.index() + 1));
                    }
                }
            }
        }
    }

    private static void reserve(Block before, List<Block> loop) {
        Block head = loop.get(0);
        Block last = loop.get(loop.size() - 1);
        Expr rounds =
                before.terminator() instanceof Terminator.Jump entry && entry.target() == head ? rounds(loop) : null;
        if (rounds == null || removes(loop)) {
            return;
        }
        for (Block block : loop.size() == 2 ? List.of(last) : List.of(loop.get(1), last)) {
            for (Stmt statement : block.statements()) {
                if (Trees.meaningOf(statement.value()) == Meaning.APPEND
                        && Trees.withoutCasts(statement.value().operands().get(0)) instanceof Expr.Load list
                        && list.type() instanceof Type.Container
                        && isSteady(list, loop)) {
                    Type item = Trees.withoutCasts(statement.value().operands().get(1))
                            .type();
                    before.statements()
                            .add(Invocations.statement(
                                    reserverFor(item), before.terminator().span(), list, rounds));
                }
            }
        }
    }

    private static SupportMethod reserverFor(Type item) {
        if (item.isOnly(Kinds.INT)) {
            return SupportMethod.BASIL_LIST_RESERVE_INTS;
        }
        return item.isOnly(Kinds.INT | Kinds.FLOAT)
                ? SupportMethod.BASIL_LIST_RESERVE_FLOATS
                : SupportMethod.BASIL_LIST_RESERVE_OBJECTS;
    }

    /** How often a loop runs that counts an int up by one and ends only at its head; null for any other. */
    private static @Nullable Expr rounds(List<Block> loop) {
        Block head = loop.get(0);
        List<Stmt> tail = loop.get(loop.size() - 1).statements();
        if (!(head.statements().isEmpty()
                && head.terminator() instanceof Terminator.Branch branch
                && branch.whenTrue().equals(loop.get(1))
                && branch.operand() instanceof Expr.Apply test
                && (test.is(Relation.LESS) || test.is(Relation.LESS_OR_EQUAL))
                && test.operand(0) instanceof Expr.Load counter
                && counter.type() == Basic.SMALL
                && !tail.isEmpty()
                && countsUp(tail.get(tail.size() - 1), counter.variable())
                && isSteady(test.operand(1), loop)
                && runsThrough(loop))) {
            return null;
        }
        Span span = test.span();
        Expr between = Expr.typed(Primitive.SUBTRACT, Basic.SMALL, span, test.operand(1), counter);
        return test.is(Relation.LESS) ? between : Expr.typed(Primitive.ADD, Basic.SMALL, span, between, Expr.small(1));
    }

    /** A stack or a queue may never hold more than a few of the items. */
    private static boolean removes(List<Block> loop) {
        for (Block block : loop) {
            for (Expr root : block.expressions()) {
                if (removes(root)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean removes(Expr expr) {
        boolean removes = Trees.meaningOf(expr) == Meaning.REMOVE;
        for (Expr operand : expr.operands()) {
            removes = removes || removes(operand);
        }
        return removes;
    }

    private static boolean countsUp(Stmt statement, Variable counter) {
        return Trees.targetOf(statement) == counter
                && statement.value() instanceof Expr.Apply sum
                && sum.is(Primitive.ADD)
                && Trees.variableOf(sum.operand(0)) == counter
                && sum.operand(1) instanceof Expr.Constant step
                && Integer.valueOf(1).equals(step.value());
    }

    /** Whether an expression can be evaluated ahead of the loop, without failing. */
    private static boolean isSteady(Expr expr, List<Block> loop) {
        if (expr instanceof Expr.Load load) {
            for (Block block : loop) {
                for (Stmt statement : block.statements()) {
                    if (Trees.targetOf(statement) == load.variable()) {
                        return false;
                    }
                }
            }
            return !load.variable().isField();
        }
        boolean isSize = Trees.meaningOf(expr) == Meaning.SIZE
                && expr.operands().size() == 1
                && expr.operands().get(0).type() instanceof Type.Container;
        return expr instanceof Expr.Constant
                || (isSize && isSteady(expr.operands().get(0), loop));
    }

    /** Whether the head is the only way out, and no block needs a jump from outside to reach it. */
    private static boolean runsThrough(List<Block> loop) {
        Set<Block> reached = new HashSet<>(List.of(loop.get(1)));
        for (Block block : loop.subList(1, loop.size())) {
            List<Block> next = block.terminator().successors();
            if (!reached.contains(block) || next.isEmpty() || !loop.containsAll(next)) {
                return false;
            }
            reached.addAll(next);
        }
        return true;
    }
}
