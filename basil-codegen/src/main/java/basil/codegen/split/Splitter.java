package basil.codegen.split;

import basil.frontend.ir.Function;
import basil.frontend.ir.Program;
import basil.frontend.ir.Shape;
import java.util.ArrayList;
import java.util.List;

/** Keeps every method within a size limit. */
public final class Splitter {
    /** HotSpot never compiles a method with more bytes of code than this. */
    public static final int JIT_LIMIT = 8000;

    /** Up to this many locals, each is reached by an instruction of two bytes. */
    static final int NEAR_LOCALS = 126;

    private final List<Shape> shapes;

    private Splitter(Program program) {
        this.shapes = new ArrayList<>(program.shapes());
    }

    /** The program, with more functions and more shapes where that is needed. */
    public static Program split(Program program, int limit) {
        Splitter splitter = new Splitter(program);
        for (Function function : program.functions()) {
            splitter.split(function, limit);
        }
        return new Program(splitter.shapes);
    }

    private void split(Function function, int limit) {
        int locals = function.locals().size();
        int size = CodeSize.of(function) + CodeSize.LOCAL * locals;
        if ((locals <= NEAR_LOCALS ? size : 2 * size) <= limit) {
            return;
        }
        BlockCutter.cut(function, limit / 8);
        shapes.add(Outliner.outline(function, Partition.of(function, limit)));
        // What is left of the function only dispatches to its parts, but there may be thousands of those.
        split(function, JIT_LIMIT);
    }
}
