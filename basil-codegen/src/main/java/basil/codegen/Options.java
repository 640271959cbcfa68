package basil.codegen;

import basil.codegen.split.Splitter;

/**
 * How to compile. No option changes what a program does.
 *
 * @param optimizes whether to infer types and optimise
 * @param methodLimit the most bytes of code in one method
 * @param isCancellable whether another thread can end a run, at the cost of a check in each loop and call
 */
public record Options(boolean optimizes, int methodLimit, boolean isCancellable) {
    public static final Options DEFAULT = new Options(true, Splitter.JIT_LIMIT);

    public Options(boolean optimizes, int methodLimit) {
        this(optimizes, methodLimit, false);
    }

    public Options optimizing(boolean on) {
        return new Options(on, methodLimit, isCancellable);
    }

    public Options cancellable(boolean on) {
        return new Options(optimizes, methodLimit, on);
    }

    /** Text that differs whenever the options do. A record's own {@code toString} is slow to start. */
    public String describe() {
        return optimizes + " " + methodLimit + " " + isCancellable;
    }
}
