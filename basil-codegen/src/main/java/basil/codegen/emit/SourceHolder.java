package basil.codegen.emit;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.V17;

import basil.frontend.source.DiagnosticFormatter;
import basil.frontend.source.Source;
import basil.frontend.source.Span;
import basil.runtime.program.SourceLines;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;

/** Writes the class from which {@link SourceLines} quotes a line. It holds only the lines that have code. */
final class SourceHolder {
    private static final int LONGEST_LINE = 160;

    /** By position in the file. Sources are compared by identity. */
    private final Map<Source, BitSet> lines = new LinkedHashMap<>();

    /** Notes that code is attributed to the line where a span starts. */
    void add(Span span) {
        BitSet known = lines.get(span.source());
        if (known == null) {
            known = new BitSet();
            lines.put(span.source(), known);
        }
        known.set(span.source().lineOf(span.start()));
    }

    byte[] finish() {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        writer.visit(
                V17,
                ACC_PUBLIC | ACC_SUPER | ACC_FINAL,
                SourceLines.HOLDER.replace('.', '/'),
                null,
                RuntimeNames.OBJECT,
                null);
        MethodVisitor code =
                writer.visitMethod(ACC_PUBLIC | ACC_STATIC, SourceLines.METHOD, "()Ljava/lang/String;", null, null);
        code.visitCode();
        Constants.pushString(code, text());
        code.visitInsn(ARETURN);
        code.visitMaxs(0, 0);
        code.visitEnd();
        writer.visitEnd();
        return writer.toByteArray();
    }

    /** The prompt's entries all have one name, so a frame cannot tell them apart. Such sources are left out. */
    private String text() {
        Map<String, Boolean> isUnique = new HashMap<>();
        for (Source source : lines.keySet()) {
            isUnique.put(source.runtimeName(), !isUnique.containsKey(source.runtimeName()));
        }
        StringBuilder text = new StringBuilder();
        for (Map.Entry<Source, BitSet> file : lines.entrySet()) {
            if (isUnique.getOrDefault(file.getKey().runtimeName(), false)) {
                append(text, file.getKey(), file.getValue());
            }
        }
        return text.toString();
    }

    private static void append(StringBuilder text, Source source, BitSet used) {
        text.append(SourceLines.FILE).append(source.runtimeName()).append('\n');
        for (int line = used.nextSetBit(0); line >= 0; line = used.nextSetBit(line + 1)) {
            Span whole = new Span(source, source.lineStart(line), source.lineEnd(line));
            String code = whole.text().strip();
            if (code.codePointCount(0, code.length()) > LONGEST_LINE) {
                code = code.substring(0, code.offsetByCodePoints(0, LONGEST_LINE)) + "...";
            }
            text.append(whole.line())
                    .append(' ')
                    .append(DiagnosticFormatter.visible(code))
                    .append('\n');
        }
    }
}
