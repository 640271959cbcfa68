package basil.frontend.bind.basil;

import basil.frontend.bind.Arities;
import basil.frontend.bind.Goal;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.Generic;
import basil.frontend.ir.GenericOperator.Coerce;
import basil.frontend.ir.GenericOperator.FunctionReference;
import basil.frontend.ir.GenericOperator.Library;
import basil.frontend.ir.GenericOperator.Member;
import basil.frontend.ir.GenericOperator.Require.Need;
import basil.frontend.ir.Invocations;
import basil.frontend.ir.Kinds;
import basil.frontend.ir.Logic;
import basil.frontend.ir.Storage;
import basil.frontend.source.Diagnostic;
import basil.frontend.source.Problem;
import basil.frontend.source.Span;
import basil.frontend.syntax.basil.tree.Expression;
import basil.frontend.syntax.basil.tree.Name;
import basil.frontend.syntax.basil.tree.Statement;
import basil.runtime.catalogue.FirstRelease;
import basil.runtime.catalogue.Meaning;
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
        } else if (isSelf(name)) {
            return body.self();
        } else if (!body.scope().isVariable(name)) {
            Functions.Declared declared = function(name);
            if (declared != null) {
                Expr instance = body.unit().instanceFor(declared.function(), name.span());
                return Expr.untyped(new FunctionReference(declared.function()), name.span(), instance);
            } else if (givesValueAlone(name)
                    && !(isLater(name)
                            && body.unit().globals().assignedInFunctions().isIndependent(name))) {
                return builtin(name, List.of(), true, name.span());
            }
        }
        return body.scope().load(name);
    }

    /** Whether the name is {@code ME} in a class that has nothing else of that name. */
    boolean isSelf(Name name) {
        return body.unit().goal() == Goal.CLASS
                && name.folded().equals(Classes.SELF)
                && !body.scope().isAssignedAnywhere(name)
                && function(name) == null;
    }

    /**
     * The function value for the name of a built-in that takes arguments; null for any other expression. Whoever holds an
     * instance of a class file can assign a name that it only reads, so there the value must be {@code sure} to be called.
     */
    @Nullable
    Expr builtinAsValue(Expression expression, boolean sure) {
        Name name = expression instanceof Expression.Reference reference ? reference.name() : dottedName(expression);
        boolean isClassFile = body.unit().goal() == Goal.CLASS && body.unit().enclosing() == null;
        if (name == null
                || builtins(name).isEmpty()
                || (isClassFile && !sure)
                || body.scope().isVariable(name)
                || (!sure && body.scope().isAssignedAnywhere(name))
                || function(name) != null
                || java.classNamed(name) != null) {
            return null;
        }
        return takes(name, 0) && (!sure || builtins(name).size() == 1)
                ? null
                : body.closures().ofBuiltin(name, builtins(name));
    }

    /** Whether a built-in takes so many arguments. */
    boolean takes(Name builtin, int count) {
        return !overloads(builtin, count).isEmpty();
    }

    private boolean isLater(Name builtin) {
        return FirstRelease.lacks(builtin.folded(), builtins(builtin));
    }

    private Functions.@Nullable Declared function(Name name) {
        return body.unit().functions().named(name);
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
                && !isSelf(first.name())
                && body.unit().imports().exactly(first.name()) == null) {
            return new Name(first.name().text() + "." + member.name().text(), member.span());
        }
        return null;
    }

    /** Whether a name that stands alone as a statement calls a built-in. */
    boolean isBuiltinStatement(Name name) {
        return !body.scope().isVariable(name)
                && function(name) == null
                && !builtins(name).isEmpty()
                && java.libraryOf(name) == null;
    }

    /** As a statement, {@code Show [1]} passes a list if {@code Show} is a function, which has no items. */
    Expression asCommand(Expression statement) {
        if (statement instanceof Expression.Item item
                && item.target() instanceof Expression.Reference callee
                && !body.scope().isVariable(callee.name())
                && (body.unit().functions().has(callee.name())
                        || (isLater(callee.name()) && isUnknown(callee.name())))) {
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
                && function(name) == null
                && !isSelf(name)
                && !givesValueAlone(name)
                && java.classNamed(name) == null
                && java.libraryOf(name) == null;
    }

    Expr call(Expression.Call call, boolean needsValue) {
        Span span = call.span();
        if (call.target() instanceof Expression.Reference reference) {
            return LiteralNotations.check(
                    named(reference, call.arguments(), needsValue, span), call.arguments(), body.diagnostics());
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
        List<Expr> values = new ArrayList<>();
        for (Expression argument : arguments) {
            values.add(body.expressions().value(argument));
        }
        return values;
    }

    private List<Expr> argumentsFor(Statement.FunctionDefinition callee, List<Expression> written, Span span) {
        if (written.size() > callee.parameters().size()) {
            return arguments(written, span);
        }
        List<Expr> arguments = new ArrayList<>();
        for (Expression argument : written) {
            arguments.add(
                    body.expressions().stored(argument, callee.parameters().get(arguments.size())));
        }
        return arguments;
    }

    /** Only an argument that may be anything can be a function. */
    private List<Expr> argumentsFor(Name builtin, List<Expression> written, Span span) {
        List<Signature> overloads = overloads(builtin, written.size());
        if (overloads.isEmpty() || written.size() > MOST_ARGUMENTS) {
            return arguments(written, span);
        }
        Signature defining = overloads.get(overloads.size() - 1);
        int callbackArity = switch (defining.meaning()) {
            case MAP, FILTER, SORT, SORTED -> 1;
            case REDUCE -> 2;
            default -> 0;
        };
        List<Expr> arguments = new ArrayList<>();
        for (Expression argument : written) {
            boolean isCallback = callbackArity > 0 && arguments.size() == 1;
            boolean isAny = Invocations.typeOf(
                            defining.parameterAt(arguments.size()).type())
                    .mayBe(Kinds.FUNCTION);
            Expr function = isAny ? builtinAsValue(argument, isCallback) : null;
            boolean takesBits = defining.meaning() == Meaning.COMPLEMENT;
            arguments.add(
                    function != null
                            ? function
                            : takesBits
                                    ? body.expressions().bits(argument)
                                    : body.expressions().lower(argument));
            if (isCallback && !body.scope().mayBeApplicable(builtin)) {
                body.closures().noteTransient(arguments.get(1), callbackArity, builtin);
            }
        }
        return arguments;
    }

    private Expr named(Expression.Reference reference, List<Expression> written, boolean needsValue, Span span) {
        Name name = reference.name();
        Scope scope = body.scope();
        Functions.Declared declared = function(name);
        boolean isBuiltin = !builtins(name).isEmpty() && java.libraryOf(name) == null;
        // A method such as Append(x) may well pass its work on to APPEND items, x.
        if (declared != null
                && body.unit().goal() == Goal.CLASS
                && declared.function().formFor(written.size()) == null
                && takes(name, written.size())) {
            declared = null;
        }
        boolean isCore = isBuiltin && builtins(name).get(0).has(Signature.Trait.CORE);
        boolean isServed = isBuiltin && !(needsValue && isStatement(builtins(name)));
        String array = scope.arraySpelling(name);
        boolean isArray = array != null && (array.equals(name.text()) || (!isCore && declared == null));
        // Reading a name makes it global, so a later built-in gives way only to a variable that could take the
        // arguments.
        boolean isVariable = (isBuiltin && isLater(name) && takes(name, written.size()))
                ? scope.mayBeApplicable(name)
                : isServed ? scope.isVariable(name) : scope.isAssignedAnywhere(name);
        if (isCore && !isArray) {
            if (declared != null) {
                body.report(Problem.BUILTIN_WINS.at(
                        name.span(), name.folded(), declared.function().span().lineSeenFrom(name.span())));
            }
            return builtin(name, coreArguments(name, written, span), needsValue, span);
        } else if (declared != null && !isArray && !scope.isParameter(name)) {
            return function(declared, name, argumentsFor(declared.definition(), written, span), needsValue, span);
        } else if (isVariable) {
            Expr variable = scope.load(name);
            List<Expr> arguments = arguments(written, span);
            Expr element = apply(variable, reference, arguments, span);
            if (isArray || overloads(name, arguments.size()).isEmpty()) {
                return element;
            }
            // In `max = MAX(max, x)` the variable wins only if it holds something that takes parentheses.
            Expr wins = Expr.untyped(Generic.IS_APPLICABLE, span, variable);
            return Expr.untyped(Logic.CHOOSE, span, wins, element, builtin(name, arguments, false, span));
        } else if (isBuiltin) {
            return builtin(name, argumentsFor(name, written, span), needsValue, span);
        }
        Class<?> library = java.libraryOf(name);
        if (library != null) {
            return java.call(library, name, arguments(written, span), span);
        } else if (java.classNamed(name) != null || body.unit().homeOfType(name) != null) {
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
            known.addAll(body.unit().functions().names());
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
                    "NEXT",
                    "ASSERT",
                    "CONST",
                    "GLOBAL",
                    "INCLUDE"));
            return known;
        });
    }

    /** {@code LEN} also takes the name of a record type. */
    private List<Expr> coreArguments(Name builtin, List<Expression> written, Span span) {
        if (builtin.folded().equals("LEN")
                && written.size() == 1
                && written.get(0) instanceof Expression.Reference argument
                && isUnknown(argument.name())) {
            Unit home = body.unit().homeOfType(argument.name());
            if (home != null && !home.classes().has(argument.name())) {
                return List.of(home.records().make(body.unit(), argument.name(), span));
            }
        }
        return argumentsFor(builtin, written, span);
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
        return argumentsFor(builtin, written, span);
    }

    private static Expr apply(Expr target, Expression written, List<Expr> arguments, Span span) {
        List<Expr> operands = new ArrayList<>(arguments);
        operands.add(0, ExpressionLowering.checked(Need.APPLICABLE, target, written));
        return Expr.untyped(Generic.APPLY, span, operands);
    }

    private Expr function(Functions.Declared declared, Name name, List<Expr> arguments, boolean needsValue, Span span) {
        Function function = declared.function();
        Function form = function.formFor(arguments.size());
        if (form == null) {
            body.report(
                    Problem.ARGUMENT_COUNT.at(name.span(), function.name(), Arities.of(function), arguments.size()));
        } else if (needsValue && declared.definition().isSub()) {
            body.report(Problem.NO_VALUE.at(name.span(), function.name(), "SUB"));
        }
        return body.unit().call(form != null ? form : function, arguments, span);
    }

    Expr builtin(Name name, List<Expr> arguments, boolean needsValue, Span span) {
        List<Signature> overloads = overloads(name, arguments.size());
        if (overloads.isEmpty()) {
            body.report(Problem.ARGUMENT_COUNT.at(
                    name.span(), name.folded(), Arities.of(builtins(name)), arguments.size()));
        } else if (needsValue && isStatement(overloads) && !overloads.get(0).has(Signature.Trait.CORE)) {
            body.report(Problem.NO_VALUE.at(name.span(), name.folded(), "statement"));
        } else if (overloads.get(0).meaning() == Meaning.CHOICE) {
            Expr chosen = Expr.untyped(Logic.CHOOSE, span, arguments);
            return Sigil.of(name) == Sigil.TEXT ? Expr.untyped(new Coerce(Storage.TEXT), span, chosen) : chosen;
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
