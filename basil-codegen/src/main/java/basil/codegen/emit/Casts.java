package basil.codegen.emit;

import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.D2I;
import static org.objectweb.asm.Opcodes.D2L;
import static org.objectweb.asm.Opcodes.I2D;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.L2D;
import static org.objectweb.asm.Opcodes.L2I;

import basil.frontend.ir.Type;
import basil.frontend.ir.Type.Basic;
import org.objectweb.asm.MethodVisitor;

/** The instructions of a {@code CONVERT} node. */
final class Casts {
    private Casts() {}

    static void emit(MethodVisitor code, Linkage linkage, Type from, Type to) {
        if (isPrimitive(from) && isPrimitive(to)) {
            numeric(code, from, to);
        } else if (isPrimitive(from)) {
            Type boxed = from == Basic.SMALL ? Basic.INT : from;
            numeric(code, from, boxed);
            code.visitMethodInsn(
                    INVOKESTATIC,
                    boxOf(boxed),
                    "valueOf",
                    "(" + linkage.descriptorOf(boxed) + ")L" + boxOf(boxed) + ";",
                    false);
        } else if (isPrimitive(to)) {
            String method = to == Basic.BOOL ? "booleanValue" : to == Basic.INT ? "longValue" : "doubleValue";
            code.visitTypeInsn(CHECKCAST, boxOf(to));
            code.visitMethodInsn(INVOKEVIRTUAL, boxOf(to), method, "()" + linkage.descriptorOf(to), false);
        } else if (!linkage.classOf(to).equals(RuntimeNames.OBJECT)
                && !linkage.classOf(to).equals(linkage.classOf(from))) {
            code.visitTypeInsn(CHECKCAST, linkage.classOf(to));
        }
    }

    private static void numeric(MethodVisitor code, Type from, Type to) {
        if (from == to || (!Locals.isWide(from) && !Locals.isWide(to))) {
            return;
        } else if (from == Basic.INT) {
            code.visitInsn(to == Basic.FLOAT ? L2D : L2I);
        } else if (from == Basic.FLOAT) {
            code.visitInsn(to == Basic.INT ? D2L : D2I);
        } else {
            code.visitInsn(to == Basic.INT ? I2L : I2D);
        }
    }

    private static boolean isPrimitive(Type type) {
        return type instanceof Basic basic && basic.isPrimitive();
    }

    private static String boxOf(Type type) {
        return type == Basic.BOOL ? "java/lang/Boolean" : type == Basic.INT ? "java/lang/Long" : "java/lang/Double";
    }
}
