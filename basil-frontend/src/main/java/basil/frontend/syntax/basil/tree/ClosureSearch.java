package basil.frontend.syntax.basil.tree;

import basil.frontend.ir.Cases;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the closures that a statement holds in its own expressions: not those in its bodies, nor those inside other closures. */
public final class ClosureSearch {
    private List<Statement.FunctionDefinition> found = List.of();

    private ClosureSearch() {}

    public static List<Statement.FunctionDefinition> in(Statement statement) {
        ClosureSearch search = new ClosureSearch();
        search.visit(statement);
        return search.found;
    }

    public static List<Statement.FunctionDefinition> in(List<Expression> expressions) {
        ClosureSearch search = new ClosureSearch();
        search.visitAll(expressions);
        return search.found;
    }

    private void visit(Statement statement) {
        if (statement instanceof Statement.Assignment assignment) {
            visit(assignment.target());
            visit(assignment.value());
        } else if (statement instanceof Statement.Evaluation evaluation) {
            visit(evaluation.expression());
        } else if (statement instanceof Statement.Update update) {
            visit(update.target());
            visit(update.value());
        } else if (statement instanceof Statement.Print print) {
            visitAll(print.items());
        } else if (statement instanceof Statement.Return exit) {
            visit(exit.value());
        } else if (statement instanceof Statement.If conditional) {
            for (Statement.Arm arm : conditional.arms()) {
                visit(arm.condition());
            }
        } else if (statement instanceof Statement.Dim dim) {
            visit(dim.declarator());
        } else if (statement instanceof Statement.For loop) {
            visitAll(List.of(loop.first(), loop.limit(), loop.step()));
        } else if (statement instanceof Statement.ForEach loop) {
            visit(loop.source());
        } else if (statement instanceof Statement.Loop loop) {
            visit(loop.before());
            visit(loop.after());
        } else if (statement instanceof Statement.Select select) {
            visit(select.subject());
            for (Statement.Case each : select.cases()) {
                for (List<Statement.Test> alternative : each.alternatives()) {
                    for (Statement.Test test : alternative) {
                        visit(test.operand());
                    }
                }
            }
        } else if (statement instanceof Statement.Assert assertion) {
            visit(assertion.condition());
            visit(assertion.message());
        } else {
            visit(soleExpressionOf(statement));
        }
    }

    private static @Nullable Expression soleExpressionOf(Statement statement) {
        if (statement instanceof Statement.Show show) {
            return show.expression();
        } else if (statement instanceof Statement.Constant constant) {
            return constant.value();
        } else if (statement instanceof Statement.With with) {
            return with.subject();
        } else if (statement instanceof Statement.Raise raise) {
            return raise.message();
        } else if (statement instanceof Statement.Exit exit) {
            return exit.status();
        } else if (statement instanceof Statement.SetEnvironment setting) {
            return setting.value();
        }
        return statement instanceof Statement.Exec exec ? exec.text() : null;
    }

    private void visit(Declarator declarator) {
        if (declarator instanceof Declarator.Initialized initialized) {
            visit(initialized.value());
        } else if (declarator instanceof Declarator.Constructed constructed) {
            visit(constructed.construction());
        } else if (declarator instanceof Declarator.Array array) {
            visitAll(array.upperBounds());
        }
    }

    private void visit(@Nullable Expression expression) {
        if (expression == null
                || expression instanceof Expression.Reference
                || expression instanceof Expression.Literal
                || expression instanceof Expression.WithSubject
                || expression instanceof Expression.Missing) {
            return;
        } else if (expression instanceof Expression.Binary binary) {
            visit(binary.left());
            visit(binary.right());
        } else if (expression instanceof Expression.Call call) {
            visit(call.target());
            visitAll(call.arguments());
        } else if (expression instanceof Expression.Item item) {
            visit(item.target());
            visit(item.key());
        } else if (expression instanceof Expression.Member member) {
            visit(member.target());
        } else if (expression instanceof Expression.Closure closure) {
            found = found.isEmpty() ? new ArrayList<>() : found;
            found.add(closure.definition());
        } else if (expression instanceof Expression.Interpolation interpolation) {
            visitAll(interpolation.parts());
        } else if (expression instanceof Expression.Negation negation) {
            visit(negation.operand());
        } else if (expression instanceof Expression.Not not) {
            visit(not.operand());
        } else if (expression instanceof Expression.ListLiteral list) {
            visitAll(list.items());
        } else if (expression instanceof Expression.DictLiteral dict) {
            visitAll(dict.keys());
            visitAll(dict.values());
        } else if (expression instanceof Expression.New construction) {
            visitAll(construction.arguments());
        } else if (expression instanceof Expression.ClassInstance instance) {
            visit(instance.file());
        } else if (expression instanceof Expression.Eval eval) {
            visit(eval.text());
        } else {
            throw Cases.unhandled(Expression.class, expression);
        }
    }

    private void visitAll(List<Expression> expressions) {
        for (Expression expression : expressions) {
            visit(expression);
        }
    }
}
