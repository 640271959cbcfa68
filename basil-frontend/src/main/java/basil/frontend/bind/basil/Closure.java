package basil.frontend.bind.basil;

import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.GenericOperator.FunctionReference;
import basil.frontend.ir.Variable;
import basil.frontend.source.Span;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * A function expression while its file is being lowered. Until {@link ClosureConversion} has run, its code names the
 * variables of the functions around it as if they were its own.
 */
final class Closure {
    private final Body site;
    private final Function code;
    private final List<Function> functions = new ArrayList<>();
    private final Set<Variable> captured = new LinkedHashSet<>();
    private boolean isTransient;

    Closure(Body site, Function code) {
        this.site = site;
        this.code = code;
        functions.add(code);
    }

    /** Where the expression stands. */
    Body site() {
        return site;
    }

    Function code() {
        return code;
    }

    /** The code, its shorter forms, and what computes its defaults. */
    List<Function> functions() {
        return functions;
    }

    /** What it and the closures inside it take from outside, globals included. */
    Set<Variable> captured() {
        return captured;
    }

    void capture(Variable variable) {
        captured.add(variable);
    }

    /** Whether it is called only while the operation that it is given to runs, as by {@code MAP}. */
    boolean isTransient() {
        return isTransient;
    }

    void markTransient() {
        isTransient = true;
    }

    /** What stands for the value until the conversion. */
    Expr value(Span span) {
        return Expr.untyped(new FunctionReference(code), span, site.self());
    }
}
