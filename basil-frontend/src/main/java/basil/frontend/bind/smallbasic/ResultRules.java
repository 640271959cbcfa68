package basil.frontend.bind.smallbasic;

import static basil.frontend.bind.smallbasic.AbstractValue.AGGREGATE;
import static basil.frontend.bind.smallbasic.AbstractValue.ARRAY;
import static basil.frontend.bind.smallbasic.AbstractValue.INTEGER;
import static basil.frontend.bind.smallbasic.AbstractValue.MAP;
import static basil.frontend.bind.smallbasic.AbstractValue.NOTHING;
import static basil.frontend.bind.smallbasic.AbstractValue.NUMBER;
import static basil.frontend.bind.smallbasic.AbstractValue.OTHER;
import static basil.frontend.bind.smallbasic.AbstractValue.REAL;
import static basil.frontend.bind.smallbasic.AbstractValue.SCALAR;
import static basil.frontend.bind.smallbasic.AbstractValue.STORED;
import static basil.frontend.bind.smallbasic.AbstractValue.TEXT;
import static basil.frontend.bind.smallbasic.AbstractValue.UNKNOWN;

import basil.frontend.ir.Expr;
import basil.frontend.ir.Generic;
import basil.frontend.ir.GenericOperator;
import basil.frontend.ir.GenericOperator.Coerce;
import basil.frontend.ir.GenericOperator.FunctionReference;
import basil.frontend.ir.GenericOperator.Library;
import basil.frontend.ir.Logic;
import basil.frontend.ir.Storage;
import basil.runtime.catalogue.Signature;
import basil.runtime.catalogue.SupportMethod;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What the operators and the runtime's methods give. Whatever has no rule here gives what its signature allows. */
final class ResultRules {
    private ResultRules() {}

    static AbstractValue of(Expr.Apply apply, List<AbstractValue> operands) {
        GenericOperator operator = BoundCalls.general(apply);
        SupportMethod method = BoundCalls.methodOf(apply);
        if (operator instanceof Library library) {
            AbstractValue result = method == null ? null : support(method, apply, operands);
            return result != null ? result : declared(library.overloads(), operands);
        } else if (operator instanceof Coerce coerce) {
            return coerced(coerce.storage(), operands.get(0));
        } else if (operator == Logic.CHOOSE) {
            return operands.get(1).join(operands.get(2));
        } else if (operator == Generic.ADD) {
            return sum(operands.get(0), operands.get(1), TEXT);
        } else if (operator == Generic.QUOTIENT) {
            return AbstractValue.of(INTEGER);
        } else if (operator == Generic.POWER) {
            return AbstractValue.of(REAL);
        } else if (operator == Generic.CONCAT) {
            return AbstractValue.of(TEXT);
        }
        return operator instanceof FunctionReference ? AbstractValue.of(OTHER) : UNKNOWN;
    }

    static AbstractValue coerced(Storage storage, AbstractValue value) {
        return switch (storage.rule()) {
            case AS_IS -> value;
            case INT -> AbstractValue.of(INTEGER);
            case INT_TO_FLOAT -> value.mayBe(INTEGER) ? value.as((value.kinds() & ~INTEGER) | REAL) : value;
            default -> UNKNOWN;
        };
    }

    /** The member that a key names, whatever its letter case; null if the key is no constant name. */
    static @Nullable String memberOf(Expr key) {
        String name = BoundCalls.nameOf(key);
        return name == null ? null : name.toLowerCase(Locale.ROOT);
    }

    private static @Nullable AbstractValue support(
            SupportMethod method, Expr.Apply apply, List<AbstractValue> operands) {
        AbstractValue first = operands.isEmpty() ? NOTHING : operands.get(0);
        AbstractValue last = operands.isEmpty() ? NOTHING : operands.get(operands.size() - 1);
        return switch (method) {
            case AGGREGATE_SHARE, AGGREGATE_HOLD, LITERALS_IN_ROWS -> first;
            case OPERATORS_ADD -> sum(first, last, TEXT);
            case OPERATORS_SUBTRACT ->
                first.kinds() == REAL || last.kinds() == REAL ? AbstractValue.of(REAL) : sum(first, last, 0);
            case OPERATORS_NEGATE -> first.mayBe(ARRAY) ? arrayOf(NUMBER).join(number(first)) : number(first);
            case OPERATORS_MULTIPLY ->
                first.mayBe(AGGREGATE) || last.mayBe(AGGREGATE)
                        ? arrayOf(NUMBER).as(ARRAY | REAL | STORED)
                        : AbstractValue.of(REAL | ((first.kinds() | last.kinds()) & STORED));
            case OPERATORS_REMAINDER ->
                AbstractValue.of(
                        first.mayBe(ARRAY) && last.mayBe(ARRAY)
                                ? NUMBER
                                : last.isOnly(AbstractValue.SMALL) ? AbstractValue.SMALL : INTEGER);
            case COERCIONS_NUMBER -> number(first);
            case CHANNELS_FIELD -> AbstractValue.of(SCALAR);
            case ANSWERS_FIELDS -> arrayOf(SCALAR);
            case ENCLOSURES_SPLIT ->
                BoundCalls.methodOf(apply.operand(0)) == SupportMethod.NIL_VALUE ? arrayOf(TEXT) : UNKNOWN;
            case CONTENTS_LOAD -> arrayOf(TEXT).as(ARRAY | TEXT);
            case NIL_VALUE -> AbstractValue.of(OTHER);
            case ELEMENTS_AT -> opened(first, last).element(memberOf(apply.operand(1)));
            case ELEMENTS_OPEN_AT -> opened(opened(first, operands.get(1)).element(memberOf(apply.operand(1))), last);
            case ELEMENTS_OPEN -> opened(first, last);
            case ELEMENTS_SUBSCRIPTS -> AbstractValue.of(OTHER);
            case ELEMENTS_CELL, ELEMENTS_UNPACKED, WALKS_ITEM, WALKS_DATUM -> first.element(null);
            case ELEMENTS_WITH -> opened(first, operands.get(1)).with(memberOf(apply.operand(1)), last);
            case ELEMENTS_WITH_CELL -> first.as(ARRAY).with(null, last);
            case LITERALS_DIMENSION ->
                first.as(ARRAY).with(null, operands.size() > 1 ? AbstractValue.of(AbstractValue.SMALL) : NOTHING);
            case REARRANGING_DELETE -> first.as(ARRAY);
            case REARRANGING_SORT -> last.as(ARRAY);
            case LITERALS_VECTOR -> extended(NOTHING, operands, 0);
            case LITERALS_EXTEND, REARRANGING_APPEND -> extended(first, operands, 1);
            case REARRANGING_INSERT -> extended(first, operands, 2);
            case LITERALS_MAP -> map(apply, operands);
            case WALKS_OVER ->
                (first.mayBe(ARRAY) ? first : NOTHING)
                        .as(ARRAY)
                        .with(null, first.mayBe(TEXT | MAP) ? AbstractValue.of(TEXT) : NOTHING);
            case WALKS_CURRENT -> last.mayBe(ARRAY) ? first.join(last) : first;
            default -> null;
        };
    }

    /** With text as a key, anything may count as a map. */
    private static AbstractValue opened(AbstractValue container, AbstractValue key) {
        return container.as((container.kinds() & AGGREGATE) | (key.mayBe(TEXT) ? MAP : 0));
    }

    /** {@code joined} is TEXT if the operator may join its operands. */
    private static AbstractValue sum(AbstractValue left, AbstractValue right, int joined) {

        if (joined != 0
                && ((left.isOnly(TEXT) && !right.mayBe(NUMBER)) || (right.isOnly(TEXT) && !left.mayBe(NUMBER)))) {
            return AbstractValue.of(TEXT);
        }
        AbstractValue a = number(left);
        AbstractValue b = number(right);
        int kinds = (a.mayBe(INTEGER) && b.mayBe(INTEGER) ? INTEGER : 0) | ((a.kinds() | b.kinds()) & (REAL | STORED));
        kinds |= (left.kinds() | right.kinds()) & joined;
        return left.mayBe(ARRAY) && right.mayBe(ARRAY) ? arrayOf(NUMBER).as(kinds | ARRAY) : AbstractValue.of(kinds);
    }

    private static AbstractValue number(AbstractValue value) {
        return AbstractValue.of((value.kinds() & (NUMBER | STORED))
                | (value.mayBe(TEXT) ? NUMBER : 0)
                | (value.mayBe(OTHER) ? INTEGER : 0));
    }

    private static AbstractValue arrayOf(int kinds) {
        return AbstractValue.of(ARRAY).with(null, AbstractValue.of(kinds));
    }

    private static AbstractValue extended(AbstractValue array, List<AbstractValue> operands, int start) {
        AbstractValue result = array.as(ARRAY);
        for (AbstractValue item : operands.subList(start, operands.size())) {
            result = result.with(null, item);
        }
        return result;
    }

    private static AbstractValue map(Expr.Apply literal, List<AbstractValue> operands) {
        AbstractValue result = AbstractValue.of(MAP);
        for (int i = 0; i < operands.size(); i += 2) {
            result = result.with(memberOf(literal.operand(i)), operands.get(i + 1));
        }
        return result;
    }

    private static AbstractValue declared(List<Signature> overloads, List<AbstractValue> operands) {
        Signature defining = overloads.get(overloads.size() - 1);
        if (defining.name().equals("MAX") || defining.name().equals("MIN")) {
            int leaves = 0;
            for (AbstractValue operand : operands) {
                leaves |= (operand.kinds() & ~ARRAY)
                        | (operand.mayBe(ARRAY) ? operand.element(null).kinds() : 0);
            }
            return (leaves & ~(NUMBER | STORED)) == 0 ? AbstractValue.of(leaves) : UNKNOWN;
        }
        return switch (defining.result()) {
            case "I", "J" -> AbstractValue.of(INTEGER);
            case "D" -> AbstractValue.of(REAL);
            case "Ljava/lang/String;" -> AbstractValue.of(TEXT);
            case "Ljava/lang/Number;" -> keepsKind(overloads) ? number(operands.get(0)) : AbstractValue.of(NUMBER);
            default -> UNKNOWN;
        };
    }

    /** Whether the short cuts show that an integer as the first argument gives an integer, and a real a real. */
    private static boolean keepsKind(List<Signature> overloads) {
        List<String> kept = overloads.stream()
                .filter(each -> !each.parameters().isEmpty()
                        && each.parameterAt(0).type().equals(each.result()))
                .map(Signature::result)
                .toList();
        return overloads.size() == 3 && kept.containsAll(List.of("J", "D"));
    }
}
