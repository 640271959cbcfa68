package basil.codegen;

import basil.codegen.split.Splitter;

/**
 * How to compile. No option changes what a program does.
 *
 * @param optimizes whether to infer types and optimise
 * @param methodLimit the most bytes of code in one method
 */
public record Options(boolean optimizes, int methodLimit) {
    /** HotSpot never compiles a method of more than 8,000 bytes. */
    public static final Options DEFAULT = new Options(true, Splitter.JIT_LIMIT);

    public Options optimizing(boolean on) {
        return new Options(on, methodLimit);
    }

    /** Text that differs whenever the options do. A record's own {@code toString} is slow to start. */
    public String describe() {
        return optimizes + " " + methodLimit;
    }
}
