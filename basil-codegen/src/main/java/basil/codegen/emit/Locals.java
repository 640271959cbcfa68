package basil.codegen.emit;

import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.ISTORE;

import basil.frontend.ir.Function;
import basil.frontend.ir.Type;
import basil.frontend.ir.Type.Basic;
import basil.frontend.ir.Variable;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;

/** The JVM slots of one method's locals. If it takes the running instance, that is in slot 0, static method or not. */
final class Locals {
    private final MethodVisitor code;
    private final Map<Variable, Integer> slots = new LinkedHashMap<>();

    Locals(MethodVisitor code, Function function, boolean takesInstance) {
        this.code = code;
        int next = takesInstance ? 1 : 0;
        for (Variable local : function.locals()) {
            slots.put(local, next);
            next += isWide(local.type()) ? 2 : 1;
        }
    }

    static boolean isWide(Type type) {
        return type == Basic.INT || type == Basic.FLOAT;
    }

    /** The form of an {@code int} instruction for another type. The JVM orders them int, long, float, double, reference. */
    static int opcodeFor(int intOpcode, Type type) {
        return intOpcode
                + (type == Basic.BOOL || type == Basic.SMALL ? 0 : type == Basic.INT ? 1 : type == Basic.FLOAT ? 3 : 4);
    }

    Set<Variable> all() {
        return slots.keySet();
    }

    int slotOf(Variable local) {
        return Objects.requireNonNull(slots.get(local));
    }

    void load(Variable local) {
        code.visitVarInsn(opcodeFor(ILOAD, local.type()), slotOf(local));
    }

    void store(Variable local) {
        code.visitVarInsn(opcodeFor(ISTORE, local.type()), slotOf(local));
    }

    /** Names the source's variables for debuggers. */
    void describe(Linkage linkage, Label start, Label end) {
        for (Variable local : all()) {
            if (!local.name().isEmpty()) {
                code.visitLocalVariable(
                        UniqueNames.legal(local.name()),
                        linkage.descriptorOf(local.type()),
                        null,
                        start,
                        end,
                        slotOf(local));
            }
        }
    }
}
