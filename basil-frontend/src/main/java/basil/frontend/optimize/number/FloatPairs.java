package basil.frontend.optimize.number;

import basil.frontend.ir.Block;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.Invocations;
import basil.frontend.ir.Kinds;
import basil.frontend.ir.Logic;
import basil.frontend.ir.Operator;
import basil.frontend.ir.Operator.GetField;
import basil.frontend.ir.Relation;
import basil.frontend.ir.Stmt;
import basil.frontend.ir.Terminator;
import basil.frontend.ir.Type;
import basil.frontend.ir.Type.Basic;
import basil.frontend.ir.Variable;
import basil.frontend.optimize.Trees;
import basil.frontend.source.Span;
import basil.runtime.catalogue.SupportMethod;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The variables that {@link UnboxedFloats} holds as pairs, and the code that reads and assigns one. */
final class FloatPairs {

    /** The functions through which a field is used where its owner may be evaluated only once. */
    private record Accessors(Function value, Function toFloat, Function setValue, Function setFloat) {}

    private final Map<Variable, Variable> numbers = new HashMap<>();
    private final Map<Variable, Accessors> accessors = new LinkedHashMap<>();

    FloatPairs(List<Variable> variables) {
        for (Variable variable : variables) {
            Variable number = variable.isConditional()
                    ? Variable.conditional(variable.span(), Basic.FLOAT)
                    : Variable.temporary(variable.span(), Basic.FLOAT);
            numbers.put(variable, number);
            if (variable.isField()) {
                variable.owner().addField(number);
            }
        }
    }

    boolean isEmpty() {
        return numbers.isEmpty();
    }

    boolean includes(@Nullable Variable variable) {
        return numbers.containsKey(variable);
    }

    boolean occursIn(Expr expr) {
        boolean occurs = includes(Trees.variableOf(expr));
        for (Expr operand : expr.operands()) {
            occurs = occurs || occursIn(operand);
        }
        return occurs;
    }

    /** Whether an expression reads a pair in an object that it must first look up. */
    boolean mayFailToFind(Expr expr) {
        boolean fails = !expr.isLeaf()
                && includes(Trees.variableOf(expr))
                && !expr.operands().get(0).isPure();
        for (Expr operand : expr.operands()) {
            fails = fails || mayFailToFind(operand);
        }
        return fails;
    }

    /** Here and below, {@code read} is a {@code Load} or a {@code GetField} of a pair. */
    Expr isFloat(Expr read) {
        Span span = variableOf(read).span();
        return Expr.typed(Relation.EQUAL, Basic.BOOL, span, read, mark(Type.Any.ALL, span));
    }

    Expr number(Expr read) {
        Variable number = numberOf(variableOf(read));
        return read instanceof Expr.Apply field
                ? Expr.typed(new GetField(number), Basic.FLOAT, field.span(), field.operands())
                : new Expr.Load(number);
    }

    Expr value(Expr read) {
        if (read instanceof Expr.Apply field) {
            return call(accessorsOf(variableOf(read)).value(), field.span(), field.operands());
        }
        return Invocations.of(
                SupportMethod.UNBOXED_VALUE, read.type(), variableOf(read).span(), read, number(read));
    }

    Expr toFloat(Expr read, Span span) {
        if (read instanceof Expr.Apply field) {
            return call(accessorsOf(variableOf(read)).toFloat(), span, field.operands());
        }
        return Invocations.of(SupportMethod.UNBOXED_TO_FLOAT, Basic.FLOAT, span, read, number(read));
    }

    Expr set(Variable field, Expr owner, Expr value, Span span) {
        Accessors functions = accessorsOf(field);
        return call(
                value.type() == Basic.FLOAT ? functions.setFloat() : functions.setValue(), span, List.of(owner, value));
    }

    void storeFloat(Variable target, Expr number, List<Stmt> out, Span span) {
        out.add(new Stmt.Assign(numberOf(target), number, span));
        out.add(new Stmt.Assign(target, mark(target.type(), span), span));
    }

    void storeValue(Variable target, Expr value, List<Stmt> out, Span span) {
        out.add(new Stmt.Assign(target, value, span));
        if (Trees.withoutCasts(value).type().mayBe(Kinds.FLOAT)) {
            Expr stored = new Expr.Load(target);
            out.add(new Stmt.Assign(
                    numberOf(target),
                    Invocations.of(SupportMethod.UNBOXED_NUMBER_FOR, Basic.FLOAT, span, stored),
                    span));
            out.add(new Stmt.Assign(
                    target, Invocations.of(SupportMethod.UNBOXED_REFERENCE_FOR, target.type(), span, stored), span));
        } else {
            out.add(new Stmt.Assign(numberOf(target), Expr.of(0.0), span));
        }
    }

    /** Stores what a function of {@link PairResults} gives. */
    void storeResult(Variable target, Expr reference, Expr number, List<Stmt> out, Span span) {
        Expr stored = keep(reference, out, span);
        out.add(new Stmt.Assign(
                numberOf(target),
                Invocations.of(SupportMethod.UNBOXED_NUMBER_FOR, Basic.FLOAT, span, stored, number),
                span));
        out.add(new Stmt.Assign(
                target, Invocations.of(SupportMethod.UNBOXED_REFERENCE_FOR, target.type(), span, stored), span));
    }

    /** Stores {@code number} if the guard holds, and otherwise {@code value}. An error in either leaves the pair as it was. */
    void storeEither(Variable target, Expr guard, Expr number, Expr value, List<Stmt> out, Span span) {
        Expr holds = keep(guard, out, span);
        Expr fast = keep(Expr.typed(Logic.CHOOSE, Basic.FLOAT, span, holds, number, Expr.of(0.0)), out, span);
        Expr slow =
                keep(Expr.typed(Logic.CHOOSE, value.type(), span, holds, mark(value.type(), span), value), out, span);
        out.add(new Stmt.Assign(
                numberOf(target),
                Expr.typed(
                        Logic.CHOOSE,
                        Basic.FLOAT,
                        span,
                        holds,
                        fast,
                        Invocations.of(SupportMethod.UNBOXED_NUMBER_FOR, Basic.FLOAT, span, slow)),
                span));
        out.add(new Stmt.Assign(
                target, Invocations.of(SupportMethod.UNBOXED_REFERENCE_FOR, target.type(), span, slow), span));
    }

    void addAccessors() {
        for (Accessors each : accessors.values()) {
            for (Function function : List.of(each.value(), each.toFloat(), each.setValue(), each.setFloat())) {
                function.owner().addFunction(function);
            }
        }
    }

    private Variable numberOf(Variable variable) {
        return Objects.requireNonNull(numbers.get(variable));
    }

    private static Variable variableOf(Expr read) {
        return Objects.requireNonNull(Trees.variableOf(read));
    }

    private static Expr mark(Type type, Span span) {
        return Invocations.of(SupportMethod.UNBOXED_MARK, type, span);
    }

    private static Expr keep(Expr value, List<Stmt> out, Span span) {
        Variable temporary = Variable.temporary(span, value.type());
        out.add(new Stmt.Assign(temporary, value, span));
        return new Expr.Load(temporary);
    }

    private static Expr call(Function function, Span span, List<Expr> operands) {
        return Expr.typed(new Operator.Call(function), function.result(), span, operands);
    }

    private Accessors accessorsOf(Variable field) {
        Accessors known = accessors.get(field);
        if (known == null) {
            Span span = field.span();
            Expr read = new Expr.Load(field);
            Variable value = Variable.temporary(span, field.type());
            Variable number = Variable.temporary(span, Basic.FLOAT);
            known = new Accessors(
                    accessor(field, List.of(), value(read)),
                    accessor(field, List.of(), toFloat(read, span)),
                    accessor(field, List.of(value), Expr.Constant.NULL),
                    accessor(field, List.of(number), Expr.Constant.NULL));
            storeValue(
                    field,
                    new Expr.Load(value),
                    known.setValue().blocks().get(0).statements(),
                    span);
            storeFloat(
                    field,
                    new Expr.Load(number),
                    known.setFloat().blocks().get(0).statements(),
                    span);
            accessors.put(field, known);
        }
        return known;
    }

    private static Function accessor(Variable field, List<Variable> parameters, Expr result) {
        Block block = new Block();
        block.setTerminator(new Terminator.Return(result, field.span()));
        Function function = new Function(
                (parameters.isEmpty() ? "get-" : "set-") + field.name(),
                Function.Role.HIDDEN,
                field.owner(),
                parameters,
                field.span());
        function.setResult(result.type());
        function.setBlocks(List.of(block));
        return function;
    }
}
