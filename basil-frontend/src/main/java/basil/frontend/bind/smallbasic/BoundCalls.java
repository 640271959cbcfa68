package basil.frontend.bind.smallbasic;

import basil.frontend.ir.Expr;
import basil.frontend.ir.GenericOperator;
import basil.frontend.ir.GenericOperator.Library;
import basil.frontend.ir.GenericOperator.ShortCut;
import basil.frontend.source.Span;
import basil.runtime.catalogue.SupportMethod;
import basil.runtime.dialect.smallbasic.value.Elements;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Recognises in the IR what {@link Lowering} has built. */
final class BoundCalls {
    private static final Map<String, SupportMethod> BY_NAME = Arrays.stream(SupportMethod.values())
            .collect(Collectors.toUnmodifiableMap(SupportMethod::qualifiedName, method -> method));

    private BoundCalls() {}

    /** The operator that defines the result, whatever short cuts there are. */
    static GenericOperator general(Expr.Apply apply) {
        GenericOperator operator = apply.generic();
        while (operator instanceof ShortCut shortCut) {
            operator = shortCut.general();
        }
        return operator;
    }

    /** The support method that defines the result, if it is one. */
    static @Nullable SupportMethod methodOf(Expr expr) {
        return expr instanceof Expr.Apply apply && general(apply) instanceof Library library
                ? BY_NAME.get(library.overloads().get(0).name())
                : null;
    }

    /** A constant key that spells no number. Outside ASCII, letter case is too subtle to be decided here. */
    static @Nullable String nameOf(Expr key) {
        return key instanceof Expr.Constant constant
                        && constant.value() instanceof String text
                        && Elements.isName(text)
                        && text.chars().allMatch(c -> c < 0x80)
                ? text
                : null;
    }

    /** A call whose arguments need none of the dialect's conversions. */
    static Expr call(SupportMethod method, Span span, Expr... arguments) {
        return call(method, span, List.of(arguments));
    }

    static Expr call(SupportMethod method, Span span, List<Expr> arguments) {
        return Expr.untyped(new Library(Lowering.fitting(method.overloads(), arguments.size())), span, arguments);
    }
}
