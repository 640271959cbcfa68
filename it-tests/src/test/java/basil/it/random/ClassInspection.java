package basil.it.random;

import basil.codegen.load.ClassSet;
import basil.codegen.load.LoadedProgram;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Collectors;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.util.CheckClassAdapter;

/** Checks emitted classes, those that a run never loads included. */
final class ClassInspection {
    /** HotSpot never compiles a method with more bytes of code than this. */
    private static final int JIT_LIMIT = 8000;

    private ClassInspection() {}

    static void verify(ClassSet classes) {
        ClassLoader loader = new LoadedProgram(classes);
        classes.classes().forEach((name, bytes) -> {
            StringWriter report = new StringWriter();
            CheckClassAdapter.verify(new ClassReader(bytes), loader, false, new PrintWriter(report));
            if (!report.toString().isEmpty()) {
                String start = report.toString().lines().limit(3).collect(Collectors.joining("\n"));
                throw new Defect(Defect.Kind.INVALID_CLASS, name + ": " + start);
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
