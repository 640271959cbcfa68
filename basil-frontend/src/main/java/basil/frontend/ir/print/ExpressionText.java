package basil.frontend.ir.print;

import basil.frontend.ir.Cases;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Generic;
import basil.frontend.ir.GenericOperator;
import basil.frontend.ir.GenericOperator.Among;
import basil.frontend.ir.GenericOperator.As;
import basil.frontend.ir.GenericOperator.Coerce;
import basil.frontend.ir.GenericOperator.FunctionReference;
import basil.frontend.ir.GenericOperator.Is;
import basil.frontend.ir.GenericOperator.Library;
import basil.frontend.ir.GenericOperator.Member;
import basil.frontend.ir.GenericOperator.NewArray;
import basil.frontend.ir.GenericOperator.Require;
import basil.frontend.ir.GenericOperator.ShortCut;
import basil.frontend.ir.GenericOperator.Subroutine;
import basil.frontend.ir.Kinds;
import basil.frontend.ir.Logic;
import basil.frontend.ir.Operator;
import basil.frontend.ir.Operator.GetField;
import basil.frontend.ir.Primitive;
import basil.frontend.ir.Relation;
import basil.frontend.ir.Storage;
import basil.frontend.ir.Type;
import basil.frontend.ir.TypedOperator.InstanceOf;
import basil.frontend.ir.TypedOperator.Invoke;
import basil.frontend.ir.TypedOperator.JavaCall;
import basil.frontend.ir.TypedOperator.JavaSite;
import basil.frontend.ir.TypedOperator.Prepared;
import basil.frontend.ir.Variable;
import basil.runtime.catalogue.Signature;
import basil.runtime.value.Text;
import basil.runtime.value.Values;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The expressions of one function as text. Generic operators are words in capitals, and typed ones look like Java. */
final class ExpressionText {
    private final Names locals = new Names();
    private final Members members;

    ExpressionText(Members members) {
        this.members = members;
    }

    String of(Variable variable) {
        return variable.isField() ? "self." + members.of(variable) : locals.of(variable, variable.name());
    }

    String of(Expr expr) {
        if (expr instanceof Expr.Constant constant) {
            return constant(constant.value());
        } else if (expr instanceof Expr.Load load) {
            return of(load.variable());
        } else if (expr instanceof Expr.Self) {
            return "self";
        } else if (expr instanceof Expr.Apply apply) {
            return operation(apply);
        }
        throw Cases.unhandled(Expr.class, expr);
    }

    private String operation(Expr.Apply apply) {
        Operator operator = apply.operator();
        List<Expr> operands = apply.operands();
        String symbol = symbolOf(apply);
        if (symbol != null) {
            return operands.size() == 1
                    ? symbol + nested(operands.get(0))
                    : operands.stream().map(this::nested).collect(Collectors.joining(" " + symbol + " "));
        } else if (operator == Logic.CHOOSE && operands.size() == 3) {
            return nested(operands.get(0)) + " ? " + nested(operands.get(1)) + " : " + nested(operands.get(2));
        } else if (operator instanceof GetField get && operands.size() == 1) {
            return nested(operands.get(0)) + "." + members.of(get.field());
        } else if (operator instanceof Operator.SetField set && operands.size() == 2) {
            return nested(operands.get(0)) + "." + members.of(set.field()) + " = " + of(operands.get(1));
        } else if (operator == Primitive.CONVERT
                && operands.size() == 1
                && isSameOnTheJvm(operands.get(0).type(), apply.type())) {
            return nested(operands.get(0));
        } else if (operator instanceof Operator.Call && !operands.isEmpty()) {
            return nested(operands.get(0)) + "." + nameOf(operator) + arguments(operands.subList(1, operands.size()));
        }
        return (operator == Primitive.CONVERT ? TypeText.of(apply.type()) : nameOf(operator)) + arguments(operands);
    }

    /** Such a conversion only says what inference knows of the contents or the rank, and is left out. */
    private static boolean isSameOnTheJvm(Type from, Type to) {
        return (to instanceof Type.Container || to instanceof Type.ArrayOf)
                && from.getClass() == to.getClass()
                && from.kinds() == to.kinds();
    }

    /** In parentheses if it is written with a symbol, so that no rules of precedence are needed. */
    private String nested(Expr expr) {
        boolean needsParentheses =
                expr.is(Logic.CHOOSE) || (expr instanceof Expr.Apply apply && symbolOf(apply) != null);
        return needsParentheses ? "(" + of(expr) + ")" : of(expr);
    }

    private String arguments(List<Expr> operands) {
        return operands.stream().map(this::of).collect(Collectors.joining(", ", "(", ")"));
    }

    private static @Nullable String symbolOf(Expr.Apply apply) {
        if (apply.operator() instanceof Relation relation) {
            return switch (relation) {
                case EQUAL -> "==";
                case NOT_EQUAL -> "!=";
                case LESS -> "<";
                case LESS_OR_EQUAL -> "<=";
                case GREATER -> ">";
                case GREATER_OR_EQUAL -> ">=";
            };
        } else if (apply.operator() instanceof Logic logic) {
            return switch (logic) {
                case NOT -> "!";
                case AND -> "&&";
                case OR -> "||";
                case CHOOSE -> null;
            };
        } else if (apply.operator() instanceof Primitive primitive) {
            return switch (primitive) {
                case ADD -> "+";
                case SUBTRACT, NEGATE -> "-";
                case MULTIPLY -> "*";
                case DIVIDE -> "/";
                case REMAINDER -> "%";
                case AND -> "&";
                case OR -> "|";
                case XOR -> "^";
                case SHIFT_LEFT -> "<<";
                case SHIFT_RIGHT -> ">>>";
                case CHECKED_ADD -> "+!";
                case CHECKED_SUBTRACT, CHECKED_NEGATE -> "-!";
                case CHECKED_MULTIPLY -> "*!";
                case CONCAT, CONVERT, UNFINISHED -> null;
            };
        }
        return null;
    }

    private String nameOf(Operator operator) {
        if (operator instanceof Generic || operator instanceof Relation || operator instanceof Logic) {
            return operator.toString();
        } else if (operator instanceof Primitive primitive) {
            return lower(primitive);
        } else if (operator instanceof Subroutine subroutine) {
            return "GOSUB_" + subroutine;
        } else if (operator instanceof Require require) {
            return "REQUIRE[" + lower(require.need()) + "]";
        } else if (operator instanceof Member member) {
            return member.use() + "[" + member.name() + "]";
        } else if (operator instanceof Coerce coerce) {
            Storage storage = coerce.storage();
            return "COERCE[" + lower(storage.rule()) + (storage.width() == 0 ? "" : " " + storage.width()) + "]";
        } else if (operator instanceof ShortCut choice) {
            return "BY_TYPE[" + choices(choice) + "]";
        } else if (operator instanceof NewArray array) {
            return "NEW_ARRAY[" + Kinds.describe(array.kind()) + "]";
        } else if (operator instanceof Library library) {
            Signature any = library.overloads().get(0);
            return any.name().equals(any.name().toUpperCase(Locale.ROOT)) ? "BUILTIN[" + any.name() + "]" : any.name();
        } else if (operator instanceof FunctionReference reference) {
            return "FUNCTION[" + members.of(reference.function()) + "]";
        } else if (operator instanceof Is test) {
            return "IS[" + TypeText.of(test.type()) + "]";
        } else if (operator instanceof GenericOperator.Unseen source) {
            return "UNSEEN[" + source.name() + "]";
        } else if (operator instanceof Among among) {
            boolean isMost = Integer.bitCount(among.kinds()) > Integer.bitCount(Kinds.ALL) / 2;
            return "AMONG["
                    + (isMost ? "not " + Kinds.describe(Kinds.ALL & ~among.kinds()) : Kinds.describe(among.kinds()))
                    + "]";
        } else if (operator instanceof As cast) {
            return "AS[" + TypeText.of(cast.type()) + "]";
        } else if (operator instanceof InstanceOf test) {
            return "is[" + TypeText.of(test.type()) + "]";
        } else if (operator instanceof Operator.Call call) {
            return members.of(call.function());
        } else if (operator instanceof Operator.New construction) {
            return "new " + TypeText.of(construction.type());
        } else if (operator instanceof GetField get) {
            return "get[" + members.of(get.field()) + "]";
        } else if (operator instanceof Operator.SetField set) {
            return "set[" + members.of(set.field()) + "]";
        } else if (operator instanceof Operator.JavaClassValue imported) {
            return "class[" + imported.type().getName() + "]";
        } else if (operator instanceof Prepared literal) {
            return "prepared[" + Values.quote(literal.text()) + "]";
        } else if (operator instanceof JavaSite site) {
            return "site[" + site.name() + "]";
        } else if (operator instanceof JavaCall call) {
            return "java[" + call.target().owner().getSimpleName() + "."
                    + call.target().name() + "]";
        } else if (operator instanceof Invoke invoke) {
            String owner = invoke.signature().owner();
            return owner.substring(owner.lastIndexOf('/') + 1) + "."
                    + invoke.signature().method();
        }
        throw Cases.unhandled(Operator.class, operator);
    }

    private String choices(GenericOperator operator) {
        if (!(operator instanceof ShortCut choice)) {
            return "else " + nameOf(operator);
        }
        String kinds = choice.kinds() == Kinds.NUMERIC
                ? "number"
                : choice.kinds() == Kinds.SCALAR ? "scalar" : Kinds.describe(choice.kinds());
        return kinds + ": " + nameOf(choice.direct()) + ", " + choices(choice.general());
    }

    private static String lower(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    private static String constant(@Nullable Object value) {
        if (value instanceof Long) {
            return value + "L";
        } else if (value instanceof Double number) {
            // Unlike Double.toString, this gives the same digits on every JDK.
            String digits = Text.of(number.doubleValue());
            return Double.isFinite(number) && digits.indexOf('.') < 0 ? digits + ".0" : digits;
        }
        return value instanceof String text ? quoted(text) : String.valueOf(value);
    }

    private static String quoted(String text) {
        StringBuilder out = new StringBuilder("\"");
        text.codePoints()
                .forEach(code -> out.append(
                        switch (code) {
                            case '"' -> "\\\"";
                            case '\\' -> "\\\\";
                            case '\n' -> "\\n";
                            case '\t' -> "\\t";
                            default ->
                                Character.isISOControl(code) ? "\\x%02x".formatted(code) : Character.toString(code);
                        }));
        return out.append('"').toString();
    }
}
