package basil.frontend.bind.basil;

import basil.frontend.bind.FlowBuilder;
import basil.frontend.bind.Goal;
import basil.frontend.ir.Block;
import basil.frontend.ir.Cases;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Generic;
import basil.frontend.ir.GenericOperator.Coerce;
import basil.frontend.ir.GenericOperator.FunctionReference;
import basil.frontend.ir.GenericOperator.Library;
import basil.frontend.ir.Requirement;
import basil.frontend.source.Diagnostic;
import basil.frontend.source.Problem;
import basil.frontend.source.Span;
import basil.frontend.syntax.basil.tree.Expression;
import basil.frontend.syntax.basil.tree.Infix;
import basil.frontend.syntax.basil.tree.Name;
import basil.frontend.syntax.basil.tree.Statement;
import basil.runtime.catalogue.Signature;
import basil.runtime.catalogue.SupportMethod;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chooses the lowering for a statement, and lowers those that hold no others. */
final class StatementLowering {
    private final Body body;

    /** The line of the latest {@code PRINT}. */
    private int printLine;

    private final List<Name> labelsLikeCalls = new ArrayList<>();

    StatementLowering(Body body) {
        this.body = body;
    }

    void lower(List<Statement> statements) {
        for (Statement statement : statements) {
            lower(statement);
        }
    }

    /** Called after the last statement, when it is known which labels are jumped to. */
    void warnOfLabelsLikeCalls() {
        for (Name label : labelsLikeCalls) {
            if (!body.labels().isUsed(label.text())) {
                body.report(Problem.LABEL_LIKE_CALL.at(label.span(), label.text(), label.text()));
            }
        }
    }

    private void lower(Statement statement) {
        FlowBuilder flow = body.flow();
        Span span = statement.span();
        if (statement instanceof Statement.If conditional) {
            body.control().conditional(conditional);
        } else if (statement instanceof Statement.For loop) {
            body.control().forLoop(loop);
        } else if (statement instanceof Statement.ForEach loop) {
            body.control().forEach(loop);
        } else if (statement instanceof Statement.Loop loop) {
            body.control().loop(loop);
        } else if (statement instanceof Statement.Select select) {
            body.control().select(select);
        } else if (statement instanceof Statement.Try attempt) {
            body.control().attempt(attempt);
        } else if (statement instanceof Statement.Group group) {
            lower(group.body());
        } else if (statement instanceof Statement.With with) {
            body.expressions().enterWith(flow.keep(lower(with.subject()), with.span()));
            lower(with.body());
            body.expressions().leaveWith();
        } else if (statement instanceof Statement.FunctionDefinition definition) {
            if (body.definition() != null) {
                body.report(Problem.MISPLACED
                        .at(definition.span(), "a function definition", "outside other functions")
                        .explainedBy("here, write " + definition.name().text() + " = FUNC(...) { ... }"));
            }
            if (isDeclarable()) {
                body.unit().functions().lower(definition);
            }
        } else if (statement instanceof Statement.ClassDefinition definition) {
            if (body.definition() != null) {
                body.report(Problem.MISPLACED.at(span, "a CLASS", "outside functions"));
            }
            body.unit().classes().lower(definition);
        } else if (statement instanceof Statement.Declare declare) {
            body.unit().functions().check(declare.heading());
        } else if (statement instanceof Statement.Include include) {
            if (include.body().isEmpty()) {
                body.report(Problem.MISPLACED.at(
                        span,
                        "INCLUDE",
                        include.isInTemplate() ? "outside closures" : "at the top level, outside any block"));
            }
            lower(include.body());
        } else if (!isDeclarable()
                && (statement instanceof Statement.TypeDefinition || statement instanceof Statement.Import)) {
            body.report(Problem.MISPLACED.at(span, span.text(), "outside closures"));
        } else if (statement instanceof Statement.TypeDefinition definition) {
            body.unit().records().lower(definition);
        } else if (statement instanceof Statement.Import) {
            // The unit has declared it already.
        } else if (statement instanceof Statement.Use use) {
            body.unit().binder().extensions().checkModule(use.module(), body.catalogue());
        } else if (statement instanceof Statement.Dependency dependency) {
            body.unit().binder().require(new Requirement(dependency.library(), span));
        } else if (statement instanceof Statement.Label label) {
            if (body.unit().functions().has(label.name()) || body.calls().isBareCommand(label.name())) {
                labelsLikeCalls.add(label.name());
            }
            body.labels().define(label.name().text(), span, flow);
        } else if (statement instanceof Statement.Goto jump) {
            flow.goTo(label(jump.label()), span);
        } else if (statement instanceof Statement.Gosub call) {
            flow.gosub(label(call.label()), span);
        } else if (statement instanceof Statement.Return exit) {
            returnStatement(exit.value(), span);
        } else if (statement instanceof Statement.ReturnTo exit) {
            flow.returnFromGosub(label(exit.label()), span);
            raiseNoGosub(span);
        } else if (statement instanceof Statement.Break || statement instanceof Statement.Continue) {
            body.control().leaveLoop(statement instanceof Statement.Break, span);
        } else if (statement instanceof Statement.ExitLoop exit) {
            body.control().exitLoop(exit);
        } else if (statement instanceof Statement.ExitFunction) {
            if (body.definition() == null) {
                body.report(Problem.MISPLACED.at(span, span.text(), "inside a function"));
            }
            flow.returnValue(body.defaultResult(), span);
        } else if (statement instanceof Statement.Raise raise) {
            body.control().raise(raise);
        } else if (statement instanceof Statement.Exit exit) {
            flow.raise(
                    Expr.call(
                            SupportMethod.ENDINGS_EXIT,
                            span,
                            exit.status() == null ? Expr.of(0) : lower(exit.status())),
                    span);
        } else if (statement instanceof Statement.Stop) {
            flow.raise(
                    Expr.call(
                            SupportMethod.ENDINGS_STOP,
                            span,
                            Expr.of(span.source().runtimeName() + ":" + span.line())),
                    span);
        } else if (statement instanceof Statement.Assignment assignment) {
            body.assignments().assign(assignment.target(), assignment.value(), span);
        } else if (statement instanceof Statement.Update update) {
            body.assignments().update(update);
        } else if (statement instanceof Statement.Constant constant) {
            body.assignments().define(constant);
        } else if (statement instanceof Statement.Global global) {
            global(global);
        } else if (statement instanceof Statement.Assert assertion) {
            assertion(assertion);
        } else if (statement instanceof Statement.Print print) {
            print(print);
        } else if (statement instanceof Statement.Evaluation evaluation) {
            drop(evaluation(body.calls().asCommand(evaluation.expression()), span), span);
        } else if (statement instanceof Statement.Show show) {
            drop(shown(body.calls().asCommand(show.expression()), span), span);
        } else if (statement instanceof Statement.Dim dim) {
            body.dims().lower(dim);
        } else if (statement instanceof Statement.ChooseHeader header) {
            if (body.unit().goal() == Goal.PROGRAM) {
                flow.evaluate(Expr.call(SupportMethod.PAGE_HEADER_CHOOSE, span, Expr.of(header.lines())), span);
            }
        } else if (statement instanceof Statement.SetEnvironment setting) {
            SupportMethod method =
                    setting.export() ? SupportMethod.ENVIRONMENT_LIBRARY_EXPORT : SupportMethod.ENVIRONMENT_LIBRARY_SET;
            flow.evaluate(Expr.call(method, span, Expr.of(setting.name().text()), lower(setting.value())), span);
        } else if (statement instanceof Statement.Exec exec) {
            flow.evaluate(
                    body.expressions().compiledAtRunTime(SupportMethod.DYNAMIC_CODE_EXEC, exec.text(), span), span);
        } else {
            throw Cases.unhandled(Statement.class, statement);
        }
    }

    /** Only what stands outside closures is declared ahead. */
    private boolean isDeclarable() {
        return body.scope().closure() == null;
    }

    private void global(Statement.Global global) {
        if (body.definition() == null) {
            body.report(Problem.MISPLACED
                    .at(global.span(), "GLOBAL", "inside a function")
                    .explainedBy("a variable of the top level is global already"));
            return;
        }
        for (Name name : global.names()) {
            for (Name parameter : body.definition().parameters()) {
                if (parameter.folded().equals(name.folded())) {
                    body.report(Problem.DUPLICATE.at(
                            name.span(),
                            "parameter",
                            parameter.text(),
                            parameter.span().line()));
                }
            }
        }
    }

    /** An included file may have a function of that name, which wins. */
    private void assertion(Statement.Assert assertion) {
        Name word = new Name(assertion.span().text(), assertion.span());
        if (!body.unit().functions().has(word)) {
            body.control().assertion(assertion);
            return;
        }
        List<Expression> arguments = assertion.message() == null
                ? List.of(assertion.condition())
                : List.of(assertion.condition(), assertion.message());
        lower(new Statement.Evaluation(
                new Expression.Call(new Expression.Reference(word), arguments, word.span()), word.span()));
    }

    /** Evaluates for the effect. A built-in that tells of failure by the result then tells standard error instead. */
    private void drop(Expr value, Span span) {
        body.flow().evaluate(value, span);
        if (value instanceof Expr.Apply call
                && call.operator() instanceof Library library
                && !library.overloads().isEmpty()
                && library.overloads().get(0).has(Signature.Trait.FALLIBLE)
                && !body.diagnostics().silences(Problem.DROPPED_FAILURE, span)) {
            Expr name = Expr.of(library.overloads().get(0).name());
            body.flow().evaluate(Expr.call(SupportMethod.DROPPED_RESULTS_WARN_IF_FAILED, span, name), span);
        }
    }

    private void print(Statement.Print print) {
        Span span = print.span();
        printLine = span.line();
        if (!print.items().isEmpty()) {
            body.flow()
                    .evaluate(
                            Expr.call(
                                    SupportMethod.PRINTING_PRINT,
                                    span,
                                    body.expressions().joined(print.items(), "\t", span)),
                            span);
        }
        if (print.endsLine()) {
            body.flow().evaluate(Expr.call(SupportMethod.PRINTING_NEWLINE, span), span);
        }
    }

    private Expr evaluation(Expression expression, Span span) {
        Diagnostic foreign = printLine == span.line() ? null : ForeignWords.explain(expression, body.calls());
        if (foreign != null) {
            body.report(foreign);
            return Expr.Constant.NULL;
        } else if (expression instanceof Expression.Reference reference) {
            Name name = reference.name();
            if (body.calls().isBuiltinStatement(name)) {
                return checkEffect(body.calls().builtin(name, List.of(), false, span), expression, span);
            } else if (body.calls().isJavaBuiltin(name)) {
                return lower(expression);
            } else if (body.calls().isUnknown(name) && printLine != span.line()) {
                body.calls().reportUnknown(name);
                return Expr.Constant.NULL;
            }
        } else if (expression instanceof Expression.Call call) {
            return checkEffect(body.calls().call(call, false), expression, span);
        } else if (expression instanceof Expression.Member
                && (printLine != span.line() || body.calls().dottedBuiltin(expression) != null)) {
            Expression.Call call = new Expression.Call(expression, List.of(), span);
            return checkEffect(body.calls().call(call, false), call, span);
        }
        return checkEffect(lower(expression), expression, span);
    }

    /** A call whose arguments have no parentheses is meant as a statement, and its result is not shown. */
    private Expr shown(Expression expression, Span span) {
        CallLowering calls = body.calls();
        SupportMethod showResult = body.unit().isHosted() ? SupportMethod.CELLS_KEEP : SupportMethod.CELLS_SHOW_RESULT;
        boolean isCommand = expression instanceof Expression.Call call
                && call.span().end() <= call.target().span().end();
        if (isCommand || printLine == span.line() || ForeignWords.explain(expression, calls) != null) {
            return evaluation(expression, span);
        } else if (expression instanceof Expression.Call call) {
            return Expr.call(showResult, span, calls.call(call, false));
        }
        Name builtin = calls.dottedBuiltin(expression);
        if (expression instanceof Expression.Reference reference) {
            Name name = reference.name();
            if (calls.isBuiltinStatement(name)) {
                builtin = name;
            } else if (calls.isJavaBuiltin(name)) {
                return Expr.call(showResult, span, lower(expression));
            } else if (calls.isUnknown(name)) {
                body.report(calls.withSuggestion(
                        Problem.NEVER_ASSIGNED.at(name.span(), name.text()).asError(), name));
                return Expr.Constant.NULL;
            }
        }
        return builtin != null
                ? Expr.call(showResult, span, calls.builtin(builtin, List.of(), false, span))
                : Expr.call(body.unit().isHosted() ? showResult : SupportMethod.CELLS_SHOW, span, lower(expression));
    }

    private Expr checkEffect(Expr lowered, Expression written, Span span) {
        if (!hasEffect(lowered, written)) {
            String hint = "";
            if (printLine == span.line()) {
                hint = "; a semicolon ends PRINT, so join its items with + or a comma";
            } else if (lowered instanceof Expr.Apply apply && apply.operator() instanceof FunctionReference) {
                hint = "; to call the function, put ( ) after its name";
            }
            body.report(Problem.NO_EFFECT.at(span, hint));
        }
        return lowered;
    }

    private boolean hasEffect(Expr lowered, Expression written) {
        if (lowered instanceof Expr.Apply apply && apply.operator() instanceof Library library) {
            return library.overloads().isEmpty() || !library.overloads().get(0).has(Signature.Trait.PURE);
        } else if (written instanceof Expression.Call call) {
            boolean isElement = lowered.is(Generic.APPLY)
                    && call.target() instanceof Expression.Reference reference
                    && body.scope().arraySpelling(reference.name()) != null;
            return !isElement;
        } else if (written instanceof Expression.Binary binary) {
            return binary.operator() == Infix.AND || binary.operator() == Infix.OR;
        }
        return written instanceof Expression.New || written instanceof Expression.ClassInstance;
    }

    private void returnStatement(@Nullable Expression value, Span span) {
        FlowBuilder flow = body.flow();
        Statement.FunctionDefinition function = body.definition();
        if (value == null) {
            flow.returnFromGosub(null, span);
            if (function == null) {
                raiseNoGosub(span);
            } else {
                flow.returnValue(body.defaultResult(), span);
            }
        } else if (function == null && body.unit().goal() == Goal.EXPRESSION) {
            flow.returnValue(body.expressions().value(value), span);
        } else if (function == null) {
            body.report(Problem.TOP_LEVEL_RETURN.at(span));
            flow.evaluate(lower(value), span);
        } else if (function.isSub()) {
            body.report(
                    Problem.SUB_RETURNS_VALUE.at(value.span(), function.name().text()));
            flow.evaluate(lower(value), span);
            flow.returnValue(Expr.Constant.NULL, span);
        } else {
            // After an arrow, the call of a SUB is all that the function is meant to do.
            Expr result = value instanceof Expression.Call call && value.span().startsWith(span)
                    ? body.calls().call(call, false)
                    : body.expressions().stored(value, function.name());
            flow.returnValue(Expr.untyped(new Coerce(body.resultStorage()), span, result), span);
        }
    }

    private void raiseNoGosub(Span span) {
        body.flow().raise(Expr.call(SupportMethod.BASIL_ERROR_RAISED, span, Expr.of("RETURN without GOSUB")), span);
    }

    private Block label(Name name) {
        return body.labels().use(name.text(), name.span());
    }

    private Expr lower(Expression expression) {
        return body.expressions().lower(expression);
    }
}
