package basil.frontend.ir.print;

import basil.frontend.ir.Function;
import basil.frontend.ir.Program;
import basil.frontend.ir.Shape;
import basil.frontend.ir.Variable;
import java.util.HashMap;
import java.util.Map;

/** The names of a program's fields and functions, which differ within each shape. */
final class Members {
    private final Map<Shape, Names> fields = new HashMap<>();
    private final Map<Shape, Names> functions = new HashMap<>();

    /** Names are given in the order of declaration, so that they do not depend on what is printed first. */
    Members(Program program) {
        for (Shape shape : program.shapes()) {
            shape.fields().forEach(this::of);
            shape.functions().forEach(this::of);
        }
    }

    String of(Variable field) {
        return field.isField()
                ? fields.computeIfAbsent(field.owner(), unused -> new Names()).of(field, field.name())
                : field.name();
    }

    String of(Function function) {
        String name = function.role() == Function.Role.TOP_LEVEL ? "<top>" : function.name();
        return functions
                .computeIfAbsent(function.owner(), unused -> new Names())
                .of(function, name);
    }
}
