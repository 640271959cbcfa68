package basil.codegen.emit;

import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;

import basil.runtime.catalogue.Signature;
import basil.runtime.catalogue.SupportMethod;
import org.objectweb.asm.MethodVisitor;

/** The instruction that calls a method of the runtime, whose arguments are on the stack. */
final class RuntimeCalls {
    private RuntimeCalls() {}

    /** The method must have no overloads. */
    static void emit(MethodVisitor code, SupportMethod method) {
        if (method.overloads().size() != 1) {
            throw new IllegalArgumentException(method.qualifiedName() + " is overloaded");
        }
        emit(code, method.overloads().get(0));
    }

    static void emit(MethodVisitor code, Signature signature) {
        int opcode = signature.has(Signature.Trait.VIRTUAL) ? INVOKEVIRTUAL : INVOKESTATIC;
        code.visitMethodInsn(opcode, signature.owner(), signature.method(), signature.descriptor(), false);
    }
}
