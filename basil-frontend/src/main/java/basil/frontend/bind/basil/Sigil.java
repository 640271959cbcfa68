package basil.frontend.bind.basil;

import basil.frontend.ir.Expr;
import basil.frontend.ir.Kinds;
import basil.frontend.ir.Storage;
import basil.frontend.ir.Variable;
import basil.frontend.syntax.basil.tree.Name;

/** The last character of a name, which says what it holds. */
enum Sigil {
    INT(Storage.INT_OR_ARRAY, Expr.of(0), Kinds.INT_ARRAY),
    TEXT(Storage.TEXT_OR_ARRAY, Expr.of(""), Kinds.STRING_ARRAY),
    OBJECT(Storage.AS_IS, Expr.Constant.NULL, Kinds.OBJECT_ARRAY),
    NONE(Storage.INT_TO_FLOAT, Expr.of(0.0), Kinds.FLOAT_ARRAY);

    @SuppressWarnings("ImmutableEnumChecker") // A record of an enum and an int.
    private final Storage storage;

    @SuppressWarnings("ImmutableEnumChecker") // Holds a boxed scalar.
    private final Expr.Constant start;

    private final int arrayKind;

    Sigil(Storage storage, Expr.Constant start, int arrayKind) {
        this.storage = storage;
        this.start = start;
        this.arrayKind = arrayKind;
    }

    static Sigil of(Name name) {
        String text = name.text();
        return switch (text.isEmpty() ? ' ' : text.charAt(text.length() - 1)) {
            case '%', '&' -> INT;
            case '$' -> TEXT;
            case '@' -> OBJECT;
            default -> NONE;
        };
    }

    static Variable variable(Name name) {
        return new Variable(name.text(), name.span(), of(name).storage, of(name).start);
    }

    Storage storage() {
        return storage;
    }

    Expr.Constant start() {
        return start;
    }

    int arrayKind() {
        return arrayKind;
    }

    boolean isScalar() {
        return this == INT || this == TEXT;
    }
}
