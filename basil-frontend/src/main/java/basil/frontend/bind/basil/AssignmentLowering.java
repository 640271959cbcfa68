package basil.frontend.bind.basil;

import basil.frontend.ir.Expr;
import basil.frontend.ir.Generic;
import basil.frontend.ir.GenericOperator;
import basil.frontend.ir.GenericOperator.Coerce;
import basil.frontend.ir.GenericOperator.Member;
import basil.frontend.ir.GenericOperator.Require.Need;
import basil.frontend.ir.Variable;
import basil.frontend.source.Problem;
import basil.frontend.source.Span;
import basil.frontend.syntax.basil.tree.Expression;
import basil.frontend.syntax.basil.tree.Name;
import basil.frontend.syntax.basil.tree.Statement;
import basil.runtime.catalogue.Signature;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lowers assignments, the operators that update their target, and {@code CONST}. */
final class AssignmentLowering {
    /** An element, an item or a member: the operators that read and write it, and the operands that select it. */
    private record Place(GenericOperator read, GenericOperator write, List<Expr> operands) {}

    private final Body body;

    AssignmentLowering(Body body) {
        this.body = body;
    }

    void assign(Expression target, Expression value, Span span) {
        Name whole = AssignedNames.wholeTarget(target);
        Variable property = body.expressions().ownProperty(target);
        if (whole != null) {
            if (value instanceof Expression.Closure) {
                // The closure may call itself by this name, and that read must not make it global.
                body.scope().write(whole);
            }
            Variable variable = body.assign(whole, body.expressions().stored(value, whole), span);
            if (isMeantAsResult(whole)) {
                body.report(Problem.RESULT_BY_NAME.at(whole.span(), whole.text()));
                body.unit().intentions().allowUnread(variable);
            }
        } else if (property != null) {
            store(property, body.expressions().value(value), span);
        } else if (target instanceof Expression.Call element
                && element.arguments().isEmpty()) {
            assign(element.target(), value, span);
        } else {
            Place place = placeOf(target, span);
            if (place != null) {
                store(place, body.expressions().value(value), target.span(), span);
            }
        }
    }

    /** The parts of the target are evaluated once, and its old value is read before the operand is evaluated. */
    void update(Statement.Update update) {
        Expression target = update.target();
        Span span = update.span();
        Name whole = AssignedNames.wholeTarget(target);
        Variable property = body.expressions().ownProperty(target);
        if (whole != null) {
            body.assign(whole, updated(body.scope().load(whole), update), span);
        } else if (property != null) {
            store(property, updated(new Expr.Load(property), update), span);
        } else {
            Place place = placeOf(target, span);
            if (place != null) {
                List<Expr> kept = new ArrayList<>();
                for (Expr operand : place.operands()) {
                    kept.add(
                            operand instanceof Expr.Constant
                                    ? operand
                                    : body.flow().keep(operand, span));
                }
                Expr old = Expr.untyped(place.read(), target.span(), kept);
                store(new Place(place.read(), place.write(), kept), updated(old, update), target.span(), span);
            }
        }
    }

    /** A constant that is folded needs its variable only if other code can look at that. */
    void define(Statement.Constant constant) {
        Variable variable = body.scope().define(constant);
        body.unit().intentions().allowUnread(variable);
        Expr folded = body.scope().foldedValue(constant.name());
        if (folded == null || body.definition() == null) {
            Expr value = folded != null ? folded : body.expressions().stored(constant.value(), constant.name());
            body.flow()
                    .assign(
                            variable,
                            Expr.untyped(new Coerce(variable.storage()), constant.span(), value),
                            constant.span());
        }
    }

    private Expr updated(Expr old, Statement.Update update) {
        return ExpressionLowering.binary(
                update.operator(), old, body.expressions().lower(update.value()), update.span());
    }

    private void store(Variable property, Expr value, Span span) {
        if (body.unit().globals().assigned().constant(property.name()) != null) {
            body.report(Problem.CONSTANT_ASSIGNED.at(span, property.name()));
        }
        body.flow().assign(property, Expr.untyped(new Coerce(property.storage()), span, value), span);
    }

    private void store(Place place, Expr value, Span target, Span span) {
        List<Expr> operands = new ArrayList<>(place.operands());
        operands.add(value);
        body.flow().evaluate(Expr.untyped(place.write(), target, operands), span);
    }

    /** Null, with an error, if the target is none of these. */
    private @Nullable Place placeOf(Expression target, Span span) {
        ExpressionLowering expressions = body.expressions();
        if (target instanceof Expression.Call element
                && !element.arguments().isEmpty()
                && !isBuiltin(element.target())) {
            List<Expr> operands = new ArrayList<>(List.of(expressions.require(Need.ARRAY, element.target())));
            operands.addAll(body.calls().arguments(element.arguments(), span));
            return new Place(Generic.APPLY, Generic.SET_ELEMENT, operands);
        } else if (target instanceof Expression.Item item) {
            return new Place(
                    Generic.ITEM,
                    Generic.SET_ITEM,
                    List.of(expressions.require(Need.ITEMS, item.target()), expressions.lower(item.key())));
        } else if (target instanceof Expression.Member member) {
            return new Place(
                    expressions.operatorOf(member, Member.Use.GET),
                    expressions.operatorOf(member, Member.Use.SET),
                    List.of(expressions.ownerOf(member)));
        }
        body.report(Problem.NOT_ASSIGNABLE.at(target.span()));
        return null;
    }

    private boolean isBuiltin(Expression callee) {
        return callee instanceof Expression.Reference reference
                && body.calls().isBuiltinStatement(reference.name())
                && !body.scope().isAssignedAnywhere(reference.name())
                && body.catalogue().builtin(reference.name().folded()).get(0).has(Signature.Trait.CORE);
    }

    private boolean isMeantAsResult(Name target) {
        Statement.FunctionDefinition function = body.definition();
        return function != null
                && !function.isSub()
                && function.name().folded().equals(target.folded())
                && !returnsValue(function.body());
    }

    private static boolean returnsValue(List<Statement> statements) {
        return statements.stream()
                .anyMatch(statement -> (statement instanceof Statement.Return exit && exit.value() != null)
                        || statement.bodies().stream().anyMatch(AssignmentLowering::returnsValue));
    }
}
