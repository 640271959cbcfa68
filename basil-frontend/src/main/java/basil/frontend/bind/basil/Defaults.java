package basil.frontend.bind.basil;

import basil.frontend.bind.FlowBuilder;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.Operator;
import basil.frontend.ir.Variable;
import basil.frontend.source.Span;
import basil.frontend.syntax.basil.tree.Expression;
import basil.frontend.syntax.basil.tree.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Gives a function a shorter form for each parameter with a default. A form computes one default and calls the next longer
 * form, so a call is bound to the form for its number of arguments and costs nothing more.
 */
final class Defaults {
    private Defaults() {}

    /** Makes the forms known, since a call can stand above the definition. */
    static void declare(Statement.FunctionDefinition definition, Function function) {
        Function longer = function;
        for (int omitted = 1; omitted <= definition.defaults().size(); omitted++) {
            List<Variable> parameters = copiesOf(
                    function.parameters().subList(0, function.parameters().size() - omitted));
            Function form =
                    new Function(function.name(), Function.Role.HIDDEN, function.owner(), parameters, function.span());
            function.owner().addFunction(form);
            longer.setShorterForm(form);
            longer = form;
        }
    }

    /** A default is a function of the parameters before it, so that an error in it names its own line. */
    static void lower(
            Unit unit, Statement.FunctionDefinition definition, Function function, @Nullable Closure closure) {
        int fewest = function.fewestArguments();
        for (int count = fewest; count < function.parameters().size(); count++) {
            Function form = Objects.requireNonNull(function.formFor(count));
            Expression written = definition.defaults().get(count - fewest);
            Span span = written.span();
            List<Expr> operands = new ArrayList<>(List.of(new Expr.Self(unit.shape())));
            for (Variable parameter : form.parameters()) {
                operands.add(new Expr.Load(parameter));
            }
            Function computer = new Function(
                    function.name(), Function.Role.IMPLIED, unit.shape(), copiesOf(form.parameters()), span);
            AssignedNames names =
                    AssignedNames.of(definition.parameters().subList(0, count), List.of(written), List.of());
            Body body = new Body(unit, computer, Scope.function(unit, names, computer.parameters(), closure), null);
            Expr value =
                    body.expressions().stored(written, definition.parameters().get(count));
            body.flow().finish(value, span);
            if (!(value instanceof Expr.Constant)) {
                unit.shape().addFunction(computer);
                value = Expr.untyped(new Operator.Call(computer), span, List.copyOf(operands));
            }
            operands.add(value);
            Function longer = Objects.requireNonNull(function.formFor(count + 1));
            new FlowBuilder(form).finish(Expr.untyped(new Operator.Call(longer), span, operands), span);
            if (closure != null) {
                closure.functions().addAll(List.of(form, computer));
            }
        }
    }

    static List<Variable> copiesOf(List<Variable> parameters) {
        List<Variable> copies = new ArrayList<>();
        for (Variable parameter : parameters) {
            copies.add(new Variable(parameter.name(), parameter.span(), parameter.storage(), parameter.start()));
        }
        return copies;
    }
}
