package basil.frontend.ir.verify;

import basil.frontend.ir.Cases;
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
import basil.frontend.ir.Logic;
import basil.frontend.ir.Operator;
import basil.frontend.ir.Operator.GetField;
import basil.frontend.ir.Primitive;
import basil.frontend.ir.Relation;
import basil.frontend.ir.TypedOperator.InstanceOf;
import basil.frontend.ir.TypedOperator.Invoke;
import basil.frontend.ir.TypedOperator.JavaCall;
import basil.frontend.ir.TypedOperator.JavaSite;
import basil.frontend.ir.TypedOperator.Prepared;
import basil.runtime.catalogue.Signature;

/** How many operands each operator takes. */
final class Arity {
    private Arity() {}

    static boolean allows(Operator operator, int count) {
        if (operator instanceof Generic generic) {
            return allows(generic, count);
        } else if (operator instanceof Primitive primitive) {
            return allows(primitive, count);
        } else if (operator instanceof Logic logic) {
            return count == (logic == Logic.NOT ? 1 : logic == Logic.CHOOSE ? 3 : 2);
        } else if (operator instanceof Subroutine step) {
            return count == (step == Subroutine.PUSH || step == Subroutine.RESERVE ? 2 : 1);
        } else if (operator instanceof Member member) {
            return count == (member.use() == Member.Use.SET ? 2 : 1);
        } else if (operator instanceof ShortCut choice) {
            return allows(choice.direct(), count) && allows(choice.general(), count);
        } else if (operator instanceof Library library) {
            // Inference may choose any of the overloads.
            boolean allAccept = true;
            for (Signature overload : library.overloads()) {
                allAccept &= overload.accepts(count);
            }
            return allAccept;
        } else if (operator instanceof Invoke invoke) {
            return invoke.signature().accepts(count);
        } else if (operator instanceof Operator.Call call) {
            return count == 1 + call.function().parameters().size();
        } else if (operator instanceof JavaCall call) {
            return call.siteName() != null
                    ? count >= 1
                    : count == 1 + call.target().parameters().size();
        } else if (operator instanceof NewArray) {
            return count >= 1;
        } else if (operator instanceof Relation || operator instanceof Operator.SetField) {
            return count == 2;
        } else if (operator instanceof Require
                || operator instanceof Coerce
                || operator instanceof FunctionReference
                || operator instanceof GetField
                || operator instanceof Is
                || operator instanceof As
                || operator instanceof Among
                || operator instanceof GenericOperator.Unseen
                || operator instanceof InstanceOf) {
            return count == 1;
        } else if (operator instanceof Operator.New
                || operator instanceof Operator.JavaClassValue
                || operator instanceof Prepared
                || operator instanceof JavaSite) {
            return count == 0;
        }
        throw Cases.unhandled(Operator.class, operator);
    }

    private static boolean allows(Generic operator, int count) {
        return switch (operator) {
            case NEW_LIST, NEW_DICT -> count == 0;
            case NEGATE, TEXT, STARTING_VALUE, IS_APPLICABLE, SNAPSHOT, COUNT, IS_KEYED, FIRST_INDEX -> count == 1;
            case BIT_AND, BIT_OR, BIT_XOR, SHIFT_LEFT, SHIFT_RIGHT -> count == 2;
            case ADD, SUBTRACT, MULTIPLY, DIVIDE, QUOTIENT, REMAINDER, POWER, ITEM, NTH, END_WALK -> count == 2;
            case SET_ITEM, FILL -> count == 3;
            case WITH -> count == 2 || count == 3;
            case APPLY -> count >= 1;
            case SET_ELEMENT -> count >= 3;
            case CONCAT -> true;
        };
    }

    private static boolean allows(Primitive operator, int count) {
        return switch (operator) {
            case NEGATE, CHECKED_NEGATE, CONVERT -> count == 1;
            case ADD, SUBTRACT, MULTIPLY, DIVIDE, REMAINDER, CHECKED_ADD, CHECKED_SUBTRACT, CHECKED_MULTIPLY ->
                count == 2;
            case AND, OR, XOR, SHIFT_LEFT, SHIFT_RIGHT -> count == 2;
            case CONCAT -> count >= 2;
            case UNFINISHED -> count >= 1;
        };
    }
}
