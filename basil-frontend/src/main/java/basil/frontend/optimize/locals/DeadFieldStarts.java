package basil.frontend.optimize.locals;

import basil.frontend.ir.Block;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.GenericOperator.Coerce;
import basil.frontend.ir.GenericOperator.Member;
import basil.frontend.ir.GenericOperator.Require;
import basil.frontend.ir.Operator;
import basil.frontend.ir.Program;
import basil.frontend.ir.Shape;
import basil.frontend.ir.Stmt;
import basil.frontend.ir.Storage;
import basil.frontend.ir.Type;
import basil.frontend.ir.Variable;
import basil.frontend.optimize.Trees;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes a new record without the starting values of the fields that the next statements assign. A field then has the
 * type of what it is really given: after {@code DIM n AS Node: n.Next = NULL}, it never holds 0. {@link ConstructedFields} does the same for classes. */
public final class DeadFieldStarts {
    /** For each function that makes a record, its copies by the fields that they leave out. */
    private final Map<Function, Map<Set<Variable>, Function>> copies = new HashMap<>();

    private DeadFieldStarts() {}

    public static void run(Program program) {
        for (Shape shape : program.shapes()) {
            Function constructor = shape.constructor();
            if (constructor != null) {
                ConstructedFields.run(shape, constructor);
            }
        }
        DeadFieldStarts pass = new DeadFieldStarts();
        for (Function function : program.functions()) {
            for (Block block : function.blocks()) {
                for (int i = 0; i < block.statements().size(); i++) {
                    pass.shorten(block, i);
                }
            }
        }
    }

    private void shorten(Block block, int position) {
        if (!(block.statements().get(position) instanceof Stmt.Assign assign
                && assign.value() instanceof Expr.Apply stored
                && stored.operator() instanceof Coerce
                && stored.operand(0) instanceof Expr.Apply made
                && made.operator() instanceof Operator.Call call)) {
            return;
        }
        Shape record = recordMadeBy(call.function());
        // After an error, a handler could read the local, and any code the field.
        boolean mayFail = block.handler() == null && !assign.target().isField();
        Set<Variable> assigned = new HashSet<>();
        for (int i = position + 1; record != null && i < block.statements().size(); i++) {
            Variable field = fieldAssignedBy(block.statements().get(i), assign.target(), record, mayFail);
            if (field == null) {
                break;
            }
            assigned.add(field);
        }
        if (!assigned.isEmpty()) {
            Expr shorter =
                    Expr.untyped(new Operator.Call(without(call.function(), assigned)), made.span(), made.operands());
            block.statements().set(position, assign.with(stored.with(List.of(shorter))));
        }
    }

    /** Null unless the function makes a record in one run of statements. */
    private static @Nullable Shape recordMadeBy(Function function) {
        List<Block> blocks = function.blocks();
        boolean isStraight = function.role() == Function.Role.IMPLIED
                && blocks.size() == 2
                && blocks.get(0).statements().isEmpty()
                && !blocks.get(1).statements().isEmpty();
        return isStraight
                        && blocks.get(1).statements().get(0).value() instanceof Expr.Apply first
                        && first.operator() instanceof Operator.New made
                        && made.type() instanceof Type.ObjectOf object
                ? object.shape()
                : null;
    }

    /** The field in {@code holder.field = value}, if the value cannot see the record; otherwise null. */
    private static @Nullable Variable fieldAssignedBy(Stmt statement, Variable holder, Shape record, boolean mayFail) {
        if (!(statement instanceof Stmt.Evaluate
                && statement.value() instanceof Expr.Apply store
                && store.operator() instanceof Member member
                && member.use() == Member.Use.SET
                && store.operand(0) instanceof Expr.Apply owner
                && owner.operator() instanceof Require
                && Trees.variableOf(owner.operand(0)) == holder)) {
            return null;
        }
        int index = record.members().propertyIndex(member.name());
        if (index < 0) {
            return null;
        }
        Variable field = record.fields().get(index);
        Storage.Rule rule = field.storage().rule();
        boolean cannotFail =
                store.operand(1).isLeaf() && (rule == Storage.Rule.AS_IS || rule == Storage.Rule.INT_TO_FLOAT);
        return (mayFail || cannotFail) && !reads(store.operand(1), holder) ? field : null;
    }

    private static boolean reads(Expr expr, Variable variable) {
        boolean reads = Trees.variableOf(expr) == variable;
        for (Expr operand : expr.operands()) {
            reads = reads || reads(operand, variable);
        }
        return reads;
    }

    private Function without(Function maker, Set<Variable> fields) {
        copies.putIfAbsent(maker, new HashMap<>());
        Map<Set<Variable>, Function> known = Objects.requireNonNull(copies.get(maker));
        Function copy = known.get(fields);
        if (copy == null) {
            Block body = maker.blocks().get(1);
            Block block = new Block();
            for (Stmt statement : body.statements()) {
                if (!(statement.value() instanceof Expr.Apply store
                        && store.operator() instanceof Operator.SetField set
                        && fields.contains(set.field())
                        && store.operand(1) instanceof Expr.Constant)) {
                    block.statements().add(statement);
                }
            }
            block.setTerminator(body.terminator());
            copy = new Function(maker.name(), maker.role(), maker.owner(), List.of(), maker.span());
            copy.setBlocks(List.of(block));
            maker.owner().addFunction(copy);
            known.put(fields, copy);
        }
        return copy;
    }
}
