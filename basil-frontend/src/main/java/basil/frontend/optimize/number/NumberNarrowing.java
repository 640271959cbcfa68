package basil.frontend.optimize.number;

import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.Program;
import basil.frontend.ir.Shape;
import basil.frontend.ir.Type;
import basil.frontend.ir.Type.Basic;
import basil.frontend.ir.Variable;
import basil.frontend.optimize.Trees;
import basil.frontend.optimize.range.Range;
import basil.frontend.optimize.range.RangeAnalysis;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;

/**
 * Keeps whole numbers in {@code int} and {@code long} variables where their ranges allow, whatever their type in the
 * source. The JIT removes range checks and unrolls loops only for integer counters.
 */
public final class NumberNarrowing {
    private final RangeAnalysis ranges;
    private final IntegerDemand demand;

    /** The types that narrowed variables had before. */
    private final Map<Variable, Type> sourceTypes = new HashMap<>();

    private NumberNarrowing(Program program) {
        this.ranges = new RangeAnalysis(program);
        this.demand = new IntegerDemand(program, ranges);
    }

    public static void run(Program program) {

        NumberNarrowing narrowing = new NumberNarrowing(program);
        IdentityHashMap<Expr, Range> nodeRanges = narrowing.ranges.ofNodes();
        for (Shape shape : program.shapes()) {
            narrowing.narrow(shape);
        }
        IntegerRewriter rewriter =
                new IntegerRewriter(narrowing.sourceTypes, nodeRanges, new IntegerArithmetic(narrowing.demand));
        for (Function function : program.functions()) {
            rewriter.rewrite(function);
        }
    }

    private void narrow(Shape shape) {
        for (Variable field : shape.fields()) {
            narrow(field, ranges.ofField(field), false);
        }
        for (Function function : shape.functions()) {
            function.setResult(typeFor(function, function.result(), ranges.ofResult(function), true));
            Set<Variable> parameters = new HashSet<>(function.parameters());
            for (Variable local : function.locals()) {
                if (Trees.isNumber(local.type())) {
                    narrow(local, ranges.ofLocal(function, local), parameters.contains(local));
                }
            }
        }
    }

    private void narrow(Variable variable, Range range, boolean isInSignature) {
        sourceTypes.put(variable, variable.type());
        variable.setType(typeFor(variable, variable.type(), range, isInSignature));
    }

    /** A signature keeps its source's types unless something gains from a change. */
    private Type typeFor(Object subject, Type type, Range range, boolean isInSignature) {
        boolean isDemanded = demand.includes(subject);
        if (Trees.isNumber(type) && range.isSmall() && (isDemanded || !isInSignature)) {
            return Basic.SMALL;
        }
        return type == Basic.FLOAT && range.isWholeUpTo(Range.ROOMY) && isDemanded ? Basic.INT : type;
    }
}
