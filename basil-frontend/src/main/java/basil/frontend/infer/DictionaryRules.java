package basil.frontend.infer;

import basil.frontend.ir.Expr;
import basil.frontend.ir.Invocations;
import basil.frontend.ir.Kinds;
import basil.frontend.ir.Operator;
import basil.frontend.ir.Type;
import basil.frontend.ir.Type.Basic;
import basil.frontend.source.Span;
import basil.runtime.catalogue.SupportMethod;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Types the uses of a dictionary with a constant key: as fields once its site has a layout, and else as look-ups. */
final class DictionaryRules {
    private final Solver solver;
    private final Converter converter;
    private final DictionaryLayouts layouts;

    DictionaryRules(Solver solver, Converter converter, DictionaryLayouts layouts) {
        this.solver = solver;
        this.converter = converter;
        this.layouts = layouts;
    }

    static boolean applyTo(Expr target, Expr key) {
        return target.type() instanceof Type.Container && target.type().kinds() == Kinds.DICT && keyOf(key) != null;
    }

    static @Nullable String keyOf(Expr key) {
        return key instanceof Expr.Constant constant && constant.value() instanceof String text ? text : null;
    }

    Expr make(Type.Container type, Span span) {
        layouts.noteLiteral(type);
        solver.read(solver.siteOf(type));
        DictionaryLayout layout = layouts.of(type);
        return layout == null
                ? Invocations.of(SupportMethod.BASIL_DICT_CREATE, type, span)
                : Converter.cast(Expr.typed(new Operator.New(layout.type()), layout.type(), span), type, span);
    }

    /** One step of a literal. */
    Expr with(Expr target, Expr key, Expr value, Span span) {
        Type.Container type = (Type.Container) target.type();
        layouts.noteKeyOfLiteral(type, nameOf(key));
        solver.noteKey(type, key.type());
        Expr stored = converter.putIn(slotOf(target, key, span), value, span);
        DictionaryLayout layout = layouts.of(type);
        return layout == null
                ? Invocations.of(
                        SupportMethod.DICT_VALUE_WITH,
                        type,
                        span,
                        target,
                        Converter.borrow(key, span),
                        Converter.borrow(stored, span))
                : Converter.cast(layout.add(target, nameOf(key), value, span), type, span);
    }

    Expr get(Expr target, Expr key, Span span) {
        Type.Container type = (Type.Container) target.type();
        Type contents = solver.read(slotOf(target, key, span));
        layouts.noteRead(type);
        DictionaryLayout layout = layouts.of(type);
        return layout == null || contents == Basic.NONE
                ? Invocations.of(
                        ContainerMethods.getter(type, contents), contents, span, target, Converter.borrow(key, span))
                : layout.get(target, nameOf(key), span);
    }

    Expr put(Expr target, Expr key, Expr value, Span span) {
        solver.noteKey((Type.Container) target.type(), key.type());
        Expr stored = converter.putIn(slotOf(target, key, span), value, span);
        DictionaryLayout layout = layouts.of((Type.Container) target.type());
        return layout == null
                ? Invocations.of(
                        SupportMethod.DICT_VALUE_PUT, Basic.NULL, span, target, Converter.borrow(key, span), stored)
                : layout.put(target, nameOf(key), value, span);
    }

    private Slot slotOf(Expr target, Expr key, Span span) {
        return solver.contentsOf((Type.Container) target.type(), nameOf(key), span);
    }

    private static String nameOf(Expr key) {
        return Objects.requireNonNull(keyOf(key));
    }
}
