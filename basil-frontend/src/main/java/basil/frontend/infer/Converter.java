package basil.frontend.infer;

import basil.frontend.ir.Expr;
import basil.frontend.ir.Invocations;
import basil.frontend.ir.Kinds;
import basil.frontend.ir.Primitive;
import basil.frontend.ir.Relation;
import basil.frontend.ir.Storage;
import basil.frontend.ir.Type;
import basil.frontend.ir.Type.Basic;
import basil.frontend.source.Span;
import basil.runtime.catalogue.SupportMethod;
import basil.runtime.value.Conversions;
import basil.runtime.value.Text;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds the conversions between types. */
final class Converter {
    private final Solver solver;

    Converter(Solver solver) {
        this.solver = solver;
    }

    /** A conversion that is known to succeed. It tells the solver nothing. */
    static Expr cast(Expr value, Type type, Span span) {
        if (value.type().equals(type)) {
            return value;
        } else if (value instanceof Expr.Constant constant && constant.value() instanceof Number number) {
            if (type == Basic.FLOAT) {
                return Expr.of(number.doubleValue());
            } else if (type == Basic.INT) {
                return Expr.of(number.longValue());
            }
        }
        return Expr.typed(Primitive.CONVERT, type, span, value);
    }

    /** A value that is known to be of these kinds. If it cannot be, the code is never reached. */
    static Expr restrict(Expr value, int kinds, Span span) {
        Type type = value.type();
        if (type.isOnly(kinds)) {
            return value;
        } else if (type instanceof Type.OrNull orNull && orNull.present().mayBe(kinds)) {
            return cast(value, orNull.present(), span);
        }
        List<Type> known = new ArrayList<>();
        for (Type each : type.known()) {
            if (each.mayBe(kinds)) {
                known.add(each);
            }
        }
        return cast(borrow(value, span), Type.of(type.open() & kinds, known), span);
    }

    /** Boxes for a callee that only looks at the value. */
    static Expr borrow(Expr value, Span span) {
        return value.type() instanceof Type.Any ? value : cast(value, Type.Any.ALL, span);
    }

    /** The same for a callee that has overloads for an Int and a Float. */
    static Expr boxUnlessNumber(Expr value, Span span) {
        return value.type() == Basic.INT || value.type() == Basic.FLOAT ? value : borrow(value, span);
    }

    /** Boxes for a callee that may do anything with the value. */
    Expr release(Expr value, Span span) {
        solver.escape(value.type(), span);
        return borrow(value, span);
    }

    Expr storeIn(Slot slot, Expr value, Span span) {
        solver.flow(slot, value.type(), span);
        return cast(value, solver.read(slot), span);
    }

    /** Notes that a value is put into a container. Gives it boxed, unless it is a number. */
    Expr putIn(Slot contents, Expr value, Span span) {
        solver.flow(contents, value.type(), span);
        return boxUnlessNumber(value, span);
    }

    Expr storeIn(Type.Container container, Expr value, Span span) {
        return putIn(solver.contentsOf(container, span), value, span);
    }

    /** Unboxes a value that has come out of a container. */
    Expr takenFrom(Type.Container container, Expr boxed, Span span) {
        return cast(boxed, solver.read(solver.contentsOf(container, span)), span);
    }

    Expr toFloat(Expr value, Span span) {
        Type type = value.type();
        if (type instanceof Basic && type.isOnly(Kinds.NUMERIC)) {
            return cast(value, Basic.FLOAT, span);
        }
        Expr read = value.is(Primitive.CONVERT) ? value.operands().get(0) : value;
        Expr unboxed = readAsFloat(read, span);
        // An error belongs to the line of its operation, and the two become one.
        return unboxed != null && ((Expr.Apply) read).span().line() == span.line()
                ? unboxed
                : Invocations.of(SupportMethod.CONVERSIONS_TO_FLOAT, Basic.FLOAT, span, borrow(value, span));
    }

    /** For a boxed read of a container, the one that converts to a Float without the box; otherwise null. */
    private static @Nullable Expr readAsFloat(Expr read, Span span) {
        List<Expr> operands = read.operands();
        if (Invocations.isCallTo(SupportMethod.LOOKUPS_VALUE, read)
                && operands.get(2).is(Primitive.CONVERT)) {
            Expr otherwise = operands.get(2).operands().get(0);
            return otherwise.type() == Basic.INT || otherwise.type() == Basic.FLOAT
                    ? Invocations.of(
                            SupportMethod.LOOKUPS_FLOAT_VALUE,
                            Basic.FLOAT,
                            span,
                            operands.get(0),
                            operands.get(1),
                            cast(otherwise, Basic.FLOAT, span))
                    : null;
        }
        SupportMethod unboxed = Invocations.asFloat(read);
        return unboxed == null ? null : Invocations.of(unboxed, Basic.FLOAT, span, operands);
    }

    Expr toInt(Expr value, Span span) {
        Type type = value.type();
        if (type instanceof Basic && type.isOnly(Kinds.WHOLE)) {
            return cast(value, Basic.INT, span);
        }
        return Invocations.of(
                SupportMethod.CONVERSIONS_TO_INT, Basic.INT, span, type == Basic.FLOAT ? value : borrow(value, span));
    }

    Expr toIndex(Expr value, Span span) {
        Type type = value.type();
        if (value instanceof Expr.Constant constant) {
            return type == Basic.SMALL ? value : Expr.small(Conversions.toIndex(constant.value()));
        } else if (value.is(Primitive.CONVERT) && value.operands().get(0).type() == Basic.SMALL) {
            return value.operands().get(0);
        } else if (type == Basic.SMALL || type == Basic.NONE) {
            return cast(value, Basic.SMALL, span);
        }
        boolean isNumber = type == Basic.INT || type == Basic.FLOAT;
        return Invocations.of(
                SupportMethod.CONVERSIONS_TO_INDEX, Basic.SMALL, span, isNumber ? value : borrow(value, span));
    }

    /** Any value as {@code PRINT} shows it. */
    Expr toShownText(Expr value, Span span) {
        Type type = value.type();
        if (value instanceof Expr.Constant constant) {
            return Expr.of(Text.of(constant.value()));
        } else if (type == Basic.STRING || type == Basic.NONE) {
            return cast(value, Basic.STRING, span);
        }
        boolean isPrimitive = type instanceof Basic basic && basic.isPrimitive();
        return Invocations.of(SupportMethod.TEXT_OF, Basic.STRING, span, isPrimitive ? value : borrow(value, span));
    }

    /** A scalar as text; anything else raises. */
    Expr toText(Expr value, Span span) {
        return value.type().isOnly(Kinds.SCALAR)
                ? toShownText(value, span)
                : Invocations.of(SupportMethod.CONVERSIONS_TO_TEXT, Basic.STRING, span, borrow(value, span));
    }

    Expr toTruth(Expr value, Span span) {
        Type type = value.type();
        if (type == Basic.BOOL || type == Basic.NONE) {
            return cast(value, Basic.BOOL, span);
        } else if (type == Basic.INT || type == Basic.FLOAT) {
            return Expr.typed(Relation.NOT_EQUAL, Basic.BOOL, span, value, cast(Expr.of(0), type, span));
        }
        return Invocations.of(SupportMethod.VALUES_IS_TRUE, Basic.BOOL, span, borrow(value, span));
    }

    Expr coerce(Storage storage, Expr value, Span span) {
        return switch (storage.rule()) {
            case AS_IS -> value;
            case INT_TO_FLOAT -> intToFloat(value, span);
            case INT -> toInt(value, span);
            case TEXT -> toText(value, span);
            case FIXED_TEXT ->
                Invocations.of(
                        SupportMethod.TEXT_FIXED, Basic.STRING, span, toText(value, span), Expr.small(storage.width()));
            case INT_OR_ARRAY ->
                value.type().mayBe(Kinds.INT_ARRAY)
                        ? orArray(SupportMethod.CONVERSIONS_TO_INT_OR_ARRAY, Kinds.INT, Kinds.INT_ARRAY, value, span)
                        : toInt(value, span);
            case TEXT_OR_ARRAY ->
                value.type().mayBe(Kinds.STRING_ARRAY)
                        ? orArray(
                                SupportMethod.CONVERSIONS_TO_TEXT_OR_ARRAY,
                                Kinds.STRING,
                                Kinds.STRING_ARRAY,
                                value,
                                span)
                        : toText(value, span);
        };
    }

    /** The kinds of value that a storage takes without an error. A Float can be too large for an Int. */
    static int safeKinds(Storage storage) {
        return switch (storage.rule()) {
            case AS_IS, INT_TO_FLOAT -> Kinds.ALL;
            case INT -> Kinds.WHOLE;
            case INT_OR_ARRAY -> Kinds.WHOLE | Kinds.INT_ARRAY;
            case TEXT, FIXED_TEXT -> Kinds.SCALAR;
            case TEXT_OR_ARRAY -> Kinds.SCALAR | Kinds.STRING_ARRAY;
        };
    }

    private Expr intToFloat(Expr value, Span span) {
        Type type = value.type();
        if (!type.mayBe(Kinds.INT)) {
            return value;
        } else if (type.isOnly(Kinds.INT | Kinds.FLOAT)) {
            return toFloat(value, span);
        }
        return Invocations.of(
                SupportMethod.CONVERSIONS_INT_TO_FLOAT,
                new Type.Any((type.open() & ~Kinds.INT) | Kinds.FLOAT, type.known()),
                span,
                value);
    }

    private Expr orArray(SupportMethod method, int scalar, int array, Expr value, Span span) {
        if (value.type().isOnly(scalar | array)) {
            return value;
        }
        Type result = Type.of(value.type().mayBe(Kinds.SCALAR) ? scalar | array : array);
        return Invocations.of(method, result, span, borrow(value, span));
    }
}
