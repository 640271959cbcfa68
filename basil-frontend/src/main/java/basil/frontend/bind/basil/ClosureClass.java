package basil.frontend.bind.basil;

import basil.frontend.bind.FlowBuilder;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.Operator;
import basil.frontend.ir.Shape;
import basil.frontend.ir.Storage;
import basil.frontend.ir.Variable;
import basil.frontend.source.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Writes the class of one closure: a field for each captured value, and a method that passes them on to its code. */
final class ClosureClass {
    private ClosureClass() {}

    /** Gives the function that makes an instance from the values. {@code code} does not have them as parameters yet. */
    static Function write(Unit unit, Function code, List<Variable> values) {
        Span span = code.span();
        Shape shape = new Shape("Closure" + span.line(), Shape.Role.CLOSURE, span.source());
        shape.nestIn(unit.shape());
        unit.binder().add(shape);
        List<Expr> held = new ArrayList<>(List.of(new Expr.Load(shape.enclosingField())));
        List<Variable> parameters = new ArrayList<>();
        Map<Variable, Expr> stores = new LinkedHashMap<>();
        for (Variable value : values) {
            Variable field = standIn(value);
            shape.addField(field);
            held.add(new Expr.Load(field));
            parameters.add(standIn(value));
            stores.put(field, new Expr.Load(parameters.get(parameters.size() - 1)));
        }
        Function maker = new Function("closure", Function.Role.HIDDEN, unit.shape(), parameters, span);
        FlowBuilder flow = new FlowBuilder(maker);
        Expr instance = Classes.newInstance(shape, flow, span);
        for (Map.Entry<Variable, Expr> store : stores.entrySet()) {
            flow.evaluate(Expr.untyped(new Operator.SetField(store.getKey()), span, instance, store.getValue()), span);
        }
        flow.finish(instance, span);
        maker.release(code);
        unit.shape().addFunction(maker);

        Function longer = forwarder(shape, code, held);
        shape.addMethod(longer);
        for (int count = code.parameters().size() - 1; count >= code.fewestArguments(); count--) {
            Function shorter = forwarder(shape, Objects.requireNonNull(code.formFor(count)), held);
            shape.addFunction(shorter);
            longer.setShorterForm(shorter);
            longer = shorter;
        }
        return maker;
    }

    /** A field or a parameter that takes a captured value as it is. A frame's type is fixed, and the others' is yet to be found. */
    static Variable standIn(Variable value) {
        Variable standIn = new Variable(value.name(), value.span(), Storage.AS_IS, null);
        standIn.setType(value.type());
        return standIn;
    }

    private static Function forwarder(Shape shape, Function form, List<Expr> held) {
        List<Variable> parameters = Defaults.copiesOf(form.parameters());
        List<Expr> operands = new ArrayList<>(held);
        for (Variable parameter : parameters) {
            operands.add(new Expr.Load(parameter));
        }
        Function method = new Function(form.name(), Function.Role.HIDDEN, shape, parameters, form.span());
        new FlowBuilder(method).finish(Expr.untyped(new Operator.Call(form), form.span(), operands), form.span());
        return method;
    }
}
