package basil.frontend.bind.basil;

import basil.frontend.bind.Arities;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.Generic;
import basil.frontend.ir.GenericOperator.FunctionReference;
import basil.frontend.ir.GenericOperator.Library;
import basil.frontend.ir.GenericOperator.Member;
import basil.frontend.ir.GenericOperator.Require.Need;
import basil.frontend.ir.Logic;
import basil.frontend.ir.Operator;
import basil.frontend.source.Diagnostic;
import basil.frontend.source.Problem;
import basil.frontend.source.Span;
import basil.frontend.syntax.basil.tree.Expression;
import basil.frontend.syntax.basil.tree.Name;
import basil.runtime.catalogue.Signature;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides whether a name means a variable, a function or a built-in, and lowers its use. */
final class CallLowering {
    static final int MOST_ARGUMENTS = 255;

    private final Body body;
    private final JavaNames java;

    CallLowering(Body body) {
        this.body = body;
        this.java = new JavaNames(body);
    }

    /** Whether a name that stands alone calls a built-in from a jar. */
    boolean isJavaBuiltin(Name name) {
        return java.classNamed(name) == null && java.libraryOf(name) != null;
    }

    /** A name without parentheses. */
    Expr bareName(Name name) {
        Expr ofJava = java.bareName(name);
        if (ofJava != null) {
            return ofJava;
        } else if (!body.scope().isVariable(name)) {
            Unit.Declared declared = body.unit().function(name);
            if (declared != null) {
                return Expr.untyped(new FunctionReference(declared.function()), name.span(), body.self());
            } else if (givesValueAlone(name)) {
                return builtin(name, List.of(), true, name.span());
            }
        }
        return new Expr.Load(body.scope().read(name));
    }

    /** A statement such as {@code HOME} leaves its name free for a variable. */
    private boolean givesValueAlone(Name name) {
        List<Signature> overloads = overloads(name, 0);
        return !overloads.isEmpty() && !isStatement(overloads);
    }

    private static boolean isStatement(List<Signature> overloads) {
        return overloads.get(0).result().equals("V");
    }

    /** The built-in that {@code AI.CHAT$} names; null for any other expression, and if {@code AI} is a variable. */
    @Nullable
    Name dottedBuiltin(Expression expression) {
        Name name = dottedName(expression);
        return name == null || builtins(name).isEmpty() ? null : name;
    }

    /** Both parts of {@code first.second} as one name; null unless the first is a name that is no variable. */
    @Nullable
    Name dottedName(Expression expression) {
        if (expression instanceof Expression.Member member
                && member.target() instanceof Expression.Reference first
                && !body.scope().isVariable(first.name())
                && body.unit().imports().exactly(first.name()) == null) {
            return new Name(first.name().text() + "." + member.name().text(), member.span());
        }
        return null;
    }

    /** Whether a name that stands alone as a statement calls a built-in. */
    boolean isBuiltinStatement(Name name) {
        return !body.scope().isVariable(name)
                && body.unit().function(name) == null
                && !builtins(name).isEmpty();
    }

    /** As a statement, {@code Show [1]} passes a list if {@code Show} is a function, which has no items. */
    Expression asCommand(Expression statement) {
        if (statement instanceof Expression.Item item
                && item.target() instanceof Expression.Reference callee
                && !body.scope().isVariable(callee.name())
                && body.unit().hasFunction(callee.name())) {
            Expression list =
                    new Expression.ListLiteral(List.of(item.key()), item.key().span());
            return new Expression.Call(callee, List.of(list), callee.span());
        }
        return statement;
    }

    /** Whether the name is that of a built-in statement that needs no arguments. */
    boolean isBareCommand(Name name) {
        List<Signature> overloads = overloads(name, 0);
        return !overloads.isEmpty() && isStatement(overloads);
    }

    boolean isUnknown(Name name) {
        return !body.scope().isAssignedAnywhere(name)
                && body.unit().function(name) == null
                && !givesValueAlone(name)
                && java.classNamed(name) == null
                && java.libraryOf(name) == null;
    }

    Expr call(Expression.Call call, boolean needsValue) {
        Span span = call.span();
        if (call.target() instanceof Expression.Reference reference) {
            return named(reference, call.arguments(), needsValue, span);
        }
        Name nested = body.unit().imports().nestedAfterNew(call.target());
        if (nested != null) {
            return body.expressions().lower(new Expression.New(nested, call.arguments(), span));
        }
        Name dotted = dottedBuiltin(call.target());
        if (dotted != null) {
            return builtin(dotted, switchArguments(dotted, call.arguments(), span), needsValue, span);
        }
        Expr target = call.target() instanceof Expression.Member member
                ? body.expressions().member(member, Member.Use.CALLEE)
                : body.expressions().lower(call.target());
        return apply(target, call.target(), arguments(call.arguments(), span), span);
    }

    List<Expr> arguments(List<Expression> arguments, Span span) {
        if (arguments.size() > MOST_ARGUMENTS) {
            body.report(Problem.TOO_MANY_ARGUMENTS.at(span, MOST_ARGUMENTS));
        }
        return body.expressions().lower(arguments);
    }

    private Expr named(Expression.Reference reference, List<Expression> written, boolean needsValue, Span span) {
        Name name = reference.name();
        Scope scope = body.scope();
        Unit.Declared declared = body.unit().function(name);
        boolean isBuiltin = !builtins(name).isEmpty();
        boolean isCore = isBuiltin && builtins(name).get(0).has(Signature.Trait.CORE);
        boolean isServed = isBuiltin && !(needsValue && isStatement(builtins(name)));
        String array = scope.arraySpelling(name);
        boolean isArray = array != null && (array.equals(name.text()) || (!isCore && declared == null));
        if (isCore && !isArray) {
            if (declared != null) {
                body.report(Problem.BUILTIN_WINS.at(
                        name.span(), name.folded(), declared.function().span().line()));
            }
            return builtin(name, coreArguments(name, written, span), needsValue, span);
        } else if (declared != null && !isArray && !scope.isParameter(name)) {
            return function(declared, name, arguments(written, span), needsValue, span);
        } else if (isServed ? scope.isVariable(name) : scope.isAssignedAnywhere(name)) {
            Expr variable = new Expr.Load(scope.read(name));
            List<Expr> arguments = arguments(written, span);
            Expr element = apply(variable, reference, arguments, span);
            if (isArray || overloads(name, arguments.size()).isEmpty()) {
                return element;
            }
            // In `max = MAX(max, x)` the variable wins only if it holds something that takes parentheses.
            Expr wins = Expr.untyped(Generic.IS_APPLICABLE, span, variable);
            return Expr.untyped(Logic.CHOOSE, span, wins, element, builtin(name, arguments, false, span));
        } else if (isBuiltin) {
            return builtin(name, arguments(written, span), needsValue, span);
        }
        Class<?> library = java.libraryOf(name);
        if (library != null) {
            return java.call(library, name, arguments(written, span), span);
        } else if (java.classNamed(name) != null) {
            body.report(Problem.UNKNOWN_FUNCTION.at(name.span(), name.text()).suggesting("NEW " + name.text()));
        } else {
            reportUnknown(name);
        }
        return apply(Expr.Constant.NULL, reference, arguments(written, span), span);
    }

    void reportUnknown(Name name) {
        Diagnostic unknown = Problem.UNKNOWN_FUNCTION.at(name.span(), name.text());
        String advice = ForeignWords.insteadOf(name);
        body.reportIfReachable(advice != null ? unknown.explainedBy(advice) : withSuggestion(unknown, name));
    }

    Diagnostic withSuggestion(Diagnostic diagnostic, Name name) {
        return body.diagnostics().withSuggestion(diagnostic, name.text(), () -> {
            List<String> known = body.scope().visibleNames();
            known.addAll(body.unit().functionNames());
            known.addAll(body.catalogue().builtinNames());
            known.addAll(List.of(
                    "NULL",
                    "PRINT",
                    "PRINTLN",
                    "RETURN",
                    "GOSUB",
                    "GOTO",
                    "RAISE",
                    "EXIT",
                    "WHILE",
                    "SELECT",
                    "FUNC",
                    "FUNCTION",
                    "BREAK",
                    "CONTINUE",
                    "ELSE",
                    "NEXT"));
            return known;
        });
    }

    /** {@code LEN} also takes the name of a record type. */
    private List<Expr> coreArguments(Name builtin, List<Expression> written, Span span) {
        if (builtin.folded().equals("LEN")
                && written.size() == 1
                && written.get(0) instanceof Expression.Reference argument
                && isUnknown(argument.name())
                && body.unit().records().spellingOf(argument.name()) != null) {
            return List.of(body.unit().records().make(argument.name(), span));
        }
        return arguments(written, span);
    }

    /** {@code TERM.RAW} also takes {@code ON} and {@code OFF} without quotes. */
    private List<Expr> switchArguments(Name builtin, List<Expression> written, Span span) {
        if (builtin.folded().equals("TERM.RAW")
                && written.size() == 1
                && written.get(0) instanceof Expression.Reference word
                && isUnknown(word.name())
                && List.of("ON", "OFF").contains(word.name().folded())) {
            return List.of(Expr.of(word.name().folded()));
        }
        return arguments(written, span);
    }

    private static Expr apply(Expr target, Expression written, List<Expr> arguments, Span span) {
        List<Expr> operands = new ArrayList<>(arguments);
        operands.add(0, ExpressionLowering.checked(Need.APPLICABLE, target, written));
        return Expr.untyped(Generic.APPLY, span, operands);
    }

    private Expr function(Unit.Declared declared, Name name, List<Expr> arguments, boolean needsValue, Span span) {
        Function function = declared.function();
        int arity = function.parameters().size();
        if (arguments.size() != arity) {
            body.report(Problem.ARGUMENT_COUNT.at(name.span(), function.name(), Arities.of(arity), arguments.size()));
        } else if (needsValue && declared.definition().isSub()) {
            body.report(Problem.NO_VALUE.at(name.span(), function.name(), "SUB"));
        }
        arguments.add(0, body.self());
        return Expr.untyped(new Operator.Call(function), span, arguments);
    }

    Expr builtin(Name name, List<Expr> arguments, boolean needsValue, Span span) {
        List<Signature> overloads = overloads(name, arguments.size());
        if (overloads.isEmpty()) {
            body.report(Problem.ARGUMENT_COUNT.at(
                    name.span(), name.folded(), Arities.of(builtins(name)), arguments.size()));
        } else if (needsValue && isStatement(overloads) && !overloads.get(0).has(Signature.Trait.CORE)) {
            body.report(Problem.NO_VALUE.at(name.span(), name.folded(), "statement"));
        }
        return BitLowering.isComplement(overloads)
                ? BitLowering.complement(arguments.get(0), span)
                : Expr.untyped(new Library(overloads), span, arguments);
    }

    /** The overloads for a number of arguments. A variadic one serves only where no other does. */
    private List<Signature> overloads(Name name, int argumentCount) {
        List<Signature> fixed = new ArrayList<>();
        List<Signature> variadic = new ArrayList<>();
        for (Signature overload : builtins(name)) {
            if (overload.accepts(argumentCount)) {
                (overload.has(Signature.Trait.VARIADIC) ? variadic : fixed).add(overload);
            }
        }
        return fixed.isEmpty() ? variadic : fixed;
    }

    private List<Signature> builtins(Name name) {
        return body.catalogue().builtin(name.folded());
    }
}
