package basil.frontend.bind.basil;

import basil.frontend.bind.Arities;
import basil.frontend.bind.FlowBuilder;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.GenericOperator.FunctionReference;
import basil.frontend.ir.Storage;
import basil.frontend.ir.Variable;
import basil.frontend.source.Problem;
import basil.frontend.source.Span;
import basil.frontend.syntax.basil.tree.Expression;
import basil.frontend.syntax.basil.tree.Name;
import basil.frontend.syntax.basil.tree.Statement;
import basil.runtime.catalogue.Signature;
import java.util.ArrayList;
import java.util.List;

/** Lowers the expressions that make a function value where they stand: a closure, and the name of a built-in. */
final class ClosureLowering {
    /** A built-in that takes any number of arguments takes up to this many as a value. */
    private static final int MOST_VARIADIC = 8;

    private final Body body;

    ClosureLowering(Body body) {
        this.body = body;
    }

    Expr lower(Expression.Closure expression) {
        Statement.FunctionDefinition definition = expression.definition();
        Unit unit = body.unit();
        Function code = unit.functions().newFunction(definition);
        unit.shape().addFunction(code);
        Closure closure = open(code);
        Defaults.lower(unit, definition, code, closure);
        Scope scope = Scope.function(unit, AssignedNames.of(definition), code.parameters(), closure);
        new Body(unit, code, scope, definition).lowerAll(definition.body());
        return closure.value(expression.span());
    }

    /** A closure with a form for each number of arguments that the built-in takes. */
    Expr ofBuiltin(Name name, List<Signature> overloads) {
        int most = 0;
        for (Signature overload : overloads) {
            most = Math.max(
                    most,
                    overload.has(Signature.Trait.VARIADIC)
                            ? MOST_VARIADIC
                            : overload.parameters().size());
        }
        Function longer = form(name, most);
        Closure closure = open(longer);
        for (int count = most - 1; count >= 0 && body.calls().takes(name, count); count--) {
            Function shorter = form(name, count);
            closure.functions().add(shorter);
            longer.setShorterForm(shorter);
            longer = shorter;
        }
        return closure.value(name.span());
    }

    /** Notes that an argument goes straight to a built-in that only calls it. */
    void noteTransient(Expr argument, int arity, Name builtin) {
        List<Closure> all = body.unit().closures();
        for (int i = all.size() - 1;
                i >= 0
                        && argument instanceof Expr.Apply apply
                        && apply.operator() instanceof FunctionReference reference;
                i--) {
            if (all.get(i).code() == reference.function()) {
                all.get(i).markTransient();
                break;
            }
        }
        if (argument instanceof Expr.Apply apply
                && apply.operator() instanceof FunctionReference reference
                && reference.function().formFor(arity) == null) {
            body.report(Problem.CALLBACK_ARITY.at(
                    apply.span(), builtin.folded(), Arities.of(arity), Arities.of(reference.function())));
        }
    }

    private Closure open(Function code) {
        Closure closure = new Closure(body, code);
        body.unit().closures().add(closure);
        return closure;
    }

    private Function form(Name builtin, int count) {
        Span span = builtin.span();
        List<Variable> parameters = new ArrayList<>();
        List<Expr> arguments = new ArrayList<>();
        for (int i = 1; i <= count; i++) {
            parameters.add(new Variable("argument" + i, span, Storage.AS_IS, null));
            arguments.add(new Expr.Load(parameters.get(i - 1)));
        }
        Function form =
                new Function(builtin.folded(), Function.Role.HIDDEN, body.unit().shape(), parameters, span);
        new FlowBuilder(form).finish(body.calls().builtin(builtin, arguments, false, span), span);
        body.unit().shape().addFunction(form);
        return form;
    }
}
