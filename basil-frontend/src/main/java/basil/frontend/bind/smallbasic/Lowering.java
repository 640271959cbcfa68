package basil.frontend.bind.smallbasic;

import basil.frontend.ir.Expr;
import basil.frontend.ir.Generic;
import basil.frontend.ir.GenericOperator;
import basil.frontend.ir.GenericOperator.Coerce;
import basil.frontend.ir.GenericOperator.Library;
import basil.frontend.ir.GenericOperator.ShortCut;
import basil.frontend.ir.Kinds;
import basil.frontend.ir.Storage;
import basil.frontend.ir.Variable;
import basil.frontend.source.Span;
import basil.runtime.catalogue.Signature;
import basil.runtime.catalogue.SupportMethod;
import basil.runtime.dialect.smallbasic.value.Coercions;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Builds the conversions of values and the calls into the runtime. */
final class Lowering {
    private static final GenericOperator AS_IS = new Coerce(Storage.AS_IS);

    private Lowering() {}

    static Variable variable(String name, Span span) {
        return new Variable(name, span, Storage.AS_IS, Expr.of(0));
    }

    static GenericOperator library(SupportMethod method) {
        return new Library(method.overloads());
    }

    static Expr support(SupportMethod method, Span span, Expr... arguments) {
        return support(method, span, List.of(arguments));
    }

    /** Calls a support method, converting each argument as its parameter asks. */
    static Expr support(SupportMethod method, Span span, List<Expr> arguments) {
        return call(fitting(method.overloads(), arguments.size()), arguments, span);
    }

    static Expr call(List<Signature> overloads, List<Expr> arguments, Span span) {
        Signature defining = overloads.get(overloads.size() - 1);
        List<Expr> converted = new ArrayList<>();
        for (Expr argument : arguments) {
            converted.add(
                    switch (defining.parameterAt(converted.size()).type()) {
                        case "D" -> real(argument, span);
                        case "J" -> whole(argument, span);
                        case "Z" -> truth(argument, span);
                        case "Ljava/lang/String;" -> text(argument, span);
                        default -> argument;
                    });
        }
        return Expr.untyped(new Library(overloads), span, converted);
    }

    static List<Signature> fitting(List<Signature> overloads, int count) {
        return overloads.stream().filter(overload -> overload.accepts(count)).toList();
    }

    static Expr real(Expr value, Span span) {
        return unless(Kinds.NUMERIC, SupportMethod.COERCIONS_REAL, value, span);
    }

    static Expr number(Expr value, Span span) {
        return unless(Kinds.NUMERIC, SupportMethod.COERCIONS_NUMBER, value, span);
    }

    static Expr whole(Expr value, Span span) {
        return Expr.untyped(
                new ShortCut(Kinds.NUMERIC, new Coerce(Storage.INT), library(SupportMethod.COERCIONS_WHOLE)),
                span,
                value);
    }

    static Expr text(Expr value, Span span) {
        return Expr.untyped(
                new ShortCut(
                        Kinds.STRING, AS_IS, new ShortCut(Kinds.INT, Generic.TEXT, library(SupportMethod.NOTATION_OF))),
                span,
                value);
    }

    static Expr truth(Expr value, Span span) {
        return value instanceof Expr.Constant constant
                ? Expr.of(Coercions.isTrue(Objects.requireNonNull(constant.value())))
                : Expr.untyped(library(SupportMethod.COERCIONS_IS_TRUE), span, value);
    }

    /** An integer as a real, where it is known to be a number. The runtime's operators see to the rest. */
    static Expr widened(Expr value, Span span) {
        return Expr.untyped(new ShortCut(Kinds.NUMERIC, new Coerce(Storage.INT_TO_FLOAT), AS_IS), span, value);
    }

    /** A condition as 1 or 0. */
    static Expr counted(Expr condition, Span span) {
        return Expr.untyped(new Coerce(Storage.INT), span, condition);
    }

    /** A call to one of the methods of {@code Aggregate}, which a scalar does without. */
    static Expr ifAggregate(SupportMethod method, Expr value, Span span) {
        return unless(Kinds.SCALAR, method, value, span);
    }

    static Expr nil(Span span) {
        return support(SupportMethod.NIL_VALUE, span);
    }

    static Expr join(List<Expr> texts, Span span) {
        return Expr.untyped(Generic.CONCAT, span, texts);
    }

    private static Expr unless(int kinds, SupportMethod method, Expr value, Span span) {
        return Expr.untyped(new ShortCut(kinds, AS_IS, library(method)), span, value);
    }
}
