package basil.codegen.jar;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** What a class declares, and what the code of each of its methods refers to. */
final class ClassOutline extends ClassVisitor {
    /** A method's signature is its name and descriptor. A null one stands for a use of the class itself. */
    record Reference(String owner, @Nullable String signature) {}

    /** {@code isVirtual} is false for a method that is reached only through its own class or a subclass. */
    record Method(String signature, boolean isVirtual, List<Reference> references) {}

    private final String name;
    private final List<String> supertypes = new ArrayList<>();
    private final Map<String, Method> methods = new LinkedHashMap<>();

    ClassOutline(byte[] bytes) {
        super(Opcodes.ASM9);
        ClassReader reader = new ClassReader(bytes);
        name = reader.getClassName();
        supertypes.add(reader.getSuperName());
        supertypes.addAll(List.of(reader.getInterfaces()));
        reader.accept(this, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
    }

    String name() {
        return name;
    }

    /** The superclass, and then the interfaces. */
    List<String> supertypes() {
        return supertypes;
    }

    /** By signature. */
    Map<String, Method> methods() {
        return methods;
    }

    @Override
    public MethodVisitor visitMethod(int access, String method, String descriptor, String generic, String[] thrown) {
        boolean isVirtual = (access & Opcodes.ACC_STATIC) == 0 && !method.equals("<init>");
        String signature = method.concat(descriptor);
        List<Reference> references = new ArrayList<>();
        methods.put(signature, new Method(signature, isVirtual, references));
        return new Collector(references);
    }

    /** A cast, a test or a handler runs no code of the class that it names, so it is no reference. */
    private static final class Collector extends MethodVisitor {
        private final List<Reference> references;

        Collector(List<Reference> references) {
            super(Opcodes.ASM9);
            this.references = references;
        }

        @Override
        public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean isInterface) {
            references.add(new Reference(owner, name.concat(descriptor)));
        }

        @Override
        public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
            if (opcode == Opcodes.GETSTATIC || opcode == Opcodes.PUTSTATIC) {
                references.add(new Reference(owner, null));
            }
        }

        @Override
        public void visitTypeInsn(int opcode, String type) {
            if (opcode == Opcodes.NEW) {
                references.add(new Reference(type, null));
            }
        }

        @Override
        public void visitInvokeDynamicInsn(String name, String descriptor, Handle bootstrap, Object... arguments) {
            // A lambda is an instance of the interface that the call gives, and has its default methods.
            visitLdcInsn(Type.getReturnType(descriptor));
            visitLdcInsn(bootstrap);
            for (Object argument : arguments) {
                visitLdcInsn(argument);
            }
        }

        @Override
        public void visitLdcInsn(Object constant) {
            if (constant instanceof Handle handle) {
                references.add(new Reference(handle.getOwner(), handle.getName().concat(handle.getDesc())));
            } else if (constant instanceof Type type && type.getSort() == Type.OBJECT) {
                references.add(new Reference(type.getInternalName(), null));
            }
        }
    }
}
