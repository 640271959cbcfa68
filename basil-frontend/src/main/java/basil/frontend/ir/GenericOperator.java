package basil.frontend.ir;

import basil.runtime.catalogue.Signature;
import basil.runtime.catalogue.SupportMethod;
import java.util.List;

/** An operator that a binder may use. What it does depends on the types of its operands, which inference finds. */
public sealed interface GenericOperator extends Operator
        permits Generic,
                GenericOperator.Require,
                GenericOperator.Member,
                GenericOperator.Coerce,
                GenericOperator.ShortCut,
                GenericOperator.NewArray,
                GenericOperator.Library,
                GenericOperator.FunctionReference,
                GenericOperator.Subroutine,
                GenericOperator.Is,
                GenericOperator.As,
                GenericOperator.Among,
                GenericOperator.Unseen,
                Relation,
                Logic,
                Operator.Call,
                Operator.New,
                Operator.GetField,
                Operator.SetField,
                Operator.JavaClassValue {
    /** Gives its operand if that suits what comes next, and otherwise raises an error about {@code subject}. */
    record Require(Need need, String subject) implements GenericOperator {
        public enum Need {
            APPLICABLE(Kinds.ARRAY | Kinds.FUNCTION, SupportMethod.ACCESS_REQUIRE_APPLICABLE),
            FUNCTION(Kinds.FUNCTION, SupportMethod.ACCESS_REQUIRE_FUNCTION),
            ARRAY(Kinds.ARRAY, SupportMethod.ACCESS_REQUIRE_ARRAY),
            ITEMS(Kinds.LIST | Kinds.DICT | Kinds.RECORD, SupportMethod.ACCESS_REQUIRE_ITEMS),
            MEMBERS(Kinds.DICT | Kinds.RECORD | Kinds.OBJECT, SupportMethod.ACCESS_REQUIRE_MEMBERS),
            JAVA_MEMBERS(
                    Kinds.DICT | Kinds.RECORD | Kinds.OBJECT | Kinds.STRING, SupportMethod.ACCESS_REQUIRE_JAVA_MEMBERS),
            ITERABLE(
                    Kinds.ARRAY | Kinds.LIST | Kinds.DICT | Kinds.RECORD | Kinds.STRING,
                    SupportMethod.ACCESS_REQUIRE_ITERABLE);

            private final int kinds;
            private final SupportMethod check;

            Need(int kinds, SupportMethod check) {
                this.kinds = kinds;
                this.check = check;
            }

            public int kinds() {
                return kinds;
            }

            /** The support method that tests a value at run time. */
            public SupportMethod check() {
                return check;
            }
        }
    }

    /** A member by name. The first operand is the owner. If {@code expectsJava}, the place gets a cache of its own. */
    record Member(Use use, String name, boolean expectsJava) implements GenericOperator {
        public Member(Use use, String name) {
            this(use, name, false);
        }

        public enum Use {
            GET,
            /** Gets the first operand of an {@link Generic#APPLY}. */
            CALLEE,
            SET
        }
    }

    record Coerce(Storage storage) implements GenericOperator {}

    /**
     * {@code direct} if each operand is known to be a scalar of one of these {@link Kinds}, and otherwise
     * {@code general}, which must give the same result for such operands.
     */
    record ShortCut(int kinds, GenericOperator direct, GenericOperator general) implements GenericOperator {}

    /**
     * Makes an array from its upper bounds. {@code kind} is one of the array {@link Kinds}. An array of objects shows
     * {@code elementName} in its text, and holds NULL unless it is {@code filled} before any use.
     */
    record NewArray(int kind, String elementName, boolean filled) implements GenericOperator {}

    /** A call to one of several runtime methods; see {@link basil.runtime.catalogue.Builtin} for the choice. */
    record Library(List<Signature> overloads) implements GenericOperator {}

    /** Whether the operand, which is a local, is of this one among the types that it is known to have. */
    record Is(Type type) implements GenericOperator {}

    /** The operand, for which a test has left only this type. */
    record As(Type type) implements GenericOperator {}

    /** The operand, for which the tests of the program have left only these {@link Kinds}. */
    record Among(int kinds) implements GenericOperator {}

    /** The operand, which the runtime stores in the field with this name, or passes to the method at this position. */
    record Unseen(String name, int position) implements GenericOperator {}

    /** A declared function of the operand, as a value. */
    record FunctionReference(Function function) implements GenericOperator {}

    /** Operations on a function's {@code GOSUB} stack, which is the first operand. An empty stack gives -1. */
    enum Subroutine implements GenericOperator {
        PUSH(SupportMethod.GOSUB_STACK_PUSH),
        POP(SupportMethod.GOSUB_STACK_POP),
        TOP(SupportMethod.GOSUB_STACK_TOP),
        /** Raises if so many more pushes would. */
        RESERVE(SupportMethod.GOSUB_STACK_RESERVE),
        WARN_IF_PENDING(SupportMethod.GOSUB_STACK_WARN_IF_PENDING);

        private final SupportMethod method;

        Subroutine(SupportMethod method) {
            this.method = method;
        }

        public SupportMethod method() {
            return method;
        }
    }
}
