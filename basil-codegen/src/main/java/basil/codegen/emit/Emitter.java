package basil.codegen.emit;

import static org.objectweb.asm.Opcodes.ACC_ABSTRACT;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.V17;

import basil.codegen.load.ClassSet;
import basil.frontend.ir.Function;
import basil.frontend.ir.Program;
import basil.frontend.ir.Shape;
import basil.frontend.ir.Variable;
import basil.runtime.catalogue.SupportMethod;
import basil.runtime.program.SourceLines;
import java.util.LinkedHashMap;
import java.util.Map;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;

/** Writes the classes of a program. */
public final class Emitter {
    private static final String TABLE_FIELD = "member-table";
    private static final String TABLE_TYPE = "L" + RuntimeNames.MEMBER_TABLE + ";";
    private static final String TAKES_CONTEXT = "(" + RuntimeNames.CONTEXT_TYPE + ")V";

    private final Linkage linkage;
    private final Linkage.ClassPlan plan;
    private final ClassWriter writer = new FrameComputingWriter();

    private Emitter(Linkage linkage, Linkage.ClassPlan plan) {
        this.linkage = linkage;
        this.plan = plan;
    }

    public static ClassSet emit(Program program) {
        Linkage linkage = new Linkage(program);
        Map<String, byte[]> classes = new LinkedHashMap<>();
        for (Linkage.ClassPlan plan : linkage.plans()) {
            classes.put(plan.name().replace('/', '.'), new Emitter(linkage, plan).write());
        }
        for (JavaLinks links : linkage.javaLinks()) {
            classes.put(links.name().replace('/', '.'), links.finish());
        }
        classes.put(SourceLines.HOLDER, linkage.sources().finish());
        return new ClassSet(linkage.classOf(program.entry()).replace('/', '.'), classes);
    }

    static String constructorOf(Shape shape) {
        return shape.takesContext() ? TAKES_CONTEXT : "()V";
    }

    private byte[] write() {
        Shape shape = plan.shape();
        int access = ACC_PUBLIC | ACC_SUPER | (plan.use() == Linkage.Use.FIELDS ? ACC_ABSTRACT : ACC_FINAL);
        writer.visit(V17, access, plan.name(), null, plan.superName(), null);
        writer.visitSource(plan.sourceName(), null);
        for (Variable field : plan.fields()) {
            writer.visitField(
                            0, linkage.field(field).name(), linkage.field(field).descriptor(), null, null)
                    .visitEnd();
        }
        if (plan.use() != Linkage.Use.FUNCTIONS) {
            constructor(shape);
        }
        if (plan.use() == Linkage.Use.MAIN && shape.role() == Shape.Role.PROGRAM) {
            main();
        }
        if (plan.use() == Linkage.Use.MAIN && hasVisibleMembers(shape)) {
            memberTable(shape.members().encode());
        }
        for (Function function : plan.functions()) {
            Linkage.Member method = linkage.method(function);
            int modifiers = function.role() == Function.Role.OVERRIDE
                    ? ACC_PUBLIC
                    : linkage.isStatic(function) ? ACC_STATIC : 0;
            new MethodEmitter(
                            linkage,
                            function,
                            writer.visitMethod(modifiers, method.name(), method.descriptor(), null, null))
                    .emit();
        }
        writer.visitEnd();
        return writer.toByteArray();
    }

    /** A program's own members are looked up only through its function values. */
    private static boolean hasVisibleMembers(Shape shape) {
        return switch (shape.role()) {
            case PROGRAM -> shape.hasFunctionValues();
            case CLASS, RECORD, CLOSURE -> true;
            case DICTIONARY, PARTIAL_DICTIONARY, FRAME -> false;
        };
    }

    private void constructor(Shape shape) {
        MethodVisitor code = begin(ACC_PUBLIC, "<init>", constructorOf(shape));
        code.visitVarInsn(ALOAD, 0);
        if (shape.takesContext()) {
            code.visitVarInsn(ALOAD, 1);
        }
        code.visitMethodInsn(INVOKESPECIAL, plan.superName(), "<init>", constructorOf(shape), false);
        end(code, RETURN);
    }

    private void main() {
        MethodVisitor code = begin(ACC_PUBLIC | ACC_STATIC, "main", "([Ljava/lang/String;)V");
        code.visitTypeInsn(NEW, RuntimeNames.JAR_MAIN);
        code.visitInsn(DUP);
        code.visitVarInsn(ALOAD, 0);
        code.visitMethodInsn(INVOKESPECIAL, RuntimeNames.JAR_MAIN, "<init>", "([Ljava/lang/String;)V", false);
        code.visitVarInsn(ASTORE, 1);
        code.visitVarInsn(ALOAD, 1);
        code.visitTypeInsn(NEW, plan.name());
        code.visitInsn(DUP);
        code.visitVarInsn(ALOAD, 1);
        RuntimeCalls.emit(code, SupportMethod.JAR_MAIN_CONTEXT);
        code.visitMethodInsn(INVOKESPECIAL, plan.name(), "<init>", TAKES_CONTEXT, false);
        RuntimeCalls.emit(code, SupportMethod.JAR_MAIN_LAUNCH);
        end(code, RETURN);
    }

    private void memberTable(String encoded) {
        writer.visitField(ACC_PRIVATE | ACC_STATIC | ACC_FINAL, TABLE_FIELD, TABLE_TYPE, null, null)
                .visitEnd();
        MethodVisitor initializer = begin(ACC_STATIC, "<clinit>", "()V");
        Constants.pushString(initializer, encoded);
        RuntimeCalls.emit(initializer, SupportMethod.MEMBER_TABLE_DECODE);
        initializer.visitFieldInsn(PUTSTATIC, plan.name(), TABLE_FIELD, TABLE_TYPE);
        end(initializer, RETURN);
        MethodVisitor getter = begin(ACC_PUBLIC, "members", "()" + TABLE_TYPE);
        getter.visitFieldInsn(GETSTATIC, plan.name(), TABLE_FIELD, TABLE_TYPE);
        end(getter, ARETURN);
    }

    private MethodVisitor begin(int access, String name, String descriptor) {
        MethodVisitor code = writer.visitMethod(access, name, descriptor, null, null);
        code.visitCode();
        return code;
    }

    private static void end(MethodVisitor code, int returnOpcode) {
        code.visitInsn(returnOpcode);
        code.visitMaxs(0, 0);
        code.visitEnd();
    }

    /** Different classes meet only in a value of type Any, or in the variable of a caught error. */
    private static final class FrameComputingWriter extends ClassWriter {
        FrameComputingWriter() {
            super(COMPUTE_FRAMES);
            // The default limits are for untrusted classes; a legal method with many TRY blocks exceeds them.
            setComputeLimits(Integer.MAX_VALUE, Long.MAX_VALUE);
        }

        @Override
        protected String getCommonSuperClass(String a, String b) {
            return MethodEmitter.isCaught(a) && MethodEmitter.isCaught(b) ? "java/lang/Throwable" : RuntimeNames.OBJECT;
        }
    }
}
