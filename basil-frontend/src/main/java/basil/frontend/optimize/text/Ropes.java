package basil.frontend.optimize.text;

import basil.frontend.ir.Block;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.Invocations;
import basil.frontend.ir.Kinds;
import basil.frontend.ir.Operator.GetField;
import basil.frontend.ir.Primitive;
import basil.frontend.ir.Program;
import basil.frontend.ir.Relation;
import basil.frontend.ir.Rewriter;
import basil.frontend.ir.Shape;
import basil.frontend.ir.Stmt;
import basil.frontend.ir.Terminator;
import basil.frontend.ir.Type;
import basil.frontend.ir.Type.Basic;
import basil.frontend.ir.TypedOperator.Invoke;
import basil.frontend.ir.Variable;
import basil.frontend.optimize.Reads;
import basil.frontend.optimize.Trees;
import basil.frontend.source.Span;
import basil.runtime.catalogue.Meaning;
import basil.runtime.catalogue.SupportMethod;
import basil.runtime.value.Rope;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Appends through a {@link Rope} where the text has no variable of its own for {@link AppendableText} to give a buffer:
 * in a field of a record or a dictionary, in an element, or in an Any.
 *
 * <p>An append changes the rope itself if the place that is read is the one that is assigned, and if nothing can see the rope or
 * fail between the first change and the store. Any other append first {@linkplain Rope#keep keeps} the rope.
 */
public final class Ropes extends Rewriter {
    private static final Type HELD = Type.Any.ALL;

    /** How to read an element and store one, and their counterparts for ropes. */
    private record Element(
            SupportMethod get, SupportMethod set, SupportMethod held, SupportMethod hold, int mostOperands) {}

    private static final List<Element> ELEMENTS = List.of(
            new Element(
                    SupportMethod.STRING_ARRAY_GET,
                    SupportMethod.STRING_ARRAY_SET,
                    SupportMethod.STRING_ARRAY_HELD,
                    SupportMethod.STRING_ARRAY_HOLD,
                    3),
            new Element(
                    SupportMethod.BASIL_LIST_GET,
                    SupportMethod.BASIL_LIST_SET,
                    SupportMethod.BASIL_LIST_HELD,
                    SupportMethod.BASIL_LIST_HOLD,
                    2),
            new Element(
                    SupportMethod.DICT_VALUE_GET,
                    SupportMethod.DICT_VALUE_PUT,
                    SupportMethod.DICT_VALUE_HELD,
                    SupportMethod.DICT_VALUE_PUT,
                    2));

    private static final Map<SupportMethod, SupportMethod> COUNTERPARTS = Map.of(
            SupportMethod.ARITHMETIC_ADD, SupportMethod.ARITHMETIC_ADD_TO_HELD,
            SupportMethod.TEXT_OF, SupportMethod.ROPE_OPEN,
            SupportMethod.OPERATORS_ADD, SupportMethod.APPENDING_ADD,
            SupportMethod.NOTATION_OF, SupportMethod.APPENDING_OPEN);

    /** The variables that may hold a rope, with the types of their values. */
    private final Map<Variable, Type> holders = new LinkedHashMap<>();

    private boolean mayRepeat;

    private Ropes() {}

    public static void run(Program program) {
        Ropes pass = new Ropes();
        for (Function function : program.functions()) {
            pass.findHolders(function);
        }
        for (Variable holder : pass.holders.keySet()) {
            holder.setType(HELD);
        }
        for (Function function : program.functions()) {
            BitSet repeating = Trees.repeatingBlocks(function);
            for (Block block : function.blocks()) {
                pass.mayRepeat = repeating.get(block.index());
                pass.rewrite(block);
            }
        }
        for (Shape shape : program.shapes()) {
            pass.addKeeper(shape);
        }
    }

    /** A copy of a record or a dictionary is a second place for each of its ropes, so the runtime first has them kept. */
    private void addKeeper(Shape shape) {
        Span span = new Span(shape.source(), 0, 0);
        Block block = new Block();
        for (Variable field : shape.hasContext() ? List.<Variable>of() : shape.fields()) {
            if (holders.containsKey(field)) {
                Expr kept = Invocations.of(SupportMethod.ROPE_KEEP, HELD, span, new Expr.Load(field));
                block.statements().add(new Stmt.Evaluate(kept, span));
            }
        }
        if (!block.statements().isEmpty()) {
            block.setTerminator(new Terminator.Return(Expr.Constant.NULL, span));
            Function keeper = new Function("keepRopes", Function.Role.OVERRIDE, shape, List.of(), span);
            keeper.setResult(Basic.NULL);
            keeper.setBlocks(List.of(block));
            shape.addFunction(keeper);
        }
    }

    private void findHolders(Function function) {
        BitSet repeating = Trees.repeatingBlocks(function);
        for (int index = repeating.nextSetBit(0); index >= 0; index = repeating.nextSetBit(index + 1)) {
            for (Stmt statement : function.blocks().get(index).statements()) {
                Variable target = Trees.targetOf(statement);
                if (target != null
                        && (target.type() == Basic.STRING || target.type() instanceof Type.Any)
                        && (target.isField() || !function.parameters().contains(target))) {
                    Expr start = startOf(
                            statement instanceof Stmt.Assign
                                    ? statement.value()
                                    : statement.value().operands().get(1));
                    boolean hasNoBuffer = !(statement instanceof Stmt.Assign) || target.type() != Basic.STRING;
                    if (start != null && Trees.variableOf(start) == target && hasNoBuffer) {
                        holders.putIfAbsent(target, target.type());
                    }
                }
            }
        }
    }

    /** What an expression appends to, through any number of steps; null if it is no append to what may be text. */
    private static @Nullable Expr startOf(Expr value) {
        Expr start = Trees.withoutCasts(value);
        boolean appends = false;
        for (; isStep(start); start = Trees.withoutCasts(start.operands().get(0))) {
            appends |= start.is(Primitive.CONCAT) || start.operands().size() == 2;
            if (!start.operands().get(0).type().mayBe(Kinds.STRING)) {
                return null;
            }
        }
        return appends ? start : null;
    }

    private static boolean isStep(Expr expr) {
        return expr.is(Primitive.CONCAT)
                || counterpartOf(expr) != null
                || Invocations.isCallTo(SupportMethod.CONVERSIONS_INT_TO_FLOAT, expr);
    }

    /** For a sum of boxed values or a conversion to text, the method that takes a rope as well; otherwise null. */
    private static @Nullable SupportMethod counterpartOf(Expr step) {
        for (Map.Entry<SupportMethod, SupportMethod> counterpart : COUNTERPARTS.entrySet()) {
            if (Invocations.isCallTo(counterpart.getKey(), step)) {
                return counterpart.getValue();
            }
        }
        return null;
    }

    @Override
    public void rewrite(Stmt statement, List<Stmt> out) {
        boolean holds = statement instanceof Stmt.Assign assign && holders.containsKey(assign.target());
        out.add(statement.with(
                holds
                        ? toHold(new Expr.Load(((Stmt.Assign) statement).target()), statement.value(), statement.span())
                        : rewrite(statement.value())));
    }

    @Override
    public Expr rewrite(Expr expr) {
        Variable read = Trees.variableOf(expr);
        Type type = holders.get(read);
        if (read != null && type != null) {
            return Invocations.of(
                    SupportMethod.ROPE_VALUE,
                    type,
                    expr instanceof Expr.Apply field ? field.span() : read.span(),
                    held(expr));
        }
        if (!(expr instanceof Expr.Apply apply)) {
            return expr;
        }
        Variable assigned = Trees.fieldSetBy(apply);
        if (assigned != null && holders.containsKey(assigned)) {
            Expr place = Expr.typed(new GetField(assigned), HELD, apply.span(), apply.operand(0));
            return apply.with(List.of(rewrite(apply.operand(0)), toHold(place, apply.operand(1), apply.span())));
        }
        Expr direct = apply.operator() instanceof Invoke ? onElement(apply) : null;
        direct = direct != null ? direct : withoutFlattening(apply);
        return direct != null ? direct : rewriteOperands(apply);
    }

    /** The store of an element whose value appends to an element of the same kind of container; otherwise null. */
    private @Nullable Expr onElement(Expr.Apply store) {
        for (Element element : mayRepeat ? ELEMENTS : List.<Element>of()) {
            int last = store.operands().size() - 1;
            Expr start = Invocations.isCallTo(element.set(), store) ? startOf(store.operand(last)) : null;
            if (start != null
                    && last <= element.mostOperands()
                    && Invocations.isCallTo(element.get(), start)
                    && start.operands().size() == last) {
                List<Expr> operands = new ArrayList<>();
                for (Expr operand : store.operands().subList(0, last)) {
                    operands.add(rewrite(operand));
                }
                Expr held = Invocations.of(
                        element.held(),
                        HELD,
                        ((Expr.Apply) start).span(),
                        rewriteOperands(start).operands());
                operands.add(appended(
                        store.operand(last),
                        held,
                        Reads.areSame(store.operands().subList(0, last), start.operands())));
                return Invocations.of(element.hold(), Basic.NULL, store.span(), operands);
            }
        }
        return null;
    }

    /** The tests that a loop which appends is likely to make, and that need no String; otherwise null. */
    private @Nullable Expr withoutFlattening(Expr.Apply apply) {
        Expr first = apply.operands().isEmpty() ? apply : Trees.withoutCasts(apply.operand(0));
        if (!holders.containsKey(Trees.variableOf(first))) {
            return null;
        }
        Span span = apply.span();
        if (apply.operator() instanceof Relation
                && Trees.withoutCasts(apply.operand(1)).type() == Basic.NULL) {
            return apply.with(List.of(held(first), rewrite(apply.operand(1))));
        }
        return switch (Trees.meaningOf(apply)) {
            case TEXT_EQUAL ->
                Invocations.of(
                        SupportMethod.ROPE_IS_EQUAL_TO, Basic.BOOL, span, held(first), rewrite(apply.operand(1)));
            case TEXT_LENGTH -> Invocations.of(SupportMethod.SIZES_OF_HELD, apply.type(), span, held(first));
            default -> null;
        };
    }

    private Expr toHold(Expr place, Expr value, Span span) {
        Expr start = startOf(value);
        return start != null && holders.containsKey(Trees.variableOf(start))
                ? appended(
                        value,
                        held(start),
                        Trees.variableOf(start) == Trees.variableOf(place)
                                && Reads.areSame(start.operands(), place.operands()))
                : Trees.convert(rewrite(value), HELD, span);
    }

    private Expr appended(Expr value, Expr held, boolean isToSamePlace) {
        List<Expr> parts = new ArrayList<>();
        for (Expr step = Trees.withoutCasts(value);
                isStep(step);
                step = Trees.withoutCasts(step.operands().get(0))) {
            parts.addAll(0, step.operands().subList(1, step.operands().size()));
        }
        boolean isInPlace = isToSamePlace && Reads.onlyReads(parts.get(0));
        for (Expr part : parts.subList(1, parts.size())) {
            isInPlace &= isQuiet(part);
        }
        return appended(
                value,
                isInPlace ? held : Invocations.of(SupportMethod.ROPE_KEEP, HELD, ((Expr.Apply) value).span(), held));
    }

    /** Whether a part is a scalar that reads no rope, and that can be evaluated and made text without failing. */
    private boolean isQuiet(Expr part) {
        Expr inner = Trees.withoutCasts(part);
        if (Trees.meaningOf(inner) == Meaning.NUMBER_TEXT) {
            inner = inner.operands().get(0);
        }
        return inner.isPure() && inner.type().isOnly(Kinds.SCALAR) && !readsHolder(inner);
    }

    private boolean readsHolder(Expr expr) {
        boolean reads = holders.containsKey(Trees.variableOf(expr));
        for (Expr operand : expr.operands()) {
            reads = reads || readsHolder(operand);
        }
        return reads;
    }

    /** The steps of {@code value} once more, starting from what its first operand holds. */
    private Expr appended(Expr value, Expr held) {
        if (!(Trees.withoutCasts(value) instanceof Expr.Apply step) || !isStep(step)) {
            return held;
        }
        Span span = step.span();
        Expr text = appended(step.operand(0), held);
        if (step.is(Primitive.CONCAT)) {
            for (Expr part : step.operands().subList(1, step.operands().size())) {
                text = Invocations.of(SupportMethod.ROPE_APPEND, HELD, span, text, rewrite(part));
            }
            return text;
        }
        SupportMethod counterpart = counterpartOf(step);
        List<Expr> operands = step.operands().size() == 2 ? List.of(text, rewrite(step.operand(1))) : List.of(text);
        return counterpart != null ? Invocations.of(counterpart, HELD, span, operands) : step.with(operands);
    }

    private Expr held(Expr read) {
        return read instanceof Expr.Apply field
                ? Expr.typed(field.typed(), HELD, field.span(), rewrite(field.operand(0)))
                : read;
    }
}
