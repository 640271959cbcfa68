package basil.frontend.infer;

import basil.frontend.ir.Expr;
import basil.frontend.ir.GenericOperator.Member;
import basil.frontend.ir.GenericOperator.Member.Use;
import basil.frontend.ir.Invocations;
import basil.frontend.ir.Kinds;
import basil.frontend.ir.Operator;
import basil.frontend.ir.Type;
import basil.frontend.ir.Type.Java.Form;
import basil.frontend.ir.TypedOperator.JavaCall;
import basil.frontend.ir.TypedOperator.JavaSite;
import basil.frontend.source.Diagnostic;
import basil.frontend.source.Problem;
import basil.frontend.source.Span;
import basil.runtime.catalogue.SupportMethod;
import basil.runtime.interop.Argument;
import basil.runtime.interop.Choice;
import basil.runtime.interop.Costs;
import basil.runtime.interop.JavaClass;
import basil.runtime.interop.MemberSite;
import basil.runtime.interop.Members;
import basil.runtime.interop.Obligations;
import basil.runtime.interop.Overloads;
import basil.runtime.interop.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Types the members of Java objects. A call is direct only if a site would choose the same target for all values. */
final class JavaRules {
    private static final Type SITE = new Type.Opaque(MemberSite.class.descriptorString());

    private final Converter converter;
    private final Specialization specialization;

    JavaRules(Converter converter, Specialization specialization) {
        this.converter = converter;
        this.specialization = specialization;
    }

    static boolean applyTo(Member member, Type owner) {
        return owner instanceof Type.Java
                || (member.expectsJava()
                        && owner.mayBe(Kinds.OBJECT | Kinds.STRING)
                        && !(owner instanceof Type.ObjectOf));
    }

    /** A direct call to a method of the first operand; null if it is left to the run. */
    @Nullable
    Expr call(String name, List<Expr> operands, Span span) {
        Type.Java owner = classOf(operands.get(0));
        Members members = membersOf(owner);
        if (owner == null || members == null) {
            return null;
        } else if (members.isAbstract() && name.equals(Members.CONSTRUCTOR) && operands.size() == 1) {
            specialization.reject(Problem.NO_OVERLOAD.at(span, members.complaintAbout(name, false)), operands);
        }
        List<Target> targets = members.methods(name);
        return targets.isEmpty() ? null : direct(owner, members.title(name), targets, name, operands, span);
    }

    Expr member(Member member, List<Expr> operands, Span span) {
        Type.Java owner = classOf(operands.get(0));
        Members members = membersOf(owner);
        Expr known = owner == null || members == null || owner.form() == Form.OPEN
                ? null
                : knownMember(member, owner, members, operands, span);
        if (known != null) {
            return known;
        }
        Expr site = Expr.typed(new JavaSite(member.name()), SITE, span);
        Expr released = converter.release(operands.get(0), span);
        return member.use() == Use.SET
                ? Invocations.of(
                        SupportMethod.MEMBER_SITE_SET_MEMBER,
                        Type.Basic.NULL,
                        span,
                        site,
                        released,
                        converter.release(operands.get(1), span))
                : Invocations.of(
                        member.use() == Use.GET ? SupportMethod.MEMBER_SITE_MEMBER : SupportMethod.MEMBER_SITE_CALLEE,
                        Type.Any.ALL,
                        span,
                        site,
                        released);
    }

    private @Nullable Expr knownMember(
            Member member, Type.Java owner, Members members, List<Expr> operands, Span span) {
        String name = member.name();
        boolean isSet = member.use() == Use.SET;
        boolean isMethod = !members.methods(name).isEmpty();
        List<Target> targets = isSet ? members.writers(name) : members.readers(name);
        if (!targets.isEmpty()) {
            return member.use() == Use.CALLEE && isMethod
                    ? null
                    : direct(owner, members.title(name), targets, null, operands, span);
        }
        Class<?> nested = isSet || isMethod ? null : members.nestedClass(name);
        Expr written = operands.get(0);
        if (nested != null
                && (written.isLeaf() || ((Expr.Apply) written).operator() instanceof Operator.JavaClassValue)) {
            return Expr.typed(new Operator.JavaClassValue(nested), new Type.Java(nested, Form.STATIC), span);
        }
        boolean isProvided = owner.form() == Form.STATIC
                ? !isSet
                        && (nested != null
                                || name.equalsIgnoreCase("class")
                                || (name.equals(Members.CONSTRUCTOR) && members.isAbstract()))
                : Map.class.isAssignableFrom(owner.type()) && member.use() != Use.CALLEE;
        if (!isProvided && (isSet || !isMethod)) {
            specialization.reject(
                    Problem.UNKNOWN_MEMBER.at(span, members.complaintAbout(name, isSet)), operands.subList(0, 1));
        }
        return null;
    }

    /** {@code method} is null for a property. */
    private @Nullable Expr direct(
            Type.Java owner,
            String title,
            List<Target> targets,
            @Nullable String method,
            List<Expr> operands,
            Span span) {
        List<Type> types = operands.stream().skip(1).map(Expr::type).toList();
        Prediction prediction = Prediction.of(targets, types);
        if (prediction.choices().isEmpty() && owner.form() != Form.OPEN) {
            specialization.reject(complaint(title, targets, types, prediction.rivals(), span), operands);
        }
        Choice choice = prediction.choices().size() == 1 ? prediction.choices().get(0) : null;
        if (choice == null
                || (owner.form() == Form.OPEN && !isUnbeatable(choice, types))
                || !choice.target().parameters().stream().allMatch(JavaClass::isAccessible)) {
            return null;
        }
        boolean isPlain = !choice.spreads()
                && prediction.rivals().isEmpty()
                && IntStream.range(0, types.size())
                        .allMatch(i -> JavaTypes.isPlain(types.get(i), choice.parameterAt(i)));
        if (!isPlain && method == null) {
            return null;
        }
        List<Expr> passed = new ArrayList<>();
        for (Expr operand : operands) {
            Expr released = converter.release(operand, span);
            boolean isKnown =
                    operand.type() instanceof Type.Basic || Solver.withoutNull(operand.type()) instanceof Type.Java;
            passed.add(isPlain && isKnown && operand.type() != Type.Basic.SMALL ? operand : released);
        }
        return Expr.typed(
                new JavaCall(choice.target(), isPlain ? null : method),
                JavaTypes.resultOf(choice.target()),
                span,
                passed);
    }

    private static Diagnostic complaint(
            String title, List<Target> targets, List<Type> types, List<Choice> rivals, Span span) {
        Argument[] objects = types.stream()
                .map(type -> type instanceof Type.ObjectOf
                        ? Objects.requireNonNull(JavaTypes.argumentsOf(type)).get(0)
                        : Argument.ofClass(Void.class))
                .toArray(Argument[]::new);
        String complaint = Overloads.complaint(
                title, types.stream().map(JavaTypes::describe).toList(), targets, rivals);
        return rivals.isEmpty()
                ? Problem.NO_OVERLOAD.at(span, complaint + Obligations.hint(targets, objects))
                : Problem.AMBIGUOUS_CALL.at(span, complaint);
    }

    /** Whether no overload in a subclass could be a better fit. */
    private static boolean isUnbeatable(Choice choice, List<Type> types) {
        return !choice.spreads()
                && IntStream.range(0, types.size()).allMatch(i -> {
                    Type type = types.get(i);
                    if (type instanceof Type.Java java) {
                        return java.form() == Form.EXACT && java.type() == choice.parameterAt(i);
                    }
                    return type instanceof Type.Basic
                            && type.isOnly(Kinds.SCALAR)
                            && Costs.of(
                                            Objects.requireNonNull(JavaTypes.argumentsOf(type))
                                                    .get(0),
                                            choice.parameterAt(i))
                                    == 0;
                });
    }

    private static Type.@Nullable Java classOf(Expr owner) {
        if (owner.type() == Type.Basic.STRING) {
            return new Type.Java(String.class, Form.EXACT);
        }
        return owner.type() instanceof Type.Java java ? java : null;
    }

    /** A class whose members cannot be loaded is left to the run, which reports that. */
    private static @Nullable Members membersOf(Type.@Nullable Java owner) {
        try {
            return owner == null ? null : Members.of(owner.type(), owner.form() == Form.STATIC);
        } catch (LinkageError | TypeNotPresentException missing) {
            return null;
        }
    }
}
