package basil.frontend.bind.basil;

import basil.frontend.bind.Goal;
import basil.frontend.ir.Cases;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Generic;
import basil.frontend.ir.GenericOperator;
import basil.frontend.ir.GenericOperator.Member;
import basil.frontend.ir.GenericOperator.Require;
import basil.frontend.ir.GenericOperator.Require.Need;
import basil.frontend.ir.Logic;
import basil.frontend.ir.Operator;
import basil.frontend.ir.Relation;
import basil.frontend.ir.Type;
import basil.frontend.ir.Variable;
import basil.frontend.source.Diagnostic;
import basil.frontend.source.Problem;
import basil.frontend.source.Source;
import basil.frontend.source.Span;
import basil.frontend.syntax.basil.tree.Expression;
import basil.frontend.syntax.basil.tree.Infix;
import basil.frontend.syntax.basil.tree.Name;
import basil.runtime.catalogue.SupportMethod;
import basil.runtime.interop.Members;
import basil.runtime.value.Spelling;
import basil.runtime.value.Values;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lowers expressions. Calls and names are {@link CallLowering}'s. */
final class ExpressionLowering {
    private static final int LONGEST_SUBJECT = 40;

    private final Body body;
    private final Deque<Expr> withSubjects = new ArrayDeque<>();

    ExpressionLowering(Body body) {
        this.body = body;
    }

    void enterWith(Expr subject) {
        withSubjects.push(subject);
    }

    void leaveWith() {
        withSubjects.pop();
    }

    Expr lower(Expression expression) {
        Span span = expression.span();
        if (expression instanceof Expression.Literal literal) {
            return Expr.literal(literal.value());
        } else if (expression instanceof Expression.Reference reference) {
            return body.calls().bareName(reference.name());
        } else if (expression instanceof Expression.Binary binary) {
            warnOfConstantCondition(binary);
            return binary.operator().worksOnBits()
                    ? binary(binary.operator(), bits(binary.left()), bits(binary.right()), span)
                    : binary(binary.operator(), lower(binary.left()), lower(binary.right()), span);
        } else if (expression instanceof Expression.Call call) {
            return body.calls().call(call, true);
        } else if (expression instanceof Expression.Negation negation) {
            Expr operand = lower(negation.operand());
            Expr folded = LiteralArithmetic.fold(Generic.SUBTRACT, Expr.of(0), operand);
            return folded != null ? folded : Expr.untyped(Generic.NEGATE, span, operand);
        } else if (expression instanceof Expression.Not not) {
            Expr operand = lower(not.operand());
            return operand instanceof Expr.Constant constant
                    ? Expr.of(!Values.isTrue(constant.value()))
                    : Expr.untyped(Logic.NOT, span, operand);
        } else if (expression instanceof Expression.Item item) {
            return Expr.untyped(Generic.ITEM, span, require(Need.ITEMS, item.target()), lower(item.key()));
        } else if (expression instanceof Expression.Member member) {
            Name nested = body.unit().imports().nestedAfterNew(member);
            if (nested != null) {
                return construct(new Expression.New(nested, List.of(), span));
            }
            Variable property = ownProperty(member);
            if (property != null) {
                return new Expr.Load(property);
            }
            Name dotted = body.calls().dottedBuiltin(member);
            return dotted != null
                    ? body.calls().builtin(dotted, List.of(), true, span)
                    : member(member, Member.Use.GET);
        } else if (expression instanceof Expression.Interpolation interpolation) {
            return joined(interpolation.parts(), "", span);
        } else if (expression instanceof Expression.ListLiteral list) {
            return list(list);
        } else if (expression instanceof Expression.DictLiteral dict) {
            return dictionary(dict);
        } else if (expression instanceof Expression.WithSubject) {
            return withSubject(span);
        } else if (expression instanceof Expression.New construction) {
            return construct(construction);
        } else if (expression instanceof Expression.ClassInstance instance) {
            return classInstance(instance);
        } else if (expression instanceof Expression.Eval eval) {
            return compiledAtRunTime(SupportMethod.DYNAMIC_CODE_EVAL, eval.text(), span);
        } else if (expression instanceof Expression.Closure closure) {
            return body.closures().lower(closure);
        } else if (expression instanceof Expression.Missing) {
            return Expr.Constant.NULL;
        }
        throw Cases.unhandled(Expression.class, expression);
    }

    /** An expression where a function could be meant. Only there is the name of a built-in a function value. */
    Expr value(Expression expression) {
        Expr function = body.calls().builtinAsValue(expression, false);
        return function != null ? function : lower(expression);
    }

    /** The same for what goes into a variable or a result with this name. */
    Expr stored(Expression expression, Name holder) {
        return Sigil.of(holder) == Sigil.INT
                ? bits(expression)
                : Sigil.of(holder) == Sigil.TEXT ? lower(expression) : value(expression);
    }

    /** An expression whose value is going to be converted to an Int. */
    Expr bits(Expression expression) {
        Expr pattern = BitLowering.patternOf(expression);
        return pattern != null ? pattern : lower(expression);
    }

    /** The property that {@code ME.name} means; null for any other expression. */
    @Nullable
    Variable ownProperty(Expression expression) {
        if (!(expression instanceof Expression.Member member
                && member.target() instanceof Expression.Reference owner
                && body.calls().isSelf(owner.name()))) {
            return null;
        }
        Globals globals = body.unit().globals();
        List<Name> spellings = globals.assigned().matching(member.name());
        return spellings.isEmpty()
                ? null
                : globals.get(globals.assigned().hasExactly(member.name()) ? member.name() : spellings.get(0), true);
    }

    List<Expr> lower(List<Expression> expressions) {
        List<Expr> lowered = new ArrayList<>();
        for (Expression expression : expressions) {
            lowered.add(lower(expression));
        }
        return lowered;
    }

    static Expr binary(Infix infix, Expr left, Expr right, Span span) {
        GenericOperator operator = switch (infix) {
            case OR -> Logic.OR;
            case AND -> Logic.AND;
            case EQUAL -> Relation.EQUAL;
            case NOT_EQUAL -> Relation.NOT_EQUAL;
            case LESS -> Relation.LESS;
            case LESS_OR_EQUAL -> Relation.LESS_OR_EQUAL;
            case GREATER -> Relation.GREATER;
            case GREATER_OR_EQUAL -> Relation.GREATER_OR_EQUAL;
            case ADD -> Generic.ADD;
            case SUBTRACT -> Generic.SUBTRACT;
            case MULTIPLY -> Generic.MULTIPLY;
            case DIVIDE -> Generic.DIVIDE;
            case QUOTIENT -> Generic.QUOTIENT;
            case REMAINDER -> Generic.REMAINDER;
            case POWER -> Generic.POWER;
            case BAND -> Generic.BIT_AND;
            case BOR -> Generic.BIT_OR;
            case BXOR -> Generic.BIT_XOR;
            case SHL -> Generic.SHIFT_LEFT;
            case SHR -> Generic.SHIFT_RIGHT;
        };
        if (infix.worksOnBits()) {
            return BitLowering.binary((Generic) operator, left, right, span);
        }
        Expr folded = operator instanceof Generic generic ? LiteralArithmetic.fold(generic, left, right) : null;
        return folded != null ? folded : Expr.untyped(operator, span, left, right);
    }

    /** As in {@code a$ = "y" OR "Y"}, and in {@code flags AND 4}. */
    private void warnOfConstantCondition(Expression.Binary binary) {
        if ((binary.operator() == Infix.OR || binary.operator() == Infix.AND)
                && binary.right() instanceof Expression.Literal constant
                && (constant.value() instanceof String || constant.value() instanceof Number)
                && !(binary.left() instanceof Expression.Literal)) {
            String text = constant.span().text();
            String advice = binary.left() instanceof Expression.Binary
                    ? "write a whole comparison on each side"
                    : constant.value() instanceof Number
                            ? "it gives TRUE or FALSE, never one of its sides; for bits, write B" + binary.operator()
                            : "it gives TRUE or FALSE, never one of its sides";
            body.report(Problem.CONSTANT_CONDITION.at(
                    constant.span(), binary.operator(), text, Values.isTrue(constant.value()), advice));
        }
    }

    /** The parts as one text. */
    Expr joined(List<Expression> parts, String separator, Span span) {
        List<Expr> texts = new ArrayList<>();
        for (Expression part : parts) {
            if (!texts.isEmpty()) {
                texts.add(Expr.of(separator));
            }
            texts.add(Expr.untyped(Generic.TEXT, span, lower(part)));
        }
        return Expr.untyped(Generic.CONCAT, span, texts);
    }

    Expr member(Expression.Member member, Member.Use use) {
        Diagnostic misspelt = misspeltBuiltin(member);
        if (misspelt != null) {
            body.reportIfReachable(misspelt);
            return Expr.Constant.NULL;
        }
        Expr owner = ownerOf(member);
        return Expr.untyped(operatorOf(member, use), member.name().span(), owner);
    }

    Expr ownerOf(Expression.Member member) {
        return require(body.unit().expectsJava() ? Need.JAVA_MEMBERS : Need.MEMBERS, member.target());
    }

    GenericOperator operatorOf(Expression.Member member, Member.Use use) {
        return new Member(use, member.name().text(), body.unit().expectsJava());
    }

    /** The error for a name such as {@code TERM.POLKEY$}; null if no built-in is near. */
    private @Nullable Diagnostic misspeltBuiltin(Expression.Member member) {
        Name dotted = body.calls().dottedName(member);
        if (dotted == null
                || body.unit().goal() == Goal.CLASS
                || !body.calls().isUnknown(((Expression.Reference) member.target()).name())) {
            return null;
        }
        String near = Spelling.nearest(dotted.text(), body.catalogue().builtinNames());
        return near == null || near.indexOf('.') < 0
                ? null
                : Problem.UNKNOWN_FUNCTION.at(dotted.span(), dotted.text()).suggesting(near);
    }

    /** Lowers what stands before a bracket or a dot, checked for that use. */
    Expr require(Need need, Expression target) {
        if (target instanceof Expression.Reference reference && body.calls().isUnknown(reference.name())) {
            Name name = reference.name();
            Unit file = body.unit().enclosing();
            if (file != null && file.topScope().isVariable(name)) {
                body.reportIfReachable(
                        Problem.OUTER_VARIABLE.at(name.span(), name.text()).asError());
                return Expr.Constant.NULL;
            }
            Diagnostic diagnostic = Problem.NEVER_ASSIGNED_CONTAINER.at(
                    name.span(),
                    name.text(),
                    need == Need.MEMBERS || need == Need.JAVA_MEMBERS ? "members" : "elements");
            diagnostic = body.diagnostics().withSuggestion(diagnostic, name.text(), () -> {
                List<String> known = body.scope().visibleNames();
                known.addAll(body.unit().imports().all().keySet());
                return known;
            });
            String advice = ForeignWords.insteadOfOwner(name, body.unit());
            diagnostic =
                    advice == null ? diagnostic : diagnostic.suggesting(null).explainedBy(advice);
            // Whoever holds an instance can assign the globals of a class file.
            body.reportIfReachable(
                    body.unit().goal() == Goal.CLASS && (file == null || advice == null)
                            ? diagnostic.asWarning()
                            : diagnostic);
            return checked(need, new Expr.Load(body.unit().globals().get(name, true)), target);
        }
        return checked(need, lower(target), target);
    }

    static Expr checked(Need need, Expr value, Expression written) {
        Span span = written.span();
        boolean isQuotable = !(written instanceof Expression.Binary) && span.end() - span.start() <= LONGEST_SUBJECT;
        String subject = written instanceof Expression.WithSubject
                ? "The value after WITH"
                : isQuotable && span.text().indexOf('\n') < 0 ? span.text() : "The value";
        return Expr.untyped(new Require(need, subject), span, value);
    }

    /** Calls a support method that compiles its argument, telling it where class files are to be looked for. */
    Expr compiledAtRunTime(SupportMethod method, Expression text, Span span) {
        return Expr.call(
                method, span, lower(text), Expr.of(Source.folderOf(span.source().runtimeName())));
    }

    private Expr list(Expression.ListLiteral literal) {
        Expr list = Expr.untyped(Generic.NEW_LIST, literal.span());
        for (Expression item : literal.items()) {
            list = Expr.untyped(Generic.WITH, literal.span(), list, value(item));
        }
        return list;
    }

    private Expr dictionary(Expression.DictLiteral literal) {
        Expr dict = Expr.untyped(Generic.NEW_DICT, literal.span());
        for (int i = 0; i < literal.keys().size(); i++) {
            Expression key = literal.keys().get(i);
            warnOfUnquotedKey(key, literal.values().get(i));
            dict = Expr.untyped(
                    Generic.WITH,
                    key.span(),
                    dict,
                    lower(key),
                    value(literal.values().get(i)));
        }
        return dict;
    }

    /** A variable is a legal key, but hardly meant as one if it is unknown, or is also the value. */
    private void warnOfUnquotedKey(Expression key, Expression value) {
        if (key instanceof Expression.Reference word
                && (body.calls().isUnknown(word.name())
                        || (value instanceof Expression.Reference same
                                && Spelling.withoutSigil(same.name().folded())
                                        .equals(word.name().folded())))) {
            body.report(Problem.UNQUOTED_KEY.at(
                    key.span(),
                    word.name().text(),
                    Spelling.withoutSigil(word.name().text())));
            body.scope().excuseUnassigned(word.name());
        }
    }

    private Expr withSubject(Span span) {
        Closure closure = body.scope().closure();
        if (withSubjects.isEmpty() && closure != null) {
            Expr subject = closure.site().expressions().withSubject(span);
            if (subject instanceof Expr.Load load) {
                closure.capture(load.variable());
            }
            return subject;
        } else if (withSubjects.isEmpty()) {
            body.report(Problem.MISPLACED.at(span, "a leading dot", "inside WITH"));
            return Expr.Constant.NULL;
        }
        return withSubjects.element();
    }

    private Expr construct(Expression.New construction) {
        Name type = construction.type();
        Span span = construction.span();
        List<Expr> arguments = body.calls().arguments(construction.arguments(), span);
        Unit home = body.unit().homeOfType(type);
        if (home != null && home.classes().has(type)) {
            return home.classes().make(body.unit(), type, arguments, span);
        } else if (home != null) {
            if (!arguments.isEmpty()) {
                body.report(Problem.ARGUMENT_COUNT.at(type.span(), type.text(), "no arguments", arguments.size()));
            }
            return home.records().make(body.unit(), type, span);
        }
        Class<?> imported = body.unit().imports().named(type);
        if (imported != null) {
            return Imports.call(imported, Members.CONSTRUCTOR, arguments, type.span(), span);
        }
        Type provider = providerOf(type, arguments.isEmpty() ? "" : startOf(arguments.get(0)));
        if (provider == null) {
            return Expr.Constant.NULL;
        }
        arguments.add(0, Expr.untyped(new Operator.New(provider), span));
        return Expr.call(SupportMethod.OBJECT_TYPES_CREATE, span, arguments.toArray(new Expr[0]));
    }

    /** The text that a value is sure to start with, if it is a String. */
    private static String startOf(Expr value) {
        if (value instanceof Expr.Apply apply
                && (apply.operator() == Generic.ADD
                        || apply.operator() == Generic.CONCAT
                        || apply.operator() == Generic.TEXT)
                && !apply.operands().isEmpty()) {
            return startOf(apply.operands().get(0));
        }
        return value instanceof Expr.Constant constant && constant.value() instanceof String text ? text : "";
    }

    /** The provider of a registered type; null, with an error, if the name is no type. */
    @Nullable
    Type providerOf(Name type, String start) {
        Extensions registered = body.unit().binder().extensions();
        Type provider = registered.providerOf(type, start);
        String leftOut = provider == null ? LeftOut.aboutType(type) : null;
        if (leftOut != null) {
            body.diagnostics()
                    .report(Problem.UNKNOWN_TYPE.at(type.span(), type.text()).explainedBy(leftOut));
        } else if (provider == null) {
            List<String> known = body.unit().typeNames();
            known.addAll(registered.typeNames(type.span()));
            known.addAll(body.unit().imports().all().keySet());
            boolean isBasic = Set.of("INTEGER", "INT", "LONG", "SINGLE", "DOUBLE", "FLOAT")
                    .contains(type.folded());
            String hint = isBasic ? "; a name that ends in % holds Ints, and one with no sigil holds Floats" : "";
            body.diagnostics()
                    .report(Problem.UNKNOWN_TYPE.at(type.span(), type.text() + hint), type.text(), () -> known);
        }
        return provider;
    }

    private Expr classInstance(Expression.ClassInstance instance) {
        if (instance.file() instanceof Expression.Literal literal && literal.value() instanceof String name) {
            Unit unit = body.unit().binder().classNamed(name, literal.span());
            if (unit != null) {
                return unit.instantiate(instance.span());
            }
        }
        return compiledAtRunTime(SupportMethod.DYNAMIC_CODE_INSTANTIATE, instance.file(), instance.span());
    }
}
