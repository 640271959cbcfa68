package basil.frontend.bind.basil;

import basil.frontend.bind.FlowBuilder;
import basil.frontend.bind.Labels;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.GenericOperator.Coerce;
import basil.frontend.ir.GenericOperator.Subroutine;
import basil.frontend.ir.Shape;
import basil.frontend.ir.Storage;
import basil.frontend.ir.Variable;
import basil.frontend.source.Diagnostic;
import basil.frontend.source.Diagnostics;
import basil.frontend.source.Span;
import basil.frontend.syntax.basil.tree.Name;
import basil.frontend.syntax.basil.tree.Statement;
import basil.runtime.catalogue.Catalogue;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The lowering of one function or top level: the state and the services that its parts share. */
final class Body {

    private final Unit unit;
    private final Function function;
    private final Scope scope;
    private final Statement.@Nullable FunctionDefinition definition;
    private final FlowBuilder flow;
    private final Labels labels;
    private final ExpressionLowering expressions = new ExpressionLowering(this);
    private final CallLowering calls = new CallLowering(this);
    private final ClosureLowering closures = new ClosureLowering(this);
    private final AssignmentLowering assignments = new AssignmentLowering(this);
    private final DimLowering dims = new DimLowering(this);
    private final ControlLowering control = new ControlLowering(this);
    private final StatementLowering statements = new StatementLowering(this);

    Body(Unit unit, Function function, Scope scope, Statement.@Nullable FunctionDefinition definition) {
        this.unit = unit;
        this.function = function;
        this.scope = scope;
        this.definition = definition;
        this.flow = new FlowBuilder(function);
        this.labels = new Labels(unit.binder().diagnostics());
    }

    void lowerAll(List<Statement> body) {
        statements.lower(body);
        labels.close(definition == null ? "at the top level" : "in " + function.name(), flow);
        Span end = body.isEmpty() ? function.span() : body.get(body.size() - 1).span();
        Expr stack = flow.gosubStack();
        if (definition == null && stack != null) {
            flow.evaluate(Expr.untyped(Subroutine.WARN_IF_PENDING, end, stack), end);
        }
        flow.finish(defaultResult(), end);
        statements.warnOfLabelsLikeCalls();
    }

    /** The result when no {@code RETURN} gives one. */
    Expr defaultResult() {
        if (definition == null) {
            return unit.shape().role() == Shape.Role.CLASS && unit.enclosing() == null ? self() : Expr.Constant.NULL;
        }
        Sigil sigil = Sigil.of(definition.name());
        return sigil.isScalar() && !definition.isSub() ? sigil.start() : Expr.Constant.NULL;
    }

    Variable assign(Name name, Expr value, Span span) {
        Variable variable = scope.write(name);
        flow.assign(variable, Expr.untyped(new Coerce(variable.storage()), span, value), span);
        return variable;
    }

    /** How the result is converted. A closure has no sigil, and gives it as it is. */
    Storage resultStorage() {
        return scope.closure() != null
                ? Storage.AS_IS
                : Sigil.of(Objects.requireNonNull(definition).name()).storage();
    }

    Function function() {
        return function;
    }

    ClosureLowering closures() {
        return closures;
    }

    AssignmentLowering assignments() {
        return assignments;
    }

    Expr self() {
        return new Expr.Self(unit.shape());
    }

    void report(Diagnostic diagnostic) {
        diagnostics().report(diagnostic);
    }

    void reportIfReachable(Diagnostic diagnostic) {
        unit.deferredErrors().add(function, flow.current(), diagnostic);
    }

    Diagnostics diagnostics() {
        return unit.binder().diagnostics();
    }

    Catalogue catalogue() {
        return unit.binder().catalogue();
    }

    Unit unit() {
        return unit;
    }

    /** The function being lowered; null at the top level. */
    Statement.@Nullable FunctionDefinition definition() {
        return definition;
    }

    Scope scope() {
        return scope;
    }

    FlowBuilder flow() {
        return flow;
    }

    Labels labels() {
        return labels;
    }

    ExpressionLowering expressions() {
        return expressions;
    }

    CallLowering calls() {
        return calls;
    }

    DimLowering dims() {
        return dims;
    }

    ControlLowering control() {
        return control;
    }

    StatementLowering statements() {
        return statements;
    }
}
