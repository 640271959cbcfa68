package basil.codegen.split;

import basil.frontend.ir.Function;
import basil.frontend.ir.Program;

/** Keeps every method within a size limit. */
public final class Splitter {
    /** HotSpot never compiles a method with more bytes of code than this. */
    public static final int JIT_LIMIT = 8000;

    /** Up to this many locals, each is reached by an instruction of two bytes. */
    static final int NEAR_LOCALS = 126;

    private Splitter() {}

    /** Adds functions and shapes where they are needed. */
    public static void run(Program program, int limit) {

        for (Function function : program.functions()) {
            split(program, function, limit);
        }
    }

    static boolean fits(Function function, int limit) {
        int locals = function.locals().size();
        int size = CodeSize.of(function) + CodeSize.LOCAL * locals;
        return (locals <= NEAR_LOCALS ? size : 2 * size) <= limit;
    }

    private static void split(Program program, Function function, int limit) {
        if (fits(function, limit)) {
            return;
        }
        BlockCutter.cut(function, limit / 8);
        program.shapes().add(Outliner.outline(function, Partition.of(function, limit)));
        // What is left of the function only dispatches to its parts, but there may be thousands of those.
        split(program, function, JIT_LIMIT);
    }
}
