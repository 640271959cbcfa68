package basil.codegen.emit;

import basil.frontend.ir.Block;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.Stmt;
import basil.frontend.source.Source;
import basil.frontend.source.Span;
import basil.runtime.program.MethodNames;
import basil.runtime.program.MethodNames.Line;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.objectweb.asm.MethodVisitor;

/** Writes one method's line numbers. See {@link MethodNames} for lines past 65,535 and those of another file. */
final class LineNumbers {
    private final MethodVisitor code;
    private final boolean isTraced;
    private final List<Line> listed;
    private final SourceHolder sources;
    private int current;

    LineNumbers(MethodVisitor code, Function function, List<Line> listed, SourceHolder sources) {
        this.sources = sources;
        this.code = code;
        this.isTraced = function.isTraced();
        this.listed = listed;
    }

    /** The lines that a function's name must list, in order; none if they all fit a class file. */
    static List<Line> toList(Function function) {
        Source home = function.span().source();
        if (!function.isTraced()
                || (!function.owner().includesFiles() && home.lineCount() <= MethodNames.LAST_PLAIN_LINE)) {
            return List.of();
        }
        Map<Source, BitSet> bySource = new HashMap<>();
        add(function.span(), bySource);
        for (Block block : function.blocks()) {
            for (Stmt statement : block.statements()) {
                add(statement.span(), bySource);
            }
            add(block.terminator().span(), bySource);
            for (Expr root : block.expressions()) {
                addLines(root, bySource);
            }
        }
        TreeSet<Line> lines = new TreeSet<>();
        for (Map.Entry<Source, BitSet> file : bySource.entrySet()) {
            BitSet numbers = file.getValue();
            if (bySource.size() == 1 && numbers.length() - 1 <= MethodNames.LAST_PLAIN_LINE) {
                return List.of();
            }
            for (int number = numbers.nextSetBit(0); number >= 0; number = numbers.nextSetBit(number + 1)) {
                lines.add(new Line(file.getKey().runtimeName(), number));
            }
        }
        return new ArrayList<>(lines);
    }

    /** Attributes the next instructions to the line where a span starts. */
    void mark(Span span) {
        int line = !isTraced ? 0 : listed.isEmpty() ? span.line() : Collections.binarySearch(listed, lineOf(span)) + 1;
        if (line != current) {
            org.objectweb.asm.Label here = new org.objectweb.asm.Label();
            code.visitLabel(here);
            code.visitLineNumber(line, here);
            current = line;
            sources.add(span);
        }
    }

    private static Line lineOf(Span span) {
        return new Line(span.source().runtimeName(), span.line());
    }

    private static void add(Span span, Map<Source, BitSet> lines) {
        BitSet numbers = lines.get(span.source());
        if (numbers == null) {
            numbers = new BitSet();
            lines.put(span.source(), numbers);
        }
        numbers.set(span.line());
    }

    private static void addLines(Expr expr, Map<Source, BitSet> lines) {
        if (expr instanceof Expr.Apply apply) {
            add(apply.span(), lines);
            for (Expr operand : apply.operands()) {
                addLines(operand, lines);
            }
        }
    }
}
