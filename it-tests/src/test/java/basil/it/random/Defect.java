package basil.it.random;

/** Something wrong with a program's compilation or its run. Shrinking a program must keep the kind. */
public final class Defect extends AssertionError {
    private static final long serialVersionUID = 1;

    enum Kind {
        REJECTED,
        CRASH,
        INVALID_CLASS,
        LARGE_METHOD,
        INTERNAL_FAILURE,
        ENDLESS,
        MISMATCH
    }

    private final Kind kind;

    Defect(Kind kind, String detail) {
        this(kind, detail, null);
    }

    Defect(Kind kind, String detail, Throwable cause) {
        super(detail, cause);
        this.kind = kind;
    }

    Kind kind() {
        return kind;
    }
}
