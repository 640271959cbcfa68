package basil.codegen;

import basil.codegen.split.Splitter;
import org.jspecify.annotations.Nullable;

/**
 * How to compile. Only the dialect changes what a program does.
 *
 * @param optimizes whether to infer types and optimise
 * @param methodLimit the most bytes of code in one method
 * @param isCancellable whether another thread can end a run, at the cost of a check in each loop and call
 * @param verifies whether to check the IR after each phase; by default, whether {@code BASIL_DEBUG} is set
 * @param warns whether to warn, when compiling and of a failure that a run drops
 * @param dialect the dialect that the user named; null to choose it from the source
 */
public record Options(
        boolean optimizes,
        int methodLimit,
        boolean isCancellable,
        boolean verifies,
        boolean warns,
        @Nullable String dialect) {
    public static final Options DEFAULT = new Options(true, Splitter.JIT_LIMIT);

    public Options(boolean optimizes, int methodLimit) {
        this(
                optimizes,
                methodLimit,
                false,
                !System.getenv().getOrDefault("BASIL_DEBUG", "").isEmpty(),
                true,
                null);
    }

    public Options optimizing(boolean on) {
        return new Options(on, methodLimit, isCancellable, verifies, warns, dialect);
    }

    public Options cancellable(boolean on) {
        return new Options(optimizes, methodLimit, on, verifies, warns, dialect);
    }

    public Options verifying() {
        return new Options(optimizes, methodLimit, isCancellable, true, warns, dialect);
    }

    public Options warning(boolean on) {
        return new Options(optimizes, methodLimit, isCancellable, verifies, on, dialect);
    }

    public Options inDialect(@Nullable String name) {
        return new Options(optimizes, methodLimit, isCancellable, verifies, warns, name);
    }

    /** Text that differs whenever the options do. A record's own {@code toString} is slow to start. */
    public String describe() {
        return optimizes + " " + methodLimit + " " + isCancellable + " " + verifies + " " + warns + " " + dialect;
    }
}
