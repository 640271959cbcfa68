package basil.frontend.optimize.number;

import basil.frontend.ir.Block;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.Invocations;
import basil.frontend.ir.Kinds;
import basil.frontend.ir.Logic;
import basil.frontend.ir.Operator;
import basil.frontend.ir.Primitive;
import basil.frontend.ir.Program;
import basil.frontend.ir.Relation;
import basil.frontend.ir.Stmt;
import basil.frontend.ir.Terminator;
import basil.frontend.ir.Type;
import basil.frontend.ir.Type.Basic;
import basil.frontend.ir.TypedOperator.GetField;
import basil.frontend.ir.Variable;
import basil.frontend.optimize.Trees;
import basil.frontend.source.Span;
import basil.runtime.catalogue.Meaning;
import basil.runtime.catalogue.SupportMethod;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The variables that {@link UnboxedFloats} holds as pairs: which they are, and the code that reads and assigns one. */
final class FloatPairs {
    private static final int MOST_NODES = 32;
    private static final List<SupportMethod> LOOKUPS = List.of(
            SupportMethod.BASIL_LIST_GET,
            SupportMethod.OBJECT_ARRAY_GET,
            SupportMethod.PARTIAL_DICT_HAVING,
            SupportMethod.ACCESS_REQUIRE_PRESENT);

    /** The functions through which a field is used where its owner may be evaluated only once. */
    private record Accessors(Function value, Function toFloat, Function setValue, Function setFloat) {}

    /** For each variable, how many boxes a pair would save in code that repeats, less those that it would add. */
    private final Map<Variable, Integer> gains = new LinkedHashMap<>();

    private final Set<Variable> computed = new HashSet<>();
    private final Map<Variable, Variable> numbers = new HashMap<>();
    private final Map<Variable, Accessors> accessors = new LinkedHashMap<>();

    FloatPairs(Program program) {
        for (Function function : program.functions()) {
            BitSet repeating =
                    function.role() == Function.Role.OVERRIDE ? new BitSet() : Trees.repeatingBlocks(function);
            for (int index = repeating.nextSetBit(0); index >= 0; index = repeating.nextSetBit(index + 1)) {
                weigh(function.blocks().get(index));
            }
        }
        for (Map.Entry<Variable, Integer> gain : gains.entrySet()) {
            Variable variable = gain.getKey();
            if (gain.getValue() > 0 && computed.contains(variable)) {
                Variable number = variable.isConditional()
                        ? Variable.conditional(variable.span(), Basic.FLOAT)
                        : Variable.temporary(variable.span(), Basic.FLOAT);
                numbers.put(variable, number);
                if (variable.isField()) {
                    variable.owner().addField(number);
                }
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
                && !Trees.isPure(expr.operands().get(0));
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

    /** Whether an expression converts or unboxes a reference to a double. */
    static boolean isToFloat(Expr expr) {
        return Invocations.isCallTo(SupportMethod.CONVERSIONS_TO_FLOAT, expr)
                || (expr.is(Primitive.CONVERT)
                        && expr.type() == Basic.FLOAT
                        && expr.operands().get(0).type() instanceof Type.Any);
    }

    static boolean isNoNumber(Expr boxed) {
        return Trees.withoutCasts(boxed).type().isOnly(Kinds.NULL | Kinds.STRING);
    }

    /** The operation on doubles that a call on two boxed values stands for; null for any other expression. */
    static @Nullable Primitive primitiveOf(Expr expr) {
        if (Invocations.isCallTo(SupportMethod.ARITHMETIC_ADD, expr)) {
            return Primitive.ADD;
        } else if (Invocations.isCallTo(SupportMethod.ARITHMETIC_SUBTRACT, expr)) {
            return Primitive.SUBTRACT;
        }
        return Invocations.isCallTo(SupportMethod.ARITHMETIC_MULTIPLY, expr) ? Primitive.MULTIPLY : null;
    }

    static boolean isSmall(Expr expr) {
        return nodesLeft(expr, MOST_NODES) >= 0;
    }

    static boolean readsField(Expr expr) {
        Variable variable = Trees.variableOf(expr);
        boolean reads = variable != null && variable.isField();
        for (Expr operand : expr.operands()) {
            reads = reads || readsField(operand);
        }
        return reads;
    }

    /** Whether evaluating an expression again gives the same value or the same error, and does nothing else. */
    static boolean onlyReads(Expr expr) {
        boolean reads = !(expr instanceof Expr.Apply apply)
                || apply.operator() instanceof GetField
                || (apply.operator() instanceof Primitive && !apply.is(Primitive.UNFINISHED));
        reads = reads
                || switch (Trees.meaningOf(expr)) {
                    case DIVIDE, QUOTIENT, REMAINDER, FLOOR, TO_INT, TO_INDEX -> true;
                    case SIZE ->
                        expr.operands().size() == 1 && expr.operands().get(0).type() instanceof Type.Container;
                    default -> false;
                };
        for (SupportMethod lookup : LOOKUPS) {
            reads = reads || Invocations.isCallTo(lookup, expr);
        }
        for (Expr operand : expr.operands()) {
            reads = reads && onlyReads(operand);
        }
        return reads;
    }

    static boolean assignsNothing(Expr expr) {
        boolean isHarmless = !(expr instanceof Expr.Apply apply)
                || apply.operator() instanceof Primitive
                || apply.operator() instanceof GetField
                || Trees.meaningOf(apply) != Meaning.UNKNOWN;
        for (Expr operand : expr.operands()) {
            isHarmless = isHarmless && assignsNothing(operand);
        }
        return isHarmless;
    }

    private static int nodesLeft(Expr expr, int allowed) {
        int left = allowed - 1;
        for (int i = 0; left >= 0 && i < expr.operands().size(); i++) {
            left = nodesLeft(expr.operands().get(i), left);
        }
        return left;
    }

    private void weigh(Block block) {
        for (Stmt statement : block.statements()) {
            if (statement instanceof Stmt.Assign assign) {
                weighStore(assign.target(), assign.value());
            }
        }
        for (Expr root : block.expressions()) {
            weigh(root, root);
        }
    }

    private void weighStore(Variable target, Expr value) {
        Expr stored = Trees.withoutCasts(value);
        stored = Invocations.isCallTo(SupportMethod.CONVERSIONS_INT_TO_FLOAT, stored)
                ? Trees.withoutCasts(stored.operands().get(0))
                : stored;
        boolean boxes = stored.is(Primitive.CONVERT)
                && stored.operands().get(0).type() == Basic.FLOAT
                && !(stored.operands().get(0) instanceof Expr.Constant);
        // What may be an append of text is better served by a rope.
        boolean computes = primitiveOf(stored) != null
                && !(primitiveOf(stored) == Primitive.ADD
                        && unboxedType(stored.operands().get(1)).mayBe(Kinds.STRING));
        if (isCandidate(target) && (boxes || computes)) {
            computed.add(target);
            gain(target, 1);
        }
    }

    private void weigh(Expr expr, Expr user) {
        Variable read = Trees.variableOf(expr);
        Variable assigned = Trees.fieldSetBy(expr);
        if (assigned != null) {
            weighStore(assigned, expr.operands().get(1));
        } else if (read != null && isCandidate(read)) {
            boolean needsNoBox = primitiveOf(user) != null
                    || isToFloat(user)
                    || Invocations.isCallTo(SupportMethod.CONVERSIONS_TO_INDEX, user)
                    || Invocations.isCallTo(SupportMethod.COMPARISON_ORDER, user)
                    || Invocations.isCallTo(SupportMethod.COMPARISON_EQUAL, user)
                    || (user instanceof Expr.Apply apply && apply.operator() instanceof Relation);
            gain(read, needsNoBox ? 1 : -1);
        }
        for (Expr operand : expr.operands()) {
            weigh(operand, expr.is(Primitive.CONVERT) && !isToFloat(expr) ? user : expr);
        }
    }

    private static Type unboxedType(Expr boxed) {
        Expr inner = Trees.withoutCasts(boxed);
        return (inner.is(Primitive.CONVERT) ? inner.operands().get(0) : inner).type();
    }

    private void gain(Variable variable, int boxes) {
        gains.put(variable, gains.getOrDefault(variable, 0) + boxes);
    }

    private static boolean isCandidate(Variable variable) {
        return variable.type() instanceof Type.Any && variable.type().mayBe(Kinds.FLOAT);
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
