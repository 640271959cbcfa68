package basil.frontend.ir;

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

    /** A record or {@code CLASS} instance. */
    record ObjectOf(Shape shape) implements Type {
        @Override
        public int kinds() {
            return shape.role() == Shape.Role.RECORD ? Kinds.RECORD : Kinds.OBJECT;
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

    /** An array, container or object, or else NULL. */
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

    /** A boxed value of one of several kinds. */
    record Any(int kinds) implements Type {
        public static final Type ALL = new Any(Kinds.ALL);

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Any that && kinds == that.kinds;
        }

        @Override
        public int hashCode() {
            return kinds;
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
