package basil.frontend.ir;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * All the shapes of one compilation. The first is the one that is run, and a phase may add more.
 *
 * @param requirements the libraries that its sources ask for, whether or not the binder could see them
 * @param dialectPass an optimisation that needs to know the dialect's own values, and the code as its binder has left it
 */
public record Program(
        List<Shape> shapes,
        List<Requirement> requirements,
        @Nullable Consumer<Program> dialectPass) {
    public Program {
        shapes = new ArrayList<>(shapes);
    }

    public Program(List<Shape> shapes) {
        this(shapes, List.of(), null);
    }

    public void runDialectPass() {
        if (dialectPass != null) {
            dialectPass.accept(this);
        }
    }

    public Shape entry() {
        return shapes.get(0);
    }

    public List<Function> functions() {
        List<Function> functions = new ArrayList<>();
        for (Shape shape : shapes) {
            functions.addAll(shape.functions());
        }
        return functions;
    }

    public boolean usesJava() {
        for (Shape shape : shapes) {
            if (shape.usesJava()) {
                return true;
            }
        }
        return false;
    }

    /** The top level of a shape that has one. */
    public static Function topLevelOf(Shape shape) {
        for (Function function : shape.functions()) {
            if (function.role() == Function.Role.TOP_LEVEL) {
                return function;
            }
        }
        throw new IllegalArgumentException(shape.name() + " has no top level");
    }
}
