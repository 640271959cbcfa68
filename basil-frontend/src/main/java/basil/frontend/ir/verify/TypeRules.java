package basil.frontend.ir.verify;

import basil.frontend.ir.Cases;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.Invocations;
import basil.frontend.ir.Logic;
import basil.frontend.ir.Operator;
import basil.frontend.ir.Operator.GetField;
import basil.frontend.ir.Primitive;
import basil.frontend.ir.Relation;
import basil.frontend.ir.Stmt;
import basil.frontend.ir.Terminator;
import basil.frontend.ir.Type;
import basil.frontend.ir.Type.Basic;
import basil.frontend.ir.TypedOperator;
import basil.frontend.ir.TypedOperator.InstanceOf;
import basil.frontend.ir.TypedOperator.Invoke;
import basil.frontend.ir.TypedOperator.JavaCall;
import basil.frontend.ir.TypedOperator.JavaSite;
import basil.frontend.ir.TypedOperator.Prepared;
import basil.frontend.ir.print.TypeText;
import basil.runtime.catalogue.Signature;
import basil.runtime.interop.MemberSite;

/** The types that each construct takes and gives. The emitter converts nothing, so they must match exactly. */
final class TypeRules {
    private TypeRules() {}

    static void check(Expr.Constant constant) {
        Object value = constant.value();
        if (value == null && !(constant.type() instanceof Basic basic && basic.isPrimitive())) {
            return;
        }
        expect(
                "a constant",
                constant.type(),
                value instanceof Integer ? Basic.SMALL : Expr.literal(value).type());
    }

    static void check(Stmt.Assign assign) {
        expect(
                "the value that is assigned",
                assign.value().type(),
                assign.target().type());
    }

    static void check(Terminator terminator, Function function) {
        if (terminator instanceof Terminator.Branch branch) {
            expect("a condition", branch.operand().type(), Basic.BOOL);
        } else if (terminator instanceof Terminator.Switch choice) {
            expect("a selector", choice.operand().type(), Basic.SMALL);
        } else if (terminator instanceof Terminator.Return exit) {
            expect("the value that is returned", exit.operand().type(), function.result());
        } else if (terminator instanceof Terminator.Throw thrown) {
            Fault.require(thrown.operand().type() instanceof Type.Opaque, "what is thrown is no exception");
        } else if (!(terminator instanceof Terminator.Jump)) {
            throw Cases.unhandled(Terminator.class, terminator);
        }
    }

    /** The operator is typed, and has the right number of operands. */
    static void check(Expr.Apply apply) {
        expect("a result", apply.type(), resultOf(apply.typed(), apply));
    }

    /** Checks the operands on the way. */
    private static Type resultOf(TypedOperator operator, Expr.Apply apply) {
        if (operator instanceof Primitive primitive) {
            return primitive(primitive, apply);
        } else if (operator instanceof Relation relation) {
            return relation(relation, apply.operand(0).type(), apply.operand(1).type());
        } else if (operator instanceof Logic logic) {
            Type result = logic == Logic.CHOOSE ? apply.type() : Basic.BOOL;
            for (int i = 0; i < apply.operands().size(); i++) {
                expectOperand(apply, i, i == 0 ? Basic.BOOL : result);
            }
            return result;
        } else if (operator instanceof Invoke invoke) {
            Signature signature = invoke.signature();
            if (!Invocations.fits(signature, apply.operands())) {
                throw new Fault("the operands do not fit " + signature.name() + signature.descriptor());
            }
            return Invocations.typeOf(signature.result());
        } else if (operator instanceof Operator.Call call) {
            Function callee = call.function();
            expectOperand(apply, 0, new Type.ObjectOf(callee.owner()));
            for (int i = 0; i < callee.parameters().size(); i++) {
                expectOperand(apply, i + 1, callee.parameters().get(i).type());
            }
            return callee.result();
        } else if (operator instanceof GetField get) {
            expectOperand(apply, 0, new Type.ObjectOf(get.field().owner()));
            return get.field().type();
        } else if (operator instanceof Operator.SetField set) {
            expectOperand(apply, 0, new Type.ObjectOf(set.field().owner()));
            expectOperand(apply, 1, set.field().type());
            return Basic.NULL;
        } else if (operator instanceof InstanceOf) {
            Fault.require(!isPrimitive(apply.operand(0).type()), "only a reference has a class");
            return Basic.BOOL;
        } else if (operator instanceof Operator.New construction) {
            return construction.type();
        } else if (operator instanceof Operator.JavaClassValue imported) {
            return new Type.Java(imported.type(), Type.Java.Form.STATIC);
        } else if (operator instanceof Prepared literal) {
            return literal.notation().type();
        } else if (operator instanceof JavaSite) {
            return new Type.Opaque(MemberSite.class.descriptorString());
        } else if (operator instanceof JavaCall call) {
            int boxed = call.siteName() != null ? apply.operands().size() : 1;
            for (Expr operand : apply.operands().subList(0, boxed)) {
                Fault.require(
                        !isPrimitive(operand.type()),
                        "a call to Java needs its receiver boxed, and through a site also its arguments");
            }
            return apply.type();
        }
        throw Cases.unhandled(TypedOperator.class, operator);
    }

    private static Type primitive(Primitive operator, Expr.Apply apply) {
        Type type = apply.type();
        return switch (operator) {
            case ADD, SUBTRACT, MULTIPLY, DIVIDE, REMAINDER, NEGATE -> {
                Fault.require(isPrimitive(type) && type != Basic.BOOL, "arithmetic gives no number");
                yield expectOperands(apply, type);
            }
            case CHECKED_ADD, CHECKED_SUBTRACT, CHECKED_MULTIPLY, CHECKED_NEGATE -> expectOperands(apply, Basic.INT);
            case AND, OR, XOR -> {
                Fault.require(type == Basic.INT || type == Basic.SMALL, "only integers have bits");
                yield expectOperands(apply, type);
            }
            case SHIFT_LEFT, SHIFT_RIGHT -> {
                expectOperand(apply, 0, Basic.INT);
                expectOperand(apply, 1, Basic.SMALL);
                yield Basic.INT;
            }
            case CONCAT -> {
                for (Expr part : apply.operands()) {
                    // Java spells a double or null otherwise than Basil does.
                    Fault.require(
                            part.type() == Basic.STRING || part.type() == Basic.INT || part.type() == Basic.SMALL,
                            "only Strings and integers can be joined");
                }
                yield Basic.STRING;
            }
            case CONVERT -> {
                Type from = apply.operand(0).type();
                if (!canConvert(from, type)) {
                    throw new Fault(TypeText.of(from) + " cannot be converted to " + TypeText.of(type));
                }
                yield type;
            }
            case UNFINISHED -> {
                boolean finishes = true;
                for (Expr operand : apply.operands()) {
                    finishes &= operand.type() != Basic.NONE;
                }
                Fault.require(!finishes, "every operand of an unfinished operation finishes");
                yield Basic.NONE;
            }
        };
    }

    /** A value that never arrives converts to anything, and anything that is boxed to such a value. */
    private static boolean canConvert(Type from, Type to) {
        if (from == Basic.NONE || to == Basic.NONE) {
            return from == Basic.NONE || !isPrimitive(from);
        } else if (isPrimitive(from) && isPrimitive(to)) {
            return to != Basic.BOOL;
        } else if (isPrimitive(from)) {
            return to instanceof Type.Any && to.mayBe(from.kinds());
        }
        // An Int is boxed as a Long, so it cannot be unboxed to an int.
        return to != Basic.SMALL && from.mayBe(to.kinds());
    }

    private static Type relation(Relation relation, Type left, Type right) {
        if (isPrimitive(left) || isPrimitive(right)) {
            expect("the right side of a comparison", right, left);
        } else {
            Fault.require(relation == Relation.EQUAL || relation == Relation.NOT_EQUAL, "references have no order");
        }
        return Basic.BOOL;
    }

    private static Type expectOperands(Expr.Apply apply, Type wanted) {
        for (int i = 0; i < apply.operands().size(); i++) {
            expectOperand(apply, i, wanted);
        }
        return wanted;
    }

    private static void expectOperand(Expr.Apply apply, int position, Type wanted) {
        expect("an operand", apply.operand(position).type(), wanted);
    }

    private static void expect(String what, Type found, Type wanted) {
        if (!found.equals(wanted)) {
            throw new Fault(what + " is " + TypeText.of(found) + " but must be " + TypeText.of(wanted));
        }
    }

    private static boolean isPrimitive(Type type) {
        return type instanceof Basic basic && basic.isPrimitive();
    }
}
