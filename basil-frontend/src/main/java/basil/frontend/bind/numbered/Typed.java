package basil.frontend.bind.numbered;

import basil.frontend.ir.Expr;
import basil.frontend.ir.Storage;
import basil.frontend.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * A lowered expression.
 *
 * @param isSimple whether it can neither fail nor have an effect, and so may be left unevaluated
 */
record Typed(Expr expr, Kind kind, boolean isSimple, Span span) {
    /** Numbers are in order of precision. All but {@link #INTEGER} are computed as doubles. */
    enum Kind {
        /** The result of a comparison, a Bool until it is used as a number. */
        TRUTH("", Storage.AS_IS),
        INTEGER("%", Storage.INT),
        SINGLE("", Storage.INT_TO_FLOAT),
        DOUBLE("#", Storage.INT_TO_FLOAT),
        TEXT("$", Storage.TEXT),
        /** Of an expression with an error. It fits anywhere, so that the error stays the only one. */
        UNKNOWN("", Storage.AS_IS);

        final String sigil;

        @SuppressWarnings("ImmutableEnumChecker") // A record of an enum and an int.
        final Storage storage;

        Kind(String sigil, Storage storage) {
            this.sigil = sigil;
            this.storage = storage;
        }

        /** Null if the character is no sigil. */
        static @Nullable Kind of(char sigil) {
            return switch (sigil) {
                case '%' -> INTEGER;
                case '!' -> SINGLE;
                case '#' -> DOUBLE;
                case '$' -> TEXT;
                default -> null;
            };
        }

        Expr.Constant start() {
            return this == TEXT ? Expr.of("") : this == INTEGER ? Expr.of(0) : Expr.of(0.0);
        }
    }

    static Typed unknown(Span span) {
        return new Typed(Expr.of(0), Kind.UNKNOWN, true, span);
    }

    /** The result of something that may fail or have an effect. */
    static Typed effect(Expr expr, Kind kind, Span span) {
        return new Typed(expr, kind, false, span);
    }
}
