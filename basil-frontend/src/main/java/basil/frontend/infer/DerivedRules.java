package basil.frontend.infer;

import basil.frontend.ir.Expr;
import basil.frontend.ir.Invocations;
import basil.frontend.ir.Kinds;
import basil.frontend.ir.Type;
import basil.frontend.ir.Type.Basic;
import basil.frontend.source.Span;
import basil.runtime.catalogue.Signature;
import basil.runtime.catalogue.Signature.Trait;
import basil.runtime.catalogue.SupportMethod;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Types the values that are made from a container's elements: the results that {@link basil.runtime.catalogue.Element.Result}
 * describes, and two lists joined. The elements flow into the result, so the container does not escape.
 */
final class DerivedRules {
    private static final int SEQUENCES = Kinds.LIST | Kinds.ARRAY;

    private final Solver solver;
    private final Contents contents;

    DerivedRules(Solver solver, Contents contents) {
        this.solver = solver;
        this.contents = contents;
    }

    /** Gives a typed call the type that follows from its operands. It is left alone unless its signature says how. */
    Expr refine(Expr.Apply site, Signature signature, List<Expr> operands, Expr call) {
        Span span = site.span();
        if (signature.has(Trait.RETURNS_LIST)) {
            Type source = operands.get(0).type();
            return Converter.cast(call, listOf(contents.elementsOf(source, span), site, source), span);
        } else if (signature.has(Trait.RETURNS_KEYS)) {
            Type source = operands.get(0).type();
            return Converter.cast(call, listOf(contents.keysOf(source), site, source), span);
        } else if (signature.has(Trait.RETURNS_ONE_OR_DEFAULT)) {
            return lookUp(operands.get(0), operands.get(1), operands.get(2), call, span);
        } else if (signature.has(Trait.RETURNS_SUM)) {
            return sum(operands.get(0), call, span);
        } else if (signature.has(Trait.RETURNS_COPY)) {
            return Converter.cast(call, copyOf(operands.get(0).type(), span), span);
        }
        return call;
    }

    /** {@code left + right}, which otherwise gives one of the {@code scalars}; null unless both may be lists. */
    @Nullable
    Expr join(Expr.Apply site, Expr left, Expr right, int scalars) {
        Type l = left.type();
        Type r = right.type();
        if (!mayBeSequence(l) || !mayBeSequence(r)) {
            return null;
        }
        Span span = site.span();
        boolean isCertain = l.isOnly(SEQUENCES) && r.isOnly(SEQUENCES);
        // What no known container holds is a scalar or has escaped, and a list of that is not worth a dispatcher.
        Type result = Type.of(scalars | Kinds.LIST);
        if (scalars == 0 || !l.known().isEmpty() || !r.known().isEmpty()) {
            Type items = solver.join(itemsOf(l, span), itemsOf(r, span), span);
            result = Type.of(scalars, List.of(listOf(items, site, l)));
        }
        return Invocations.of(
                isCertain ? SupportMethod.SEQUENCES_JOIN : SupportMethod.ARITHMETIC_ADD,
                result,
                span,
                Converter.borrow(left, span),
                Converter.borrow(right, span));
    }

    private static boolean mayBeSequence(Type type) {
        if (Solver.withoutNull(type) instanceof Type.Java java) {
            return java.form() == Type.Java.Form.OPEN
                    || java.type().isArray()
                    || Collection.class.isAssignableFrom(java.type());
        }
        return type.mayBe(SEQUENCES) || (type.open() & Kinds.OBJECT) != 0;
    }

    private Type itemsOf(Type type, Span span) {
        return contents.elementsOf(ContainerRules.narrowed(type, SEQUENCES), span);
    }

    private Type listOf(Type items, Expr.Apply site, Type source) {
        Type.Container list = solver.listDerivedBy(site, source);
        solver.flow(solver.contentsOf(list, site.span()), items, site.span());
        return list;
    }

    private Expr lookUp(Expr dictionary, Expr key, Expr otherwise, Expr call, Span span) {
        String name = DictionaryRules.keyOf(key);
        Type.Container known =
                dictionary.type() instanceof Type.Container type && type.kinds() == Kinds.DICT ? type : null;
        Type found = known != null && name != null
                ? solver.read(solver.contentsOf(known, name, span))
                : contents.elementsOf(dictionary.type(), span);
        Type result = solver.join(found, otherwise.type(), span);
        if (known == null) {
            return Converter.cast(call, result, span);
        }
        SupportMethod method = ContainerMethods.unboxing(
                result,
                SupportMethod.LOOKUPS_INT_VALUE,
                SupportMethod.LOOKUPS_FLOAT_VALUE,
                SupportMethod.LOOKUPS_VALUE);
        return Invocations.of(
                method,
                result,
                span,
                dictionary,
                Converter.boxUnlessNumber(key, span),
                method == SupportMethod.LOOKUPS_VALUE ? Converter.borrow(otherwise, span) : otherwise);
    }

    private Expr sum(Expr items, Expr call, Span span) {
        if (items.type() instanceof Type.ArrayOf && items.type().kinds() == Kinds.INT_ARRAY) {
            return Invocations.of(SupportMethod.SUMS_OF_INTS, Basic.INT, span, call.operands());
        }
        return itemsOf(items.type(), span).isOnly(Kinds.FLOAT)
                ? Invocations.of(SupportMethod.SUMS_OF_FLOATS, Basic.FLOAT, span, call.operands())
                : call;
    }

    private Type copyOf(Type original, Span span) {
        if (original instanceof Type.ArrayOf) {
            return original;
        }
        Type kept = ContainerRules.narrowed(original, SEQUENCES | Kinds.DICT | Kinds.RECORD);
        return (kept.open() & Kinds.OBJECT) == 0
                ? kept
                : solver.join(
                        Type.of(kept.open() & ~Kinds.OBJECT, kept.known()), Type.of(Kinds.LIST | Kinds.DICT), span);
    }
}
