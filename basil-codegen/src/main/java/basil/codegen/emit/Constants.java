package basil.codegen.emit;

import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.BIPUSH;
import static org.objectweb.asm.Opcodes.DCONST_0;
import static org.objectweb.asm.Opcodes.DCONST_1;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.LCONST_0;
import static org.objectweb.asm.Opcodes.LCONST_1;
import static org.objectweb.asm.Opcodes.SIPUSH;

import basil.codegen.split.CodeSize;
import basil.frontend.ir.Type;
import basil.frontend.ir.Type.Basic;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.MethodVisitor;

/** Pushes constants with the shortest instruction. */
final class Constants {
    private Constants() {}

    static void push(MethodVisitor code, @Nullable Object value) {
        if (value == null) {
            code.visitInsn(ACONST_NULL);
        } else if (value instanceof String text) {
            pushString(code, text);
        } else if (value instanceof Boolean truth) {
            pushInt(code, truth ? 1 : 0);
        } else if (value instanceof Integer number) {
            pushInt(code, number);
        } else if (value.equals(0L) || value.equals(1L)) {
            code.visitInsn(value.equals(0L) ? LCONST_0 : LCONST_1);
        } else if (value.equals(0.0) || value.equals(1.0)) {
            code.visitInsn(value.equals(0.0) ? DCONST_0 : DCONST_1);
        } else {
            code.visitLdcInsn(value);
        }
    }

    static void pushZero(MethodVisitor code, Type type) {
        boolean isInt = type == Basic.BOOL || type == Basic.SMALL;
        code.visitInsn(isInt ? ICONST_0 : type == Basic.INT ? LCONST_0 : type == Basic.FLOAT ? DCONST_0 : ACONST_NULL);
    }

    static void pushInt(MethodVisitor code, int value) {
        if (value >= -1 && value <= 5) {
            code.visitInsn(ICONST_0 + value);
        } else if (value == (short) value) {
            code.visitIntInsn(value == (byte) value ? BIPUSH : SIPUSH, value);
        } else {
            code.visitLdcInsn(value);
        }
    }

    static void pushString(MethodVisitor code, String text) {
        if (text.length() <= CodeSize.STRING_CHUNK) {
            code.visitLdcInsn(text);
            return;
        }
        StringBuilders.begin(code);
        for (int start = 0; start < text.length(); start += CodeSize.STRING_CHUNK) {
            code.visitLdcInsn(text.substring(start, Math.min(text.length(), start + CodeSize.STRING_CHUNK)));
            StringBuilders.append(code, "Ljava/lang/String;");
        }
        StringBuilders.end(code);
    }
}
