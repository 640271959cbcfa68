package basil.frontend.infer;

import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.GenericOperator.Member;
import basil.frontend.ir.GenericOperator.Member.Use;
import basil.frontend.ir.Invocations;
import basil.frontend.ir.Kinds;
import basil.frontend.ir.Logic;
import basil.frontend.ir.Operator;
import basil.frontend.ir.Operator.GetField;
import basil.frontend.ir.Shape;
import basil.frontend.ir.Type;
import basil.frontend.ir.Type.Basic;
import basil.frontend.ir.TypedOperator.InstanceOf;
import basil.frontend.ir.Variable;
import basil.frontend.source.Problem;
import basil.frontend.source.Span;
import basil.runtime.catalogue.SupportMethod;
import basil.runtime.value.MemberTable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Types calls to the program's own functions, and the members of records and instances. */
final class CallRules {
    private final Inference inference;
    private final Converter converter;
    private final Specialization specialization;
    private final ContainerRules containers;

    CallRules(Inference inference, Converter converter, Specialization specialization, ContainerRules containers) {
        this.inference = inference;
        this.converter = converter;
        this.specialization = specialization;
        this.containers = containers;
    }

    Expr call(Function function, List<Expr> operands, Span span) {
        List<Variable> parameters = function.parameters();
        List<Expr> arguments = new ArrayList<>();
        List<Type> types = new ArrayList<>();
        for (int i = 0; i < parameters.size(); i++) {
            arguments.add(converter.coerce(parameters.get(i).storage(), operands.get(i + 1), span));
            types.add(arguments.get(i).type());
        }
        Specialization callee = inference.specializationFor(function, types);
        specialization.calls(callee);
        List<Expr> converted = new ArrayList<>(operands.subList(0, 1));
        for (int i = 0; i < parameters.size(); i++) {
            converted.add(converter.storeIn(callee.slotOf(parameters.get(i)), arguments.get(i), span));
        }
        return Expr.typed(new Operator.Call(callee.typed()), inference.solver().read(callee.result()), span, converted);
    }

    /** Calls a function on the running instance. */
    Expr callOwn(Function function, List<Expr> arguments, Span span) {
        List<Expr> operands = new ArrayList<>(arguments);
        operands.add(0, new Expr.Self(function.owner()));
        return call(function, operands, span);
    }

    /** A direct call to a method of the first operand; null unless its class is known to have one that fits. */
    @Nullable
    Expr methodCall(String name, List<Expr> operands, Span span) {
        Function method = methodOf(operands.get(0), name);
        Function form = method == null ? null : method.formFor(operands.size() - 1);
        return form == null ? null : indirectCall(form, operands, span);
    }

    /** Whether a value is sure to be an instance of some known class that has a method of this name. */
    boolean allHaveMethod(Type type, String name) {
        boolean all = type.open() == 0;
        for (Type known : type.known()) {
            all &= known instanceof Type.ObjectOf object
                    && inference.membersOf(object.shape()).methodIndex(name) >= 0;
        }
        return all;
    }

    /** A direct call to the function that the first operand is; null unless that is known, and takes the others. */
    @Nullable
    Expr valueCall(List<Expr> operands, Span span) {
        Type type = operands.get(0).type();
        if (type instanceof Type.ObjectOf closure && closure.shape().role() == Shape.Role.CLOSURE) {
            return methodCall(closure.shape().methods().get(0).name(), operands, span);
        }
        Function form = type instanceof Type.FunctionOf value ? value.function().formFor(operands.size() - 1) : null;
        if (form == null) {
            return null;
        }
        Shape shape = form.owner();
        // A program has one instance.
        boolean isOwn = shape.role() == Shape.Role.PROGRAM
                && shape == specialization.source().owner()
                && operands.get(0).isLeaf();
        List<Expr> direct = new ArrayList<>(operands);
        direct.set(0, isOwn ? new Expr.Self(shape) : ownerOf(operands.get(0), new Type.ObjectOf(shape), span));
        return indirectCall(form, direct, span);
    }

    Expr is(Type type, Expr local, Span span) {
        Expr boxed = Converter.borrow(local, span);
        if (!(type instanceof Type.FunctionOf value)) {
            return Expr.typed(new InstanceOf(type), Basic.BOOL, span, boxed);
        }
        Expr test = Invocations.of(
                SupportMethod.FUNCTION_VALUE_HAS_INDEX, Basic.BOOL, span, boxed, numberOf(value.function()));
        boolean hasOneOwner = (local.type().open() & Kinds.FUNCTION) == 0;
        for (Type known : local.type().known()) {
            hasOneOwner &= !(known instanceof Type.FunctionOf other)
                    || other.function().owner() == value.function().owner();
        }
        return hasOneOwner
                ? test
                : Expr.typed(
                        Logic.AND,
                        Basic.BOOL,
                        span,
                        test,
                        is(new Type.ObjectOf(value.function().owner()), ownerOf(local, Type.Any.ALL, span), span));
    }

    private static Expr ownerOf(Expr function, Type type, Span span) {
        return Invocations.of(SupportMethod.FUNCTION_VALUE_OWNER, type, span, Converter.borrow(function, span));
    }

    private static Expr numberOf(Function method) {
        return Expr.small(method.owner().methods().indexOf(method));
    }

    private Expr indirectCall(Function method, List<Expr> operands, Span span) {
        // A call through an Any converts its arguments last, so an error in converting one must not come earlier here.
        boolean mayHaveFailed = false;
        for (int i = 1; i < operands.size(); i++) {
            if (mayHaveFailed && !operands.get(i).isLeaf()) {
                return call(inference.bridges().lateCoercer(method), operands, span);
            }
            mayHaveFailed |= !operands.get(i)
                    .type()
                    .isOnly(Converter.safeKinds(method.parameters().get(i - 1).storage()));
        }
        return call(method, operands, span);
    }

    Expr reference(Function method, Expr owner, Span span) {
        method.owner().markHasFunctionValues();
        return Invocations.of(
                SupportMethod.FUNCTION_VALUE_OF, new Type.FunctionOf(method), span, owner, numberOf(method));
    }

    Expr member(Member member, List<Expr> operands, Span span) {
        Expr owner = operands.get(0);
        Expr name = Expr.of(member.name());
        boolean isSet = member.use() == Use.SET;
        if (owner.type() instanceof Type.Container) {
            return isSet ? containers.setItem(owner, name, operands.get(1), span) : containers.item(owner, name, span);
        } else if (owner.type() instanceof Type.ObjectOf object) {
            Expr known = knownMember(member, object.shape(), operands, span);
            if (known != null) {
                return known;
            }
            // This raises, so nothing escapes.
            Expr borrowed = Converter.borrow(owner, span);
            return isSet
                    ? Invocations.of(
                            SupportMethod.ACCESS_SET_MEMBER,
                            Basic.NULL,
                            span,
                            borrowed,
                            name,
                            Converter.borrow(operands.get(1), span))
                    : Invocations.of(SupportMethod.ACCESS_MEMBER, Basic.NONE, span, borrowed, name);
        }
        if (JavaRules.applyTo(member, owner.type())) {
            return new JavaRules(converter, specialization).member(member, operands, span);
        }
        Expr released = converter.release(owner, span);
        if (isSet) {
            inference.unseen().noteStore(member.name(), operands.get(1), span);
            return Invocations.of(
                    SupportMethod.ACCESS_SET_MEMBER,
                    Basic.NULL,
                    span,
                    released,
                    name,
                    converter.release(operands.get(1), span));
        }
        return Invocations.of(
                member.use() == Use.GET ? SupportMethod.ACCESS_MEMBER : SupportMethod.ACCESS_CALLEE,
                Type.Any.ALL,
                span,
                released,
                name);
    }

    /** {@code record["name"]}, with or without a value to store; null unless the name is that of a field. */
    @Nullable
    Expr fieldByKey(List<Expr> operands, Span span) {
        String key = DictionaryRules.keyOf(operands.get(1));
        if (key == null
                || !(operands.get(0).type() instanceof Type.ObjectOf record)
                || record.kinds() != Kinds.RECORD
                || inference.membersOf(record.shape()).propertyIndex(key) < 0) {
            return null;
        }
        List<Expr> others = new ArrayList<>(operands);
        others.remove(1);
        return member(new Member(others.size() == 1 ? Use.GET : Use.SET, key), others, span);
    }

    Expr getField(Variable field, Expr owner, Span span) {
        Expr object = Converter.cast(owner, new Type.ObjectOf(field.owner()), span);
        return Expr.typed(new GetField(field), inference.solver().read(inference.slotOfField(field)), span, object);
    }

    Expr setField(Variable field, Expr owner, Expr value, Span span) {
        Expr stored = converter.storeIn(inference.slotOfField(field), value, span);
        Expr object = Converter.cast(owner, new Type.ObjectOf(field.owner()), span);
        return Expr.typed(new Operator.SetField(field), Basic.NULL, span, object, stored);
    }

    private @Nullable Expr knownMember(Member member, Shape shape, List<Expr> operands, Span span) {
        Expr owner = operands.get(0);
        MemberTable members = inference.membersOf(shape);
        int property = members.propertyIndex(member.name());
        Function method = methodOf(owner, member.name());
        if (method != null && (member.use() == Use.CALLEE || (member.use() == Use.GET && property < 0))) {
            return reference(method, owner, span);
        } else if (property < 0) {
            if (method == null) {
                specialization.advise(Problem.WILL_FAIL.at(span, members.complaintAbout(member.name())));
            }
            return null;
        }
        Variable field = shape.fields().get(property);
        if (member.use() == Use.SET && field.isConstant()) {
            specialization.advise(Problem.WILL_FAIL.at(span, field.name() + " is a constant and cannot be assigned"));
            return Invocations.of(
                    SupportMethod.ACCESS_REFUSE_STORE,
                    Basic.NULL,
                    span,
                    Converter.borrow(owner, span),
                    Expr.of(field.name()),
                    Converter.borrow(operands.get(1), span));
        } else if (member.use() == Use.SET) {
            return setField(field, owner, converter.coerce(field.storage(), operands.get(1), span), span);
        }
        return getField(field, owner, span);
    }

    private @Nullable Function methodOf(Expr owner, String name) {
        if (!(owner.type() instanceof Type.ObjectOf object)) {
            return null;
        }
        int index = inference.membersOf(object.shape()).methodIndex(name);
        return index < 0 ? null : object.shape().methods().get(index);
    }
}
