package basil.codegen.emit;

import basil.codegen.load.ClassSet;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.util.TraceClassVisitor;

/** Class files as text. */
public final class Disassembler {
    private Disassembler() {}

    public static String disassemble(ClassSet classes) {
        StringWriter text = new StringWriter();
        for (byte[] bytes : classes.classes().values()) {
            new ClassReader(bytes).accept(new TraceClassVisitor(new PrintWriter(text)), ClassReader.SKIP_FRAMES);
        }
        return text.toString();
    }
}
