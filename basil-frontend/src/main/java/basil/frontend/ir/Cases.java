package basil.frontend.ir;

/** The end of a chain of {@code instanceof} tests that must cover a sealed type, which Java 17 cannot check. */
public final class Cases {
    private Cases() {}

    /** A test finds each method that calls this, and fails unless it tests for every case of {@code sealedType}. */
    public static <T> IllegalStateException unhandled(Class<T> sealedType, T value) {
        return new IllegalStateException("no case for the " + sealedType.getSimpleName() + " "
                + value.getClass().getSimpleName());
    }
}
