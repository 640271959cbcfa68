package basil.codegen.emit;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.V17;

import basil.frontend.ir.Expr;
import basil.frontend.ir.Operator;
import basil.frontend.ir.Type;
import basil.frontend.ir.TypedOperator.JavaCall;
import basil.frontend.ir.TypedOperator.JavaSite;
import basil.frontend.ir.TypedOperator.Prepared;
import basil.runtime.interop.JavaClass;
import basil.runtime.interop.MemberSite;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;

/**
 * A class that holds a program's member sites, its imported classes, its literal patterns, and a small method for each direct
 * call to Java. The JIT inlines those, and the program's own code needs to name no Java class and to catch no checked exception.
 */
final class JavaLinks {

    /** Keeps the constants and the initialiser well within their limits. */
    private static final int MOST_LINKS = 500;

    private static final String SITE = org.objectweb.asm.Type.getInternalName(MemberSite.class);
    private static final String CLASS = org.objectweb.asm.Type.getInternalName(JavaClass.class);
    private static final String LOOKUP = "Ljava/lang/invoke/MethodHandles$Lookup;";

    private final String name;
    private final Linkage linkage;
    private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    private final MethodVisitor initializer;
    private int count;

    JavaLinks(String name, Linkage linkage) {
        this.name = name;
        this.linkage = linkage;
        writer.visit(V17, ACC_FINAL | ACC_SUPER, name, null, RuntimeNames.OBJECT, null);
        initializer = writer.visitMethod(ACC_STATIC, "<clinit>", "()V", null, null);
        initializer.visitCode();
    }

    String name() {
        return name;
    }

    boolean isFull() {
        return count >= MOST_LINKS;
    }

    /** Writes to {@code code} the instruction for an operation whose operands are on the stack. */
    void link(Expr.Apply apply, MethodVisitor code) {
        if (apply.operator() instanceof JavaCall call) {
            StringBuilder descriptor = new StringBuilder("(");
            List<Type> operands = new ArrayList<>();
            for (Expr operand : apply.operands()) {
                operands.add(operand.type());
                descriptor.append(linkage.descriptorOf(operand.type()));
            }
            descriptor.append(')').append(linkage.descriptorOf(apply.type()));
            String method = call.target().name() + "#" + count++;
            MethodVisitor body = writer.visitMethod(ACC_STATIC, method, descriptor.toString(), null, null);
            body.visitCode();
            if (call.siteName() != null) {
                pushSite(call.siteName(), body);
            }
            new JavaCallEmitter(body, linkage, call.target()).emit(operands, call.siteName() != null, apply.type());
            code.visitMethodInsn(INVOKESTATIC, name, method, descriptor.toString(), false);
        } else if (apply.operator() instanceof Prepared literal) {
            begin(literal.notation().className());
            Constants.pushString(initializer, literal.text());
            storeAndPush(literal.notation().className(), "(Ljava/lang/String;)V", code);
        } else if (apply.operator() instanceof JavaSite site) {
            pushSite(site.name(), code);
        } else if (apply.operator() instanceof Operator.JavaClassValue imported) {
            begin(CLASS);
            initializer.visitLdcInsn(org.objectweb.asm.Type.getType(imported.type()));
            storeAndPush(CLASS, "(Ljava/lang/Class;)V", code);
        } else {
            throw new IllegalArgumentException("not an operation on Java, at " + apply.span());
        }
    }

    byte[] finish() {
        initializer.visitInsn(RETURN);
        initializer.visitMaxs(0, 0);
        initializer.visitEnd();
        writer.visitEnd();
        return writer.toByteArray();
    }

    private void pushSite(String member, MethodVisitor code) {
        begin(SITE);
        initializer.visitMethodInsn(INVOKESTATIC, "java/lang/invoke/MethodHandles", "lookup", "()" + LOOKUP, false);
        initializer.visitLdcInsn(member);
        storeAndPush(SITE, "(" + LOOKUP + "Ljava/lang/String;)V", code);
    }

    private void begin(String type) {
        initializer.visitTypeInsn(NEW, type);
        initializer.visitInsn(DUP);
    }

    private void storeAndPush(String type, String constructor, MethodVisitor code) {
        String field = "link#" + count++;
        String descriptor = "L" + type + ";";
        writer.visitField(ACC_STATIC | ACC_FINAL, field, descriptor, null, null).visitEnd();
        initializer.visitMethodInsn(INVOKESPECIAL, type, "<init>", constructor, false);
        initializer.visitFieldInsn(PUTSTATIC, name, field, descriptor);
        code.visitFieldInsn(GETSTATIC, name, field, descriptor);
    }
}
