package basil.frontend.infer;

import basil.frontend.ir.Expr;
import basil.frontend.ir.Invocations;
import basil.frontend.ir.Kinds;
import basil.frontend.ir.Notation;
import basil.frontend.ir.Type;
import basil.frontend.ir.Type.Basic;
import basil.frontend.ir.TypedOperator.Prepared;
import basil.frontend.source.Span;
import basil.runtime.catalogue.Meaning;
import basil.runtime.catalogue.Signature;
import basil.runtime.catalogue.SupportMethod;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Types calls to built-ins and support methods from their catalogue entries. */
final class LibraryRules {
    private final Converter converter;

    private final UnseenStores unseen;

    private final DerivedRules derived;

    LibraryRules(Converter converter, UnseenStores unseen, DerivedRules derived) {
        this.derived = derived;
        this.unseen = unseen;
        this.converter = converter;
    }

    Expr call(Expr.Apply site, List<Signature> overloads, List<Expr> operands) {
        Span span = site.span();
        Signature signature = choose(overloads, operands);
        unseen.noteCall(signature, operands, span);
        Type.Container container =
                !operands.isEmpty() && Solver.withoutNull(operands.get(0).type()) instanceof Type.Container first
                        ? first
                        : null;
        List<Expr> arguments = new ArrayList<>();
        for (Expr operand : operands) {
            Signature.Parameter parameter = signature.parameterAt(arguments.size());
            boolean isRefused = parameter.use() == Signature.Use.ELEMENT
                    && !mayHoldElements(operands.get(0).type());
            arguments.add(isRefused ? Converter.borrow(operand, span) : argument(parameter, operand, container, span));
        }
        Expr call = Invocations.of(signature, arguments, span);
        if (signature.has(Signature.Trait.RETURNS_ELEMENT)) {
            if (container != null) {
                return unboxed(converter.takenFrom(container, call, span), signature, span);
            } else if (!mayHoldElements(operands.get(0).type())) {
                return Converter.cast(call, Basic.NONE, span);
            }
        }
        return call.type() == Basic.SMALL
                ? Converter.cast(call, Basic.INT, span)
                : derived.refine(site, signature, operands, call);
    }

    /** Converts the operands that the call takes as scalars, which must happen before any later one is evaluated. */
    List<Expr> withScalars(List<Signature> overloads, List<Expr> operands, Span span) {
        Signature defining = overloads.get(overloads.size() - 1);
        List<Expr> converted = new ArrayList<>();
        for (Expr operand : operands) {
            Signature.Parameter parameter = defining.parameterAt(converted.size());
            converted.add(
                    Invocations.typeOf(parameter.type()) instanceof Basic
                            ? argument(parameter, operand, null, span)
                            : operand);
        }
        return converted;
    }

    /** Spares a Float that is removed from a list its box. */
    private static Expr unboxed(Expr taken, Signature signature, Span span) {
        if (taken.type() != Basic.FLOAT || signature.meaning() != Meaning.REMOVE) {
            return taken;
        }
        return Invocations.of(
                SupportMethod.CHANGES_REMOVE_FLOAT,
                Basic.FLOAT,
                span,
                taken.operands().get(0).operands());
    }

    /** Whether what the call does to its first operand's contents depends on which container that is. */
    static boolean touchesElements(List<Signature> overloads) {
        Signature defining = overloads.get(overloads.size() - 1);
        boolean touches = defining.has(Signature.Trait.RETURNS_ELEMENT);
        for (Signature.Parameter parameter : defining.parameters()) {
            touches |= parameter.use() == Signature.Use.ELEMENT;
        }
        return touches;
    }

    /** For any other first operand, a built-in that touches elements raises. */
    private static boolean mayHoldElements(Type type) {
        return type.mayBe(Kinds.LIST | Kinds.DICT | Kinds.OBJECT_ARRAY) || (type.open() & Kinds.OBJECT) != 0;
    }

    /** The first short cut that takes the operands as they are, or else the overload that defines the meaning. */
    private static Signature choose(List<Signature> overloads, List<Expr> operands) {
        for (Signature overload : overloads) {
            if (fitsAsTheyAre(overload, operands)) {
                return overload;
            }
        }
        return overloads.get(overloads.size() - 1);
    }

    private static boolean fitsAsTheyAre(Signature overload, List<Expr> operands) {
        for (int i = 0; i < operands.size(); i++) {
            Type wanted = Invocations.typeOf(overload.parameterAt(i).type());
            if (wanted.kinds() != Kinds.ALL && !Invocations.fits(operands.get(i).type(), wanted)) {
                return false;
            }
        }
        return true;
    }

    private Expr argument(Signature.Parameter parameter, Expr value, Type.@Nullable Container container, Span span) {
        Type wanted = Invocations.typeOf(parameter.type());
        if (parameter.use() == Signature.Use.ELEMENT && container != null) {
            Expr stored = converter.storeIn(container, value, span);
            return wanted instanceof Basic ? stored : Converter.borrow(stored, span);
        } else if (wanted instanceof Basic basic) {
            return switch (basic) {
                case INT -> converter.toInt(value, span);
                case FLOAT -> converter.toFloat(value, span);
                case STRING -> converter.toText(value, span);
                case BOOL -> converter.toTruth(value, span);
                default -> converter.toIndex(value, span);
            };
        } else if (wanted instanceof Type.Opaque) {
            Notation notation = Notation.of(parameter);
            return notation == null ? Converter.cast(value, wanted, span) : inNotation(notation, value, span);
        }
        Expr boxed = parameter.use() == Signature.Use.BORROWED
                ? Converter.borrow(value, span)
                : converter.release(value, span);
        return wanted.kinds() == Kinds.ALL ? boxed : value;
    }

    private Expr inNotation(Notation notation, Expr value, Span span) {
        Expr text = converter.toText(value, span);
        return text instanceof Expr.Constant constant && constant.value() instanceof String literal
                ? Expr.typed(new Prepared(notation, literal), notation.type(), span)
                : Invocations.of(notation.converter(), notation.type(), span, text);
    }
}
