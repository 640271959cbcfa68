package basil.frontend.infer;

import basil.frontend.ir.Expr;
import basil.frontend.ir.Invocations;
import basil.frontend.ir.Kinds;
import basil.frontend.ir.Primitive;
import basil.frontend.ir.Type;
import basil.frontend.ir.Type.Basic;
import basil.frontend.source.Span;
import basil.runtime.catalogue.SupportMethod;

/**
 * Types the steps of a {@code FOR EACH}. A jump into the loop leaves NULL as its source and snapshot. That has no elements,
 * so nothing but its count is ever asked.
 */
final class WalkRules {
    private static final int KEYED = Kinds.DICT | Kinds.RECORD;

    private final Solver solver;
    private final Converter converter;
    private final Contents contents;

    WalkRules(Solver solver, Converter converter, Contents contents) {
        this.solver = solver;
        this.converter = converter;
        this.contents = contents;
    }

    Expr snapshot(Expr.Apply site, Expr source) {
        Span span = site.span();
        Type type = source.type();
        if (type.isOnly(Kinds.ARRAY | Kinds.STRING) || type.isOnly(Kinds.STRING | Kinds.NULL)) {
            return source;
        } else if (type instanceof Type.Container && type.kinds() == Kinds.LIST) {
            return Invocations.of(SupportMethod.BASIL_LIST_BEGIN_WALK, type, span, source);
        } else if (type.isOnly(KEYED)) {
            Type.Container keys = (Type.Container) solver.containerMadeBy(site, Kinds.LIST);
            solver.flow(solver.contentsOf(keys, span), contents.keysOf(type), span);
            return Invocations.of(SupportMethod.ACCESS_SNAPSHOT, keys, span, Converter.borrow(source, span));
        }
        return Invocations.of(
                SupportMethod.ACCESS_SNAPSHOT,
                Type.of((type.kinds() & (Kinds.ARRAY | Kinds.OBJECT | Kinds.STRING)) | Kinds.LIST),
                span,
                converter.release(source, span));
    }

    Expr endWalk(Expr source, Expr snapshot, Span span) {
        if (!source.type().mayBe(Kinds.LIST)) {
            return Expr.Constant.NULL;
        }
        return source.type() instanceof Type.Container && snapshot.type() instanceof Type.Container
                ? Invocations.of(SupportMethod.BASIL_LIST_END_WALK, Basic.NULL, span, source, snapshot)
                : Invocations.of(
                        SupportMethod.ACCESS_END_WALK,
                        Basic.NULL,
                        span,
                        Converter.borrow(source, span),
                        Converter.borrow(snapshot, span));
    }

    Expr count(Expr elements, Span span) {
        Type type = elements.type();
        if (ContainerRules.isArray(type) || type instanceof Type.Container) {
            return Invocations.of(
                    ContainerRules.isArray(type) ? SupportMethod.BASIL_ARRAY_SIZE : SupportMethod.BASIL_LIST_SIZE,
                    Basic.INT,
                    span,
                    elements);
        } else if (type == Basic.STRING) {
            return Invocations.of(SupportMethod.SIZES_LENGTH, Basic.INT, span, elements);
        }
        return Invocations.of(
                type.mayBe(Kinds.STRING) ? SupportMethod.VISITS_COUNT : SupportMethod.ACCESS_COUNT,
                Basic.INT,
                span,
                Converter.borrow(elements, span));
    }

    Expr nth(Expr snapshot, Expr position, Span span) {
        Type type = Solver.withoutNull(snapshot.type());
        Expr offset = converter.toIndex(position, span);
        if (ContainerRules.isArray(type) || type instanceof Type.Container) {
            Type elements = contents.elementsOf(type, span);
            return Invocations.of(
                    ContainerMethods.walker(type, elements),
                    elements,
                    span,
                    Converter.cast(snapshot, type, span),
                    offset);
        } else if (type.mayBe(Kinds.STRING) && type.isOnly(Kinds.STRING | Kinds.NULL)) {
            return character(snapshot, position, span);
        }
        return Invocations.of(
                type.mayBe(Kinds.STRING) ? SupportMethod.VISITS_NTH : SupportMethod.ACCESS_NTH,
                Type.of(ContainerRules.elementKinds(type) | (type.kinds() & Kinds.STRING)),
                span,
                converter.release(snapshot, span),
                offset);
    }

    static Expr isKeyed(Expr source, Span span) {
        Type type = source.type();
        return type.isOnly(KEYED | Kinds.NULL) || !type.mayBe(KEYED | Kinds.OBJECT)
                ? Expr.of(type.mayBe(KEYED))
                : Invocations.of(SupportMethod.VISITS_IS_KEYED, Basic.BOOL, span, Converter.borrow(source, span));
    }

    static Expr firstIndex(Expr source, Span span) {
        Type type = source.type();
        return type.isOnly(Kinds.ARRAY | Kinds.NULL) || !type.mayBe(Kinds.ARRAY | Kinds.OBJECT)
                ? Expr.of(type.mayBe(Kinds.ARRAY) ? 0 : 1)
                : Invocations.of(SupportMethod.VISITS_FIRST_INDEX, Basic.INT, span, Converter.borrow(source, span));
    }

    /** The call that {@code MID$} makes, so that the same passes make it quick. */
    private Expr character(Expr text, Expr position, Span span) {
        Expr start = Expr.typed(Primitive.ADD, Basic.INT, span, converter.toInt(position, span), Expr.of(1));
        return Invocations.of(
                SupportMethod.SUBSTRINGS_MIDDLE,
                Basic.STRING,
                span,
                Converter.cast(text, Basic.STRING, span),
                start,
                Expr.of(1));
    }
}
