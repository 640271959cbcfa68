package basil.frontend.infer;

import basil.frontend.ir.Cases;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.Generic;
import basil.frontend.ir.GenericOperator;
import basil.frontend.ir.GenericOperator.Among;
import basil.frontend.ir.GenericOperator.As;
import basil.frontend.ir.GenericOperator.Coerce;
import basil.frontend.ir.GenericOperator.FunctionReference;
import basil.frontend.ir.GenericOperator.Is;
import basil.frontend.ir.GenericOperator.Library;
import basil.frontend.ir.GenericOperator.Member;
import basil.frontend.ir.GenericOperator.NewArray;
import basil.frontend.ir.GenericOperator.Require;
import basil.frontend.ir.GenericOperator.ShortCut;
import basil.frontend.ir.GenericOperator.Subroutine;
import basil.frontend.ir.GenericOperator.Unseen;
import basil.frontend.ir.Invocations;
import basil.frontend.ir.Kinds;
import basil.frontend.ir.Logic;
import basil.frontend.ir.Operator;
import basil.frontend.ir.Primitive;
import basil.frontend.ir.Relation;
import basil.frontend.ir.Storage;
import basil.frontend.ir.Type;
import basil.frontend.ir.Type.Basic;
import basil.frontend.source.Span;
import basil.runtime.value.Values;
import java.util.ArrayList;
import java.util.List;

/**
 * Types an expression of one specialisation under what the solver knows so far. The same code serves to find the types and to
 * build the final tree, so the two cannot disagree.
 */
final class Resolver {
    private final Solver solver;
    private final Dispatchers dispatchers;
    private final Specialization specialization;
    private final Converter converter;
    private final ArithmeticRules arithmetic;
    private final ContainerRules containers;
    private final WalkRules walks;
    private final LikelyOwners likelyOwners;
    private final UnseenStores unseen;
    private final ItemLoops loops;
    private final TextListRules textLists;
    private final CallRules calls;
    private final LibraryRules library;

    Resolver(Inference inference, Specialization specialization) {
        this.solver = inference.solver();
        this.dispatchers = inference.dispatchers();
        this.likelyOwners = inference.likelyOwners();
        this.unseen = inference.unseen();
        this.loops = inference.loops();
        this.specialization = specialization;
        this.textLists = new TextListRules(solver);
        this.converter = new Converter(solver);
        Contents contents = new Contents(inference);
        DerivedRules derived = new DerivedRules(solver, contents);
        this.arithmetic = new ArithmeticRules(converter, specialization, derived);
        this.containers = new ContainerRules(
                solver, converter, specialization, unseen, new DictionaryRules(solver, converter, inference.layouts()));
        this.walks = new WalkRules(solver, converter, contents);
        this.calls = new CallRules(inference, converter, specialization, containers);
        this.library = new LibraryRules(converter, unseen, derived);
    }

    Converter converter() {
        return converter;
    }

    Expr resolve(Expr expr) {
        if (expr instanceof Expr.Load load) {
            Slot slot = specialization.slotOf(load.variable());
            solver.read(slot);
            return new Expr.Load(slot.variable());
        } else if (!(expr instanceof Expr.Apply apply)) {
            return expr;
        } else if (apply.operator() instanceof Logic logic) {
            return logic(logic, apply);
        } else if (apply.is(Generic.APPLY) && isMemberCallee(apply.operand(0))) {
            return memberCall(apply);
        } else {
            List<Expr> operands = resolve(apply.operands());
            if (apply.operator() instanceof Member member
                    && member.use() != Member.Use.SET
                    && mayBeUnknownObject(operands.get(0))) {
                unseen.noteValue(member.name(), apply.span());
            }
            return operation(apply, operands);
        }
    }

    private static boolean mayBeUnknownObject(Expr value) {
        return (value.type().open() & Kinds.OBJECT) != 0;
    }

    private List<Expr> resolve(List<Expr> exprs) {
        List<Expr> resolved = new ArrayList<>(exprs.size());
        for (Expr expr : exprs) {
            resolved.add(resolve(expr));
        }
        return resolved;
    }

    private Expr operation(Expr.Apply bound, List<Expr> operands) {
        GenericOperator operator = bound.generic();
        Span span = bound.span();
        if (hasUnfinished(operands)) {
            return Expr.typed(Primitive.UNFINISHED, Basic.NONE, span, operands);
        } else if (looksInside(operator)
                && !operands.isEmpty()
                && Dispatchers.isNeededFor(subjectOf(operator, operands.get(0)))) {
            List<Expr> passed =
                    operator instanceof Library call ? library.withScalars(call.overloads(), operands, span) : operands;
            return dispatch(bound, subjectOf(operator, operands.get(0)), passed, new Dispatchers.Arm() {
                @Override
                public Expr apply(List<Expr> narrowed) {
                    return bound.with(narrowed);
                }
            });
        } else if (operator instanceof Is test) {
            return calls.is(test.type(), operands.get(0), span);
        } else if (operator instanceof Among among) {
            return Converter.restrict(operands.get(0), among.kinds(), span);
        } else if (operator instanceof Unseen source) {
            return Converter.restrict(operands.get(0), unseen.kindsFor(source.name(), source.position()), span);
        } else if (operator instanceof As cast) {
            return Converter.cast(
                    operands.get(0),
                    cast.type().known().isEmpty() ? Type.of(cast.type().kinds()) : cast.type(),
                    span);
        } else if (operator instanceof ShortCut shortCut) {
            GenericOperator chosen = areScalars(operands, shortCut.kinds()) ? shortCut.direct() : shortCut.general();
            return operation(Expr.untyped(chosen, span, bound.operands()), operands);
        } else if (operator instanceof Generic generic) {
            return generic(generic, bound, operands);
        } else if (operator instanceof Coerce coerce) {
            return coerce(coerce.storage(), operands.get(0), span);
        } else if (operator instanceof Relation relation) {
            return arithmetic.compare(relation, operands.get(0), operands.get(1), span);
        } else if (operator instanceof Library call) {
            Function loop = loops.of(bound, operands, specialization.source().owner());
            return loop == null
                    ? textLists.refine(bound, library.call(bound, call.overloads(), operands))
                    : calls.callOwn(loop, operands, span);
        } else if (operator instanceof Require require) {
            return containers.require(require, operands.get(0), span);
        } else if (operator instanceof Operator.Call call) {
            return calls.call(call.function(), operands, span);
        } else if (operator instanceof Member member) {
            return calls.member(member, operands, span);
        } else if (operator instanceof Operator.GetField get) {
            return calls.getField(get.field(), operands.get(0), span);
        } else if (operator instanceof Operator.SetField set) {
            return calls.setField(set.field(), operands.get(0), operands.get(1), span);
        } else if (operator instanceof FunctionReference reference) {
            return calls.reference(reference.function(), operands.get(0), span);
        } else if (operator instanceof NewArray array) {
            return containers.newArray(array, bound, operands);
        } else if (operator instanceof Operator.New construction) {
            return Expr.typed(construction, construction.type(), span);
        } else if (operator instanceof Operator.JavaClassValue imported) {
            return Expr.typed(imported, new Type.Java(imported.type(), Type.Java.Form.STATIC), span);
        } else if (operator instanceof Subroutine subroutine) {
            boolean givesSite = subroutine == Subroutine.POP || subroutine == Subroutine.TOP;
            return Invocations.of(subroutine.method(), givesSite ? Basic.SMALL : Basic.NULL, span, operands);
        } else if (operator instanceof Logic) {
            throw new IllegalArgumentException("a logical operator resolves its own operands, at " + span);
        }
        throw Cases.unhandled(GenericOperator.class, operator);
    }

    /** Whether the operator does different things with different containers, objects or functions as its first operand. */
    private static boolean looksInside(GenericOperator operator) {
        return operator instanceof Member
                || (operator instanceof Library library && LibraryRules.touchesElements(library.overloads()))
                || operator == Generic.APPLY
                || operator == Generic.SET_ELEMENT
                || operator == Generic.ITEM
                || operator == Generic.SET_ITEM
                || operator == Generic.SNAPSHOT
                || operator == Generic.NTH;
    }

    /** The types that are worth telling apart in the first operand. The last arm of a dispatcher has none left. */
    private Type subjectOf(GenericOperator operator, Expr first) {
        return operator instanceof Member member
                        && !member.expectsJava()
                        && !dispatchers.includes(specialization.source())
                ? likelyOwners.of(first.type(), member.name())
                : first.type();
    }

    private Expr dispatch(Expr.Apply place, Type subject, List<Expr> operands, Dispatchers.Arm arm) {
        Function dispatcher =
                dispatchers.of(place, subject, operands, specialization.source().owner(), arm);
        return calls.callOwn(dispatcher, Dispatchers.argumentsAmong(operands), place.span());
    }

    private Expr generic(Generic operator, Expr.Apply bound, List<Expr> operands) {
        Span span = bound.span();
        return switch (operator) {
            case ADD -> arithmetic.add(bound, operands.get(0), operands.get(1));
            case SUBTRACT, MULTIPLY, DIVIDE, QUOTIENT, REMAINDER, POWER ->
                arithmetic.binary(operator, operands.get(0), operands.get(1), span);
            case BIT_AND, BIT_OR, BIT_XOR, SHIFT_LEFT, SHIFT_RIGHT ->
                arithmetic.bits(operator, operands.get(0), operands.get(1), span);
            case NEGATE -> arithmetic.negate(operands.get(0), span);
            case TEXT -> converter.toShownText(operands.get(0), span);
            case CONCAT -> ArithmeticRules.concat(operands, span);
            case STARTING_VALUE -> operands.get(0);
            case APPLY -> {
                Expr call = calls.valueCall(operands, span);
                yield call != null ? call : containers.apply(operands, span);
            }
            case IS_APPLICABLE -> containers.isApplicable(operands.get(0), span);
            case SET_ELEMENT -> containers.setElement(operands, span);
            case ITEM -> {
                Expr field = calls.fieldByKey(operands, span);
                yield field != null ? field : containers.item(operands.get(0), operands.get(1), span);
            }
            case SET_ITEM -> {
                Expr field = calls.fieldByKey(operands, span);
                yield field != null
                        ? field
                        : containers.setItem(operands.get(0), operands.get(1), operands.get(2), span);
            }
            case NEW_LIST, NEW_DICT -> containers.newContainer(bound);
            case WITH -> containers.with(operands, span);
            case SNAPSHOT -> walks.snapshot(bound, operands.get(0));
            case END_WALK -> walks.endWalk(operands.get(0), operands.get(1), span);
            case COUNT -> walks.count(operands.get(0), span);
            case NTH -> walks.nth(operands.get(0), operands.get(1), span);
            case IS_KEYED -> WalkRules.isKeyed(operands.get(0), span);
            case FIRST_INDEX -> WalkRules.firstIndex(operands.get(0), span);
            case FILL -> containers.fill(operands.get(0), operands.get(1), operands.get(2), span);
        };
    }

    private Expr coerce(Storage storage, Expr value, Span span) {
        Expr coerced = converter.coerce(storage, value, span);
        if (!value.type().mayBe(Converter.safeKinds(storage) | Kinds.FLOAT)) {
            String wanted = coerced.type() == Basic.STRING ? "a String" : "a number";
            specialization.adviseOfMismatch(wanted, value.type(), span);
        }
        return coerced;
    }

    private Expr logic(Logic operator, Expr.Apply bound) {
        Span span = bound.span();
        Expr first = converter.toTruth(resolve(bound.operand(0)), span);
        if (operator == Logic.NOT) {
            return Expr.typed(operator, Basic.BOOL, span, first);
        } else if (operator != Logic.CHOOSE) {
            return Expr.typed(operator, Basic.BOOL, span, first, converter.toTruth(resolve(bound.operand(1)), span));
        } else if (first instanceof Expr.Constant constant) {
            return resolve(bound.operand(Values.isTrue(constant.value()) ? 1 : 2));
        } else if (first.is(Primitive.CONVERT) && first.operands().get(0).type() == Basic.NONE) {
            return first.operands().get(0);
        }
        Expr whenTrue = resolve(bound.operand(1));
        Expr whenFalse = resolve(bound.operand(2));
        Type type = solver.join(whenTrue.type(), whenFalse.type(), span);
        return Expr.typed(
                operator,
                type,
                span,
                first,
                Converter.cast(whenTrue, type, span),
                Converter.cast(whenFalse, type, span));
    }

    private static boolean isMemberCallee(Expr target) {
        return target instanceof Expr.Apply require
                && require.operator() instanceof Require
                && require.operand(0) instanceof Expr.Apply member
                && member.operator() instanceof Member;
    }

    /** {@code owner.name(arguments)}: a direct call where the method is known, and otherwise its three steps. */
    private Expr memberCall(Expr.Apply bound) {
        Expr.Apply require = (Expr.Apply) bound.operand(0);
        Expr.Apply member = (Expr.Apply) require.operand(0);
        List<Expr> operands =
                resolve(bound.operands().subList(1, bound.operands().size()));
        Expr owner = resolve(member.operand(0));
        operands.add(0, owner);
        if (hasUnfinished(operands)) {
            return operation(bound, operands);
        }
        Member method = (Member) member.operator();
        Type subject = subjectOf(method, owner);
        // A dispatcher's arguments are evaluated before a missing method raises.
        if (Dispatchers.isNeededFor(subject)
                && (calls.allHaveMethod(subject, method.name()) || areQuiet(operands.subList(1, operands.size())))) {
            return dispatch(bound, subject, operands, new Dispatchers.Arm() {
                @Override
                public Expr apply(List<Expr> narrowed) {
                    List<Expr> call = new ArrayList<>(narrowed);
                    call.set(0, require.with(List.of(member.with(narrowed.subList(0, 1)))));
                    return bound.with(call);
                }
            });
        }
        Expr direct = !Dispatchers.isNeededFor(owner.type()) && JavaRules.applyTo(method, owner.type())
                ? new JavaRules(converter, specialization).call(method.name(), operands, member.span())
                : calls.methodCall(method.name(), operands, bound.span());
        if (direct != null) {
            return direct;
        }
        unseen.noteArguments(method.name(), operands.subList(1, operands.size()), bound.span());
        operands.set(0, operation(require, List.of(operation(member, List.of(owner)))));
        return operation(bound, operands);
    }

    private static boolean areQuiet(List<Expr> arguments) {
        boolean areQuiet = true;
        for (Expr argument : arguments) {
            areQuiet &= argument.isPure();
        }
        return areQuiet;
    }

    private static boolean areScalars(List<Expr> operands, int kinds) {
        for (Expr operand : operands) {
            if (!(operand.type() instanceof Basic && operand.type().isOnly(kinds))) {
                return false;
            }
        }
        return true;
    }

    private static boolean hasUnfinished(List<Expr> operands) {
        for (Expr operand : operands) {
            if (operand.type() == Basic.NONE) {
                return true;
            }
        }
        return false;
    }
}
