package basil.it.random;

import basil.codegen.load.ClassSet;
import basil.codegen.load.LoadedProgram;
import java.util.stream.Collectors;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.util.CheckClassAdapter;

/** Checks emitted classes, those that a run never loads included. */
final class ClassInspection {
    /** HotSpot never compiles a method with more bytes of code than this. */
    private static final int JIT_LIMIT = 8000;

    private ClassInspection() {}

    /** Given a writer that computes nothing, ASM checks the class's own frames in one pass. The JVM checks the types. */
    static void verify(ClassSet classes) {
        ClassLoader loader = new LoadedProgram(classes);
        classes.classes().forEach((name, bytes) -> {
            try {
                new ClassReader(bytes).accept(new CheckClassAdapter(new ClassWriter(0), true), 0);
                Class.forName(name, true, loader);
            } catch (RuntimeException | ClassNotFoundException | LinkageError fault) {
                String start = fault.toString().lines().limit(6).collect(Collectors.joining("\n"));
                throw new Defect(Defect.Kind.INVALID_CLASS, name + ": " + start, fault);
            }
        });
    }

    static void checkMethodSizes(ClassSet classes) {
        for (byte[] bytes : classes.classes().values()) {
            ClassReader reader = new ClassReader(bytes);
            int interfaces = reader.header + 6;
            int fields = interfaces + 2 + 2 * reader.readUnsignedShort(interfaces);
            int methods = checkMembers(reader, fields);
            checkMembers(reader, methods);
        }
    }

    /** Walks a table of fields or methods, since no visitor is told a method's length. Gives the table's end. */
    private static int checkMembers(ClassReader reader, int table) {
        char[] buffer = new char[reader.getMaxStringLength()];
        int at = table + 2;
        for (int members = reader.readUnsignedShort(table); members > 0; members--) {
            String name = reader.readUTF8(at + 2, buffer);
            int attributes = reader.readUnsignedShort(at + 6);
            at += 8;
            for (; attributes > 0; attributes--) {
                int length = reader.readUTF8(at, buffer).equals("Code") ? reader.readInt(at + 10) : 0;
                if (length > JIT_LIMIT) {
                    throw new Defect(
                            Defect.Kind.LARGE_METHOD, reader.getClassName() + "." + name + " has " + length + " bytes");
                }
                at += 6 + reader.readInt(at + 2);
            }
        }
        return at;
    }
}
