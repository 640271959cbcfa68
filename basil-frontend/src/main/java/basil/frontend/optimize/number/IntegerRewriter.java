package basil.frontend.optimize.number;

import basil.frontend.ir.Block;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.Logic;
import basil.frontend.ir.Operator;
import basil.frontend.ir.Operator.GetField;
import basil.frontend.ir.Primitive;
import basil.frontend.ir.Stmt;
import basil.frontend.ir.Terminator;
import basil.frontend.ir.Type;
import basil.frontend.ir.Type.Basic;
import basil.frontend.ir.TypedOperator;
import basil.frontend.ir.Variable;
import basil.frontend.optimize.Trees;
import basil.frontend.optimize.range.Range;
import basil.runtime.catalogue.Meaning;
import basil.runtime.value.Values;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * Rewrites code to compute in integers wherever the ranges show that the result is the same. A rewritten number may
 * come in any of the three numeric types; whatever uses it converts it to the type that it needs.
 */
final class IntegerRewriter {
    private final Map<Variable, Type> sourceTypes;
    private final IdentityHashMap<Expr, Range> ranges;
    private final IntegerArithmetic arithmetic;

    IntegerRewriter(
            Map<Variable, Type> sourceTypes, IdentityHashMap<Expr, Range> ranges, IntegerArithmetic arithmetic) {
        this.sourceTypes = sourceTypes;
        this.ranges = ranges;
        this.arithmetic = arithmetic;
    }

    void rewrite(Function function) {
        for (Block block : function.blocks()) {
            List<Stmt> statements = block.statements();
            for (int i = 0; i < statements.size(); i++) {
                Stmt statement = statements.get(i);
                Expr value = rewrite(statement.value());
                statements.set(
                        i,
                        statement.with(
                                statement instanceof Stmt.Assign assign
                                        ? Trees.cast(value, assign.target().type(), assign.span())
                                        : value));
            }
            Terminator terminator = block.terminator();
            Expr operand = terminator.operand();
            if (operand != null) {
                Type type = terminator instanceof Terminator.Return ? function.result() : sourceTypeOf(operand);
                block.setTerminator(terminator.with(Trees.cast(rewrite(operand), type, terminator.span())));
            }
        }
    }

    private Expr rewrite(Expr expr) {
        Range range = rangeOf(expr);
        if (range.isSingle() && expr.isPure()) {
            return constant(range.low(), sourceTypeOf(expr));
        }
        if (!(expr instanceof Expr.Apply apply)) {
            return expr;
        }
        Meaning meaning = Trees.meaningOf(apply);
        if ((meaning == Meaning.FLOOR || meaning == Meaning.TRUNCATE) && isDivision(apply.operand(0))) {
            return arithmetic.wholeDivision(apply, range, operandsOf((Expr.Apply) apply.operand(0)));
        }
        List<IntegerArithmetic.Operand> operands = operandsOf(apply);
        if (apply.is(Logic.CHOOSE) && operands.get(0).value() instanceof Expr.Constant choice) {
            return operands.get(Values.isTrue(choice.value()) ? 1 : 2).value();
        }
        Expr integer = arithmetic.rewrite(apply, range, operands);
        if (integer == null) {
            return withTypesOfDeclarations(apply, operands);
        }
        return range.isSingle() && integer.isPure() ? constant(range.low(), apply.type()) : integer;
    }

    private List<IntegerArithmetic.Operand> operandsOf(Expr.Apply apply) {
        List<IntegerArithmetic.Operand> operands =
                new ArrayList<>(apply.operands().size());
        for (Expr operand : apply.operands()) {
            operands.add(new IntegerArithmetic.Operand(rewrite(operand), rangeOf(operand), sourceTypeOf(operand)));
        }
        return operands;
    }

    /** The same operation, with its operands and result in the types that the callee or field now has. */
    private static Expr withTypesOfDeclarations(Expr.Apply apply, List<IntegerArithmetic.Operand> operands) {
        TypedOperator operator = apply.typed();
        List<Expr> converted = new ArrayList<>(operands.size());
        for (IntegerArithmetic.Operand operand : operands) {
            Type type = operand.sourceType();
            if (operator instanceof Operator.Call call && !converted.isEmpty()) {
                type = call.function().parameters().get(converted.size() - 1).type();
            } else if (operator instanceof Operator.SetField set && !converted.isEmpty()) {
                type = set.field().type();
            }
            converted.add(Trees.cast(operand.value(), type, apply.span()));
        }
        Type result = operator instanceof Operator.Call call
                ? call.function().result()
                : operator instanceof GetField get ? get.field().type() : apply.type();
        return Expr.typed(operator, result, apply.span(), converted);
    }

    private static Expr constant(double value, Type type) {
        if (type == Basic.BOOL) {
            return Expr.of(value != 0);
        }
        Range range = Range.of(value);
        return range.isSmall()
                ? Expr.small((int) value)
                : range.isWholeUpTo(Range.EXACT) ? Expr.of((long) value) : Expr.of(value);
    }

    private static boolean isDivision(Expr expr) {
        return expr.is(Primitive.DIVIDE) || Trees.meaningOf(expr) == Meaning.DIVIDE;
    }

    /** Code that the analysis never reached has no ranges; any will do for it. */
    private Range rangeOf(Expr expr) {
        Range range = expr instanceof Expr.Constant constant ? Range.of(constant) : ranges.get(expr);
        return range == null || range.isEmpty() ? Range.of(sourceTypeOf(expr)) : range;
    }

    private Type sourceTypeOf(Expr expr) {
        return expr instanceof Expr.Load load ? sourceTypes.getOrDefault(load.variable(), load.type()) : expr.type();
    }
}
