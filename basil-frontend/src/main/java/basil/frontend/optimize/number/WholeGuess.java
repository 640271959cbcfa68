package basil.frontend.optimize.number;

import basil.frontend.ir.Block;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.Primitive;
import basil.frontend.ir.Stmt;
import basil.frontend.ir.Type.Basic;
import basil.frontend.ir.Variable;
import basil.frontend.optimize.Trees;
import basil.frontend.optimize.flow.Loop;
import basil.frontend.optimize.range.Range;
import basil.frontend.optimize.range.RangeAnalysis;
import basil.runtime.catalogue.Meaning;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * The Floats of one loop that are likely to be whole, because they lead to a remainder or a whole quotient. A loop has such
 * a guess only if it also computes one of them anew, since converting a value that stays the same costs nothing.
 */
final class WholeGuess {
    /** A larger loop is not worth having twice. */
    private static final int MOST_NODES = 200;

    /** A few sums and small multiples of numbers up to this are exact. */
    private static final double LARGEST = 0x1p50;

    /** The product of two numbers up to this fits a long, with room to add a third. */
    private static final double LARGEST_FACTOR = Integer.MAX_VALUE;

    private final Loop loop;
    private final Map<Variable, List<Expr>> assigned = new HashMap<>();
    private final Set<Variable> locals = new LinkedHashSet<>();
    private final Set<Variable> divisors = new HashSet<>();
    private boolean multiplies;
    private boolean hasFraction;

    WholeGuess(Loop loop) {
        this.loop = loop;
        int size = 0;
        for (Block block : loop.blocks()) {
            for (Stmt statement : block.statements()) {
                if (statement instanceof Stmt.Assign assign) {
                    assigned.putIfAbsent(assign.target(), new ArrayList<>(2));
                    Objects.requireNonNull(assigned.get(assign.target())).add(assign.value());
                }
            }
            for (Expr root : block.expressions()) {
                size += Trees.sizeOf(root);
            }
        }
        for (Block block : size <= MOST_NODES ? loop.blocks() : List.<Block>of()) {
            for (Expr root : block.expressions()) {
                scan(root);
            }
        }
    }

    Loop loop() {
        return loop;
    }

    Set<Variable> locals() {
        return locals;
    }

    /**
     * The least value for which the guess is held. A negative one would cost each remainder a correction, and a divisor of
     * zero would make it NaN. One that the loop computes is usually tested there.
     */
    double least(Variable local) {
        return divisors.contains(local) && !assigned.containsKey(local) ? 1 : 0;
    }

    double greatest() {
        return multiplies ? LARGEST_FACTOR : LARGEST;
    }

    /** Whether one of the locals is computed from them, other than by counting. */
    boolean isPromising() {
        boolean isPromising = false;
        for (Variable local : locals) {
            for (Expr value : assigned.getOrDefault(local, List.of())) {
                Set<Variable> read = new HashSet<>();
                value.collectLocals(read);
                boolean counts = (value.is(Primitive.ADD) || value.is(Primitive.SUBTRACT))
                        && value.operands().get(1) instanceof Expr.Constant;
                isPromising |= !counts && !Collections.disjoint(read, locals);
            }
        }
        return isPromising && !hasFraction;
    }

    /** Leaves out the locals that are known to be whole anyway. */
    void dropProven(RangeAnalysis ranges, Function function) {
        for (Iterator<Variable> each = locals.iterator(); each.hasNext(); ) {
            if (ranges.ofLocal(function, each.next()).isWholeUpTo(Range.ROOMY)) {
                each.remove();
            }
        }
    }

    private void scan(Expr expr) {
        Meaning meaning = Trees.meaningOf(expr);
        for (Expr operand : expr.operands()) {
            scan(operand);
        }
        if (meaning == Meaning.REMAINDER || meaning == Meaning.QUOTIENT) {
            include(expr.operands().get(0));
            include(expr.operands().get(1));
            expr.operands().get(1).collectLocals(divisors);
        }
    }

    private void include(Expr number) {
        if (number instanceof Expr.Load load) {
            Variable local = load.variable();
            if (local.type() == Basic.FLOAT && !local.isField() && !local.isConditional() && locals.add(local)) {
                for (Expr value : assigned.getOrDefault(local, List.of())) {
                    include(value);
                }
            }
        } else if (number instanceof Expr.Constant constant) {
            hasFraction |= !Range.of(constant).isWhole();
        } else if (isArithmetic(number)) {
            multiplies |= number.is(Primitive.MULTIPLY)
                    && !(number.operands().get(0) instanceof Expr.Constant)
                    && !(number.operands().get(1) instanceof Expr.Constant);
            for (Expr operand : number.operands()) {
                include(operand);
            }
        }
    }

    private static boolean isArithmetic(Expr number) {
        return switch (Trees.meaningOf(number)) {
            case FLOOR, TRUNCATE, TO_INT, ABSOLUTE, DIVIDE, QUOTIENT, REMAINDER -> true;
            default -> number instanceof Expr.Apply apply && apply.operator() instanceof Primitive;
        };
    }
}
