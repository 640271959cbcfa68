package basil.codegen.emit;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.AASTORE;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ANEWARRAY;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.PUTSTATIC;

import basil.frontend.ir.Type;
import basil.frontend.ir.Type.Basic;
import basil.runtime.catalogue.SupportMethod;
import basil.runtime.interop.FromJava;
import basil.runtime.interop.Lookup;
import basil.runtime.interop.Target;
import java.lang.invoke.MethodType;
import java.util.List;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Writes the method behind one direct call to Java: it converts the arguments, calls, and converts the result. */
final class JavaCallEmitter {
    private static final String THROWABLE = "java/lang/Throwable";

    private final MethodVisitor code;
    private final Linkage linkage;
    private final Target target;

    JavaCallEmitter(MethodVisitor code, Linkage linkage, Target target) {
        this.code = code;
        this.linkage = linkage;
        this.target = target;
    }

    /** If {@code hasSite}, the site that converts the arguments is on the stack, and all operands are boxed. */
    void emit(List<Type> operands, boolean hasSite, Type result) {
        Label start = new Label();
        Label handler = new Label();
        code.visitTryCatchBlock(start, handler, handler, THROWABLE);
        code.visitLabel(start);
        if (hasSite) {
            pushThroughSite(operands.size());
        } else {
            pushReceiver();
            int slot = 1;
            for (int i = 1; i < operands.size(); i++) {
                code.visitVarInsn(Locals.opcodeFor(ILOAD, operands.get(i)), slot);
                convert(operands.get(i), target.parameters().get(i - 1));
                matchToContainer(i - 1);
                slot += Locals.isWide(operands.get(i)) ? 2 : 1;
            }
        }
        invoke();
        convertResult();
        code.visitInsn(Locals.opcodeFor(IRETURN, result));
        code.visitLabel(handler);
        code.visitFrame(Opcodes.F_SAME1, 0, null, 1, new Object[] {THROWABLE});
        RuntimeCalls.emit(code, SupportMethod.JAVA_ERRORS_TRANSLATE);
        code.visitInsn(ATHROW);
        code.visitMaxs(0, 0);
        code.visitEnd();
    }

    private void pushThroughSite(int operands) {
        code.visitVarInsn(ALOAD, 0);
        Constants.pushInt(code, operands - 1);
        code.visitTypeInsn(ANEWARRAY, RuntimeNames.OBJECT);
        for (int i = 1; i < operands; i++) {
            code.visitInsn(DUP);
            Constants.pushInt(code, i - 1);
            code.visitVarInsn(ALOAD, i);
            code.visitInsn(AASTORE);
        }
        RuntimeCalls.emit(code, SupportMethod.MEMBER_SITE_CONVERT);
        code.visitVarInsn(ASTORE, operands);
        pushReceiver();
        for (int i = 0; i < target.parameters().size(); i++) {
            code.visitVarInsn(ALOAD, operands);
            Constants.pushInt(code, i);
            code.visitInsn(AALOAD);
            unbox(target.parameters().get(i));
        }
    }

    private void pushReceiver() {
        if (target.form() == Target.Form.CONSTRUCTOR) {
            code.visitTypeInsn(NEW, nameOf(target.owner()));
            code.visitInsn(DUP);
        } else if (!target.isStatic()) {
            code.visitVarInsn(ALOAD, 0);
            unbox(target.owner());
        }
    }

    private void convert(Type from, Class<?> to) {
        boolean isNumber = from == Basic.INT || from == Basic.FLOAT;
        Type present = from instanceof Type.OrNull orNull ? orNull.present() : from;
        if (isNumber && to == double.class) {
            Casts.emit(code, linkage, from, Basic.FLOAT);
        } else if (isNumber && (to == long.class || to == int.class)) {
            if (from == Basic.FLOAT) {
                RuntimeCalls.emit(code, SupportMethod.TO_JAVA_TO_LONG);
            }
            if (to == int.class) {
                RuntimeCalls.emit(code, SupportMethod.TO_JAVA_TO_INT);
            }
        } else if ((present instanceof Type.Java java && java.form() != Type.Java.Form.STATIC)
                || (from == Basic.STRING && to.isAssignableFrom(String.class))) {
            unbox(to);
        } else if (from != Basic.BOOL || to != boolean.class) {
            Casts.emit(code, linkage, from, Type.Any.ALL);
            if (to.isPrimitive()) {
                code.visitFieldInsn(GETSTATIC, nameOf(boxOf(to)), "TYPE", "Ljava/lang/Class;");
            } else {
                code.visitLdcInsn(org.objectweb.asm.Type.getType(to));
            }
            RuntimeCalls.emit(code, SupportMethod.TO_JAVA_CONVERT);
            unbox(to);
        }
    }

    private void matchToContainer(int position) {
        Lookup lookup = Lookup.of(target, position);
        if (lookup != null) {
            code.visitVarInsn(ALOAD, target.isStatic() ? 1 : 0);
            code.visitFieldInsn(GETSTATIC, nameOf(Lookup.class), lookup.name(), Lookup.class.descriptorString());
            RuntimeCalls.emit(code, SupportMethod.HELD_VALUES_AS_HELD);
            unbox(target.parameters().get(position));
        }
    }

    private void invoke() {
        String owner = nameOf(target.owner());
        boolean isInterface = target.owner().isInterface();
        switch (target.form()) {
            case CONSTRUCTOR ->
                code.visitMethodInsn(INVOKESPECIAL, owner, "<init>", descriptorGiving(void.class), false);
            case METHOD ->
                code.visitMethodInsn(
                        target.isStatic() ? INVOKESTATIC : isInterface ? INVOKEINTERFACE : INVOKEVIRTUAL,
                        owner,
                        target.name(),
                        descriptorGiving(target.result()),
                        isInterface);
            case READ ->
                code.visitFieldInsn(
                        target.isStatic() ? GETSTATIC : GETFIELD,
                        owner,
                        target.name(),
                        target.result().descriptorString());
            case WRITE ->
                code.visitFieldInsn(
                        target.isStatic() ? PUTSTATIC : PUTFIELD,
                        owner,
                        target.name(),
                        target.parameters().get(0).descriptorString());
        }
    }

    private void convertResult() {
        Class<?> result = target.result();
        if (result == void.class) {
            code.visitInsn(ACONST_NULL);
        } else if (result == int.class || result == short.class || result == byte.class) {
            code.visitInsn(I2L);
        } else if (result == float.class) {
            RuntimeCalls.emit(code, SupportMethod.FROM_JAVA_WIDEN);
        } else if (result == char.class) {
            code.visitMethodInsn(INVOKESTATIC, RuntimeNames.STRING, "valueOf", "(C)Ljava/lang/String;", false);
        } else if (!result.isPrimitive() && !FromJava.staysJava(result) && target.form() != Target.Form.CONSTRUCTOR) {
            RuntimeCalls.emit(code, SupportMethod.FROM_JAVA_CONVERT);
        }
    }

    private void unbox(Class<?> type) {
        if (type != Object.class) {
            code.visitTypeInsn(CHECKCAST, nameOf(boxOf(type)));
        }
        if (type.isPrimitive()) {
            code.visitMethodInsn(
                    INVOKEVIRTUAL,
                    nameOf(boxOf(type)),
                    type.getName() + "Value",
                    "()" + type.descriptorString(),
                    false);
        }
    }

    private String descriptorGiving(Class<?> result) {
        return MethodType.methodType(result, target.parameters()).toMethodDescriptorString();
    }

    private static Class<?> boxOf(Class<?> type) {
        return MethodType.methodType(type).wrap().returnType();
    }

    private static String nameOf(Class<?> type) {
        return org.objectweb.asm.Type.getInternalName(type);
    }
}
