package basil.frontend.bind.numbered;

import basil.frontend.bind.numbered.Typed.Kind;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Generic;
import basil.frontend.ir.GenericOperator.Coerce;
import basil.frontend.ir.Storage;
import basil.frontend.source.Diagnostics;
import basil.frontend.source.Problem;
import basil.frontend.source.Span;
import basil.frontend.syntax.numbered.Profile;
import basil.frontend.syntax.numbered.Profile.Trait;
import basil.runtime.catalogue.SupportMethod;

/** Converts between the kinds of value, or reports that they do not match. */
final class Coercions {
    private final Profile profile;

    private final Diagnostics diagnostics;

    Coercions(Profile profile, Diagnostics diagnostics) {
        this.profile = profile;

        this.diagnostics = diagnostics;
    }

    Expr number(Typed value) {
        Span span = value.span();
        if (value.kind() == Kind.TRUTH) {
            Generic sign = profile.has(Trait.TRUE_IS_ONE) ? Generic.ADD : Generic.SUBTRACT;
            return Expr.untyped(sign, span, Expr.of(0), value.expr());
        } else if (value.kind() == Kind.TEXT) {
            return profile.has(Trait.LOOSE_TYPES)
                    ? Expr.call(SupportMethod.TEXTS_VALUE, span, value.expr())
                    : mismatch(value, "a number");
        }
        return value.expr();
    }

    Expr whole(Typed value) {
        Expr number = number(value);
        if (value.kind() == Kind.TRUTH || value.kind() == Kind.INTEGER) {
            return number;
        } else if (number instanceof Expr.Constant constant
                && constant.value() instanceof Double real
                && real == Math.rint(real)
                && Math.abs(real) < 0x1p63) {
            return Expr.of(real.longValue());
        }
        Expr rounded = profile.has(Trait.TRUNCATES)
                ? number
                : Expr.call(SupportMethod.OPERATIONS_NEAREST, value.span(), number);
        return Expr.untyped(new Coerce(Storage.INT), value.span(), rounded);
    }

    Expr text(Typed value) {
        if (value.kind() == Kind.TEXT || value.kind() == Kind.UNKNOWN) {
            return value.expr();
        }
        return profile.has(Trait.LOOSE_TYPES)
                ? Expr.call(SupportMethod.NUMERALS_BARE, value.span(), number(value))
                : mismatch(value, "a string");
    }

    /** Any number but 0 is true, and so is any string but the empty one where strings may be conditions. */
    Expr truth(Typed value) {
        return value.kind() == Kind.TEXT && !profile.has(Trait.LOOSE_TYPES)
                ? mismatch(value, "a condition")
                : value.expr();
    }

    /** A string as it is, and anything else as a number. */
    Expr plain(Typed value) {
        return value.kind() == Kind.TEXT ? value.expr() : number(value);
    }

    /** The value as a variable of a kind holds it. */
    Expr stored(Kind kind, Typed value) {
        if (kind == Kind.TEXT) {
            return text(value);
        } else if (value.kind() == Kind.TEXT) {
            return mismatch(value, "a number");
        }
        return kind == Kind.INTEGER
                ? whole(value)
                : Expr.untyped(new Coerce(kind.storage), value.span(), number(value));
    }

    /** The value as {@code PRINT} shows it. */
    Expr printed(Typed value) {
        if (value.kind() == Kind.TEXT) {
            return value.expr();
        }
        return Expr.call(
                value.kind() == Kind.SINGLE ? profile.singleLayout() : profile.doubleLayout(),
                value.span(),
                number(value));
    }

    Expr mismatch(Typed value, String wanted) {
        diagnostics.report(
                Problem.TYPE_MISMATCH.at(value.span(), wanted, value.kind() == Kind.TEXT ? "a string" : "a number"));
        return Expr.of(0);
    }
}
