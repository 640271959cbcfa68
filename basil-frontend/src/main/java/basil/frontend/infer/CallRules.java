package basil.frontend.infer;

import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.GenericOperator.Member;
import basil.frontend.ir.GenericOperator.Member.Use;
import basil.frontend.ir.Invocations;
import basil.frontend.ir.Kinds;
import basil.frontend.ir.Operator;
import basil.frontend.ir.Shape;
import basil.frontend.ir.Type;
import basil.frontend.ir.Type.Basic;
import basil.frontend.ir.TypedOperator.GetField;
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

    /** A direct call to a method of the first operand; null unless its class is known to have one that fits. */
    @Nullable
    Expr methodCall(String name, List<Expr> operands, Span span) {
        Function method = methodOf(operands.get(0), name);
        if (method == null || method.parameters().size() != operands.size() - 1) {
            return null;
        }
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
        inference.exposeMethod(method);
        Expr number = Expr.small(method.owner().methods().indexOf(method));
        return Invocations.of(SupportMethod.FUNCTION_VALUE_OF, Type.of(Kinds.FUNCTION), span, owner, number);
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
        }
        if (JavaRules.applyTo(member, owner.type())) {
            return new JavaRules(converter, specialization).member(member, operands, span);
        }
        Expr released = converter.release(owner, span);
        if (isSet) {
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
        if (member.use() == Use.SET) {
            return setField(field, owner, converter.coerce(field.storage(), operands.get(1), span), span);
        }
        return Expr.typed(new GetField(field), inference.solver().read(inference.slotOfField(field)), span, owner);
    }

    private @Nullable Function methodOf(Expr owner, String name) {
        if (!(owner.type() instanceof Type.ObjectOf object)) {
            return null;
        }
        int index = inference.membersOf(object.shape()).methodIndex(name);
        return index < 0 ? null : object.shape().methods().get(index);
    }
}
