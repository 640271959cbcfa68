package basil.frontend.ir;

import basil.runtime.catalogue.Signature;
import basil.runtime.catalogue.SupportMethod;
import basil.runtime.interop.Target;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What an {@link Expr.Apply} does. An operation that has no result gives NULL. */
public sealed interface Operator {

    // Before inference only.

    /** Operations whose code depends on the types of their operands. */
    enum Generic implements Operator {
        ADD,
        SUBTRACT,
        MULTIPLY,
        DIVIDE,
        QUOTIENT,
        REMAINDER,
        POWER,
        NEGATE,
        /** Any value as text. */
        TEXT,
        /** Its operand, marked as what a variable holds before it is assigned. */
        STARTING_VALUE,
        /** {@code target(arguments)}. */
        APPLY,
        /** Whether {@link #APPLY} can work on the operand. */
        IS_APPLICABLE,
        /** {@code target(indices) = value}. */
        SET_ELEMENT,
        /** {@code target[key]}. */
        ITEM,
        /** {@code target[key] = value}. */
        SET_ITEM,
        NEW_LIST,
        NEW_DICT,
        /** Adds an item, or a key and a value, to a new container, and gives the container. */
        WITH,
        /** What a {@code FOR EACH} walks. */
        SNAPSHOT,
        /** The number of elements in a snapshot or an array. */
        COUNT,
        /** A snapshot's element, counted from 0. */
        NTH,
        /** Stores in a new array of objects, by position. */
        FILL
    }

    /** Gives its operand if that suits what comes next, and otherwise raises an error about {@code subject}. */
    record Require(Need need, String subject) implements Operator {
        public enum Need {
            APPLICABLE(Kinds.ARRAY | Kinds.FUNCTION, SupportMethod.ACCESS_REQUIRE_APPLICABLE),
            ARRAY(Kinds.ARRAY, SupportMethod.ACCESS_REQUIRE_ARRAY),
            ITEMS(Kinds.LIST | Kinds.DICT | Kinds.RECORD, SupportMethod.ACCESS_REQUIRE_ITEMS),
            MEMBERS(Kinds.DICT | Kinds.RECORD | Kinds.OBJECT, SupportMethod.ACCESS_REQUIRE_MEMBERS),
            JAVA_MEMBERS(
                    Kinds.DICT | Kinds.RECORD | Kinds.OBJECT | Kinds.STRING, SupportMethod.ACCESS_REQUIRE_JAVA_MEMBERS),
            ITERABLE(Kinds.ARRAY | Kinds.LIST | Kinds.DICT | Kinds.RECORD, SupportMethod.ACCESS_REQUIRE_ITERABLE);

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
    record Member(Use use, String name, boolean expectsJava) implements Operator {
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

    record Coerce(Storage storage) implements Operator {}

    /**
     * {@code direct} if each operand is known to be a scalar of one of these {@link Kinds}, and otherwise
     * {@code general}, which must give the same result for such operands.
     */
    record ShortCut(int kinds, Operator direct, Operator general) implements Operator {}

    /**
     * Makes an array from its upper bounds. {@code kind} is one of the array {@link Kinds}. An array of objects shows
     * {@code elementName} in its text, and holds NULL unless it is {@code filled} before any use.
     */
    record NewArray(int kind, String elementName, boolean filled) implements Operator {}

    /** A call to one of several runtime methods; see {@link basil.runtime.catalogue.Builtin} for the choice. */
    record Library(List<Signature> overloads) implements Operator {}

    /** A declared function of the operand, as a value. */
    record FunctionReference(Function function) implements Operator {}

    /** Operations on a function's {@code GOSUB} stack, which is the first operand. An empty stack gives -1. */
    enum Subroutine implements Operator {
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

    // Before and after inference.

    /** After inference both operands have the same primitive type, or are references compared by identity. */
    enum Relation implements Operator {
        EQUAL,
        NOT_EQUAL,
        LESS,
        LESS_OR_EQUAL,
        GREATER,
        GREATER_OR_EQUAL;

        /** The same relation with its operands exchanged. */
        public Relation mirrored() {
            return switch (this) {
                case LESS -> GREATER;
                case LESS_OR_EQUAL -> GREATER_OR_EQUAL;
                case GREATER -> LESS;
                case GREATER_OR_EQUAL -> LESS_OR_EQUAL;
                default -> this;
            };
        }

        /** The relation that holds when this one does not, NaN aside. */
        public Relation negated() {
            return switch (this) {
                case EQUAL -> NOT_EQUAL;
                case NOT_EQUAL -> EQUAL;
                case LESS -> GREATER_OR_EQUAL;
                case LESS_OR_EQUAL -> GREATER;
                case GREATER -> LESS_OR_EQUAL;
                case GREATER_OR_EQUAL -> LESS;
            };
        }
    }

    /** The only operators that may leave an operand unevaluated. After inference their conditions are Bools. */
    enum Logic implements Operator {
        NOT,
        AND,
        OR,
        /** The second operand if the first is true, and otherwise the third. */
        CHOOSE
    }

    /** Calls a function on the first operand, with the others as arguments. */
    record Call(Function function) implements Operator {}

    /** A new instance of a shape, or of a runtime class by its constructor without arguments. */
    record New(Type type) implements Operator {}

    record GetField(Variable field) implements Operator {}

    record SetField(Variable field) implements Operator {}

    /** Operations of a few JVM instructions. Only {@link #CONCAT} may appear before inference. */
    enum Primitive implements Operator {
        ADD,
        SUBTRACT,
        MULTIPLY,
        DIVIDE,
        REMAINDER,
        NEGATE,
        CHECKED_ADD,
        CHECKED_SUBTRACT,
        CHECKED_MULTIPLY,
        CHECKED_NEGATE,
        /** Joins Strings and, after optimisation, integers. */
        CONCAT,
        /** Widens, narrows, boxes, unboxes or casts its operand to the node's type. It cannot fail. */
        CONVERT,
        /** Evaluates operands of which one never finishes. */
        UNFINISHED;

        /** The same operation without its check for overflow. */
        public Primitive unchecked() {
            return switch (this) {
                case CHECKED_ADD -> ADD;
                case CHECKED_SUBTRACT -> SUBTRACT;
                case CHECKED_MULTIPLY -> MULTIPLY;
                case CHECKED_NEGATE -> NEGATE;
                default -> this;
            };
        }
    }

    /** An imported Java class. */
    record JavaClassValue(Class<?> type) implements Operator {}

    // After inference only.

    /** The cache for a member at one place in the program. */
    record JavaSite(String name) implements Operator {}

    /**
     * A direct call to Java. The first operand is the receiver, or the class. The arguments are converted once all have
     * been evaluated: one by one, or, given the {@code siteName} of the method, by a site that first checks their kinds.
     */
    record JavaCall(Target target, @Nullable String siteName) implements Operator {}

    /** Calls one runtime method. */
    record Invoke(Signature signature) implements Operator {}
}
