package basil.frontend.ir;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the compiler knows of a value, and with that how the JVM holds it. Every compilation compares types, so they
 * spell out {@code equals}: the one that a record is given links an {@code invokedynamic}.
 */
public sealed interface Type {
    /** The {@link Kinds} that a value of this type can have. */
    int kinds();

    default boolean mayBe(int wanted) {
        return (kinds() & wanted) != 0;
    }

    default boolean isOnly(int allowed) {
        return (kinds() & ~allowed) == 0;
    }

    /** The narrowest type for values of the given kinds, with nothing known of their contents. */
    static Type of(int kinds) {
        return switch (kinds) {
            case 0 -> Basic.NONE;
            case Kinds.NULL -> Basic.NULL;
            case Kinds.BOOL -> Basic.BOOL;
            case Kinds.INT -> Basic.INT;
            case Kinds.FLOAT -> Basic.FLOAT;
            case Kinds.STRING -> Basic.STRING;
            case Kinds.INT_ARRAY, Kinds.FLOAT_ARRAY, Kinds.STRING_ARRAY -> new ArrayOf(kinds, ArrayOf.ANY_RANK);
            case Kinds.OBJECT_ARRAY, Kinds.LIST, Kinds.DICT -> new Container(kinds, Container.ANY_CONTENTS);
            default -> new Any(kinds);
        };
    }

    /** The narrowest type for values of the open kinds and of the known types. */
    static Type of(int open, List<Type> known) {
        if (known.isEmpty()) {
            return of(open);
        } else if (known.size() == 1 && (open & ~Kinds.NULL) == 0) {
            return open == 0 ? known.get(0) : new OrNull(known.get(0));
        }
        return new Any(open, List.copyOf(known));
    }

    /** The containers, objects and functions that a value of this type may be, and whose uses inference follows. */
    default List<Type> known() {
        return this instanceof Container || this instanceof ObjectOf || this instanceof FunctionOf
                ? List.of(this)
                : this instanceof OrNull orNull ? orNull.present().known() : List.of();
    }

    /** The kinds of the other values. */
    default int open() {
        return known().isEmpty() ? kinds() : kinds() & Kinds.NULL;
    }

    enum Basic implements Type {
        /** No value at all: not yet inferred, or the type of an expression that never finishes. */
        NONE(0),
        NULL(Kinds.NULL),
        BOOL(Kinds.BOOL),
        /** A JVM {@code int}: an index, a selector, or a whole number that is known to fit. */
        SMALL(Kinds.INT),
        INT(Kinds.INT),
        FLOAT(Kinds.FLOAT),
        STRING(Kinds.STRING);

        private final int kinds;

        Basic(int kinds) {
            this.kinds = kinds;
        }

        @Override
        public int kinds() {
            return kinds;
        }

        public boolean isPrimitive() {
            return this == BOOL || this == SMALL || this == INT || this == FLOAT;
        }
    }

    /** An array of Ints, Floats or Strings. */
    record ArrayOf(int kinds, int rank) implements Type {
        public static final int ANY_RANK = 0;

        public Basic element() {
            return kinds == Kinds.INT_ARRAY ? Basic.INT : kinds == Kinds.FLOAT_ARRAY ? Basic.FLOAT : Basic.STRING;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof ArrayOf that && kinds == that.kinds && rank == that.rank;
        }

        @Override
        public int hashCode() {
            return 31 * kinds + rank;
        }
    }

    /** A list, dictionary or array of objects. {@code site} numbers what inference knows of its contents. */
    record Container(int kinds, int site) implements Type {
        public static final int ANY_CONTENTS = 0;

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Container that && kinds == that.kinds && site == that.site;
        }

        @Override
        public int hashCode() {
            return 31 * kinds + site;
        }
    }

    /** A record, a {@code CLASS} instance, a closure, or a dictionary whose layout is known. */
    record ObjectOf(Shape shape) implements Type {
        @Override
        public int kinds() {
            return switch (shape.role()) {
                case RECORD -> Kinds.RECORD;
                case DICTIONARY, PARTIAL_DICTIONARY -> Kinds.DICT;
                case CLOSURE -> Kinds.FUNCTION;
                case PROGRAM, CLASS, FRAME -> Kinds.OBJECT;
            };
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof ObjectOf that && shape == that.shape;
        }

        @Override
        public int hashCode() {
            return shape.hashCode();
        }
    }

    /** One of the functions that a file declares, as a value. */
    record FunctionOf(Function function) implements Type {
        @Override
        public int kinds() {
            return Kinds.FUNCTION;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof FunctionOf that && function == that.function;
        }

        @Override
        public int hashCode() {
            return function.hashCode();
        }
    }

    /** A Java object, or an imported class. The JVM holds it as an {@code Object}. */
    record Java(Class<?> type, Form form) implements Type {
        public enum Form {
            /** An instance of this very class. */
            EXACT,
            /** An instance of it or of a subclass, which may have further members and overloads. */
            OPEN,
            /** The class itself, with its static members. */
            STATIC
        }

        @Override
        public int kinds() {
            return Kinds.OBJECT;
        }
    }

    /** An array, container, object or function, or else NULL. */
    record OrNull(Type present) implements Type {
        @Override
        public int kinds() {
            return present.kinds() | Kinds.NULL;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof OrNull that && present.equals(that.present);
        }

        @Override
        public int hashCode() {
            return ~present.hashCode();
        }
    }

    /**
     * A boxed value of one of several kinds. Of the {@code open} kinds nothing more is known. Every other value is of one
     * of the {@code known} types, which are containers, objects and functions that have not escaped by being here.
     */
    record Any(int open, List<Type> known) implements Type {
        public static final Type ALL = new Any(Kinds.ALL);

        public Any(int kinds) {
            this(kinds, List.of());
        }

        @Override
        public int kinds() {
            int kinds = open;
            for (int i = 0; i < known.size(); i++) {
                kinds |= known.get(i).kinds();
            }
            return kinds;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Any that && open == that.open && known.equals(that.known);
        }

        @Override
        public int hashCode() {
            return 31 * open + known.hashCode();
        }
    }

    /** An instance of a runtime class that is no Basil value, such as a caught error. */
    record Opaque(String descriptor) implements Type {
        public static final Type ERROR = new Opaque("Ljava/lang/Throwable;");

        @Override
        public int kinds() {
            return Kinds.OBJECT;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Opaque that && descriptor.equals(that.descriptor);
        }

        @Override
        public int hashCode() {
            return descriptor.hashCode();
        }
    }
}
