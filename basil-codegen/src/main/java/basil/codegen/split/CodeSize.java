package basil.codegen.split;

import basil.frontend.ir.Block;
import basil.frontend.ir.Cases;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.Logic;
import basil.frontend.ir.Operator;
import basil.frontend.ir.Operator.GetField;
import basil.frontend.ir.Primitive;
import basil.frontend.ir.Relation;
import basil.frontend.ir.Stmt;
import basil.frontend.ir.Terminator;
import basil.frontend.ir.TypedOperator;
import basil.frontend.ir.TypedOperator.InstanceOf;
import basil.frontend.ir.TypedOperator.Invoke;
import basil.frontend.ir.TypedOperator.JavaCall;
import basil.frontend.ir.TypedOperator.JavaSite;
import basil.frontend.ir.TypedOperator.Prepared;
import basil.frontend.optimize.locals.ReplacedValues;
import basil.runtime.catalogue.Signature;

/** Upper bounds on the bytes of code that the emitter writes, while a method has under 256 slots of locals. */
public final class CodeSize {
    /** The most characters that are sure to fit one string constant. */
    public static final int STRING_CHUNK = 0xFFFF / 3;

    /** Past this many, arguments travel in fields: a method has only 255 slots for them. */
    public static final int MOST_PARAMETERS = 120;

    static final int SWITCH_CASE = 8;

    /** Clearing a local at the start of a method. */
    static final int LOCAL = 3;

    private CodeSize() {}

    static int of(Function function) {
        long size = 9L * Math.max(0, function.parameters().size() - MOST_PARAMETERS);
        for (Block block : function.blocks()) {
            size += of(block);
        }
        return (int) Math.min(Integer.MAX_VALUE / 4, size);
    }

    static int of(Block block) {
        int size = of(block.terminator()) + (block.handler() == null ? 0 : 9);
        for (Stmt statement : block.statements()) {
            size += of(statement);
        }
        return size;
    }

    static int of(Stmt statement) {
        int inFrame = ReplacedValues.isClearing(statement) ? 5 : 0;
        return of(statement.value())
                + inFrame
                + (statement instanceof Stmt.Assign assign && assign.target().isField() ? 4 : 2);
    }

    static int of(Terminator terminator) {
        Expr operand = terminator.operand();
        int size = operand == null ? 0 : of(operand);
        return size
                + (terminator instanceof Terminator.Switch choice
                        ? 16 + SWITCH_CASE * choice.keys().size()
                        : operand == null ? 7 : 6);
    }

    static int of(Expr expr) {
        int size = ofNode(expr);
        for (Expr operand : expr.operands()) {
            size += of(operand);
        }
        return size;
    }

    /** The size without that of the operands. */
    static int ofNode(Expr expr) {
        if (expr instanceof Expr.Constant constant) {
            return constant.value() instanceof String text && text.length() > STRING_CHUNK
                    ? 16 + 6 * (text.length() / STRING_CHUNK)
                    : 3;
        } else if (!(expr instanceof Expr.Apply apply)) {
            return expr instanceof Expr.Load load && load.variable().isField() ? 4 : 2;
        } else {
            return ofOperator(apply.typed(), apply.operands().size());
        }
    }

    private static int ofOperator(TypedOperator operator, int operands) {
        if (operator instanceof Invoke invoke) {
            Signature signature = invoke.signature();
            return 4
                    + (signature.has(Signature.Trait.CONTEXT) ? 4 : 0)
                    + (signature.has(Signature.Trait.VARIADIC) ? 6 + 5 * operands : 0);
        } else if (operator instanceof Operator.Call) {
            return operands > MOST_PARAMETERS ? 6 * operands : 4;
        } else if (operator instanceof Primitive primitive) {
            return switch (primitive) {
                case ADD, SUBTRACT, MULTIPLY, DIVIDE, REMAINDER, NEGATE, AND, OR, XOR, SHIFT_LEFT, SHIFT_RIGHT -> 1;
                case CHECKED_ADD, CHECKED_SUBTRACT, CHECKED_MULTIPLY, CHECKED_NEGATE -> 3;
                case CONCAT -> 10 + 3 * operands;
                case CONVERT -> 7;
                case UNFINISHED -> 1 + operands;
            };
        } else if (operator instanceof GetField
                || operator instanceof InstanceOf
                || operator instanceof Operator.SetField) {
            return 4;
        } else if (operator instanceof Relation
                || operator instanceof Logic
                || operator instanceof Operator.New
                || operator instanceof JavaCall
                || operator instanceof Prepared
                || operator instanceof JavaSite
                || operator instanceof Operator.JavaClassValue) {
            return 11;
        }
        throw Cases.unhandled(TypedOperator.class, operator);
    }
}
