package basil.codegen.emit;

import basil.frontend.ir.Block;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.Stmt;
import basil.frontend.source.Span;
import basil.runtime.program.MethodNames;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.objectweb.asm.MethodVisitor;

/** Writes one method's line numbers. See {@link MethodNames} for lines past 65,535. */
final class LineNumbers {
    private final MethodVisitor code;
    private final boolean isTraced;
    private final List<Integer> listed;
    private final SourceHolder sources;
    private int current;

    LineNumbers(MethodVisitor code, Function function, List<Integer> listed, SourceHolder sources) {
        this.sources = sources;
        this.code = code;
        this.isTraced = function.isTraced();
        this.listed = listed;
    }

    /** The lines that a function's name must list, in order; none if they all fit a class file. */
    static List<Integer> toList(Function function) {
        if (!function.isTraced() || function.owner().source().lineCount() <= MethodNames.LAST_PLAIN_LINE) {
            return List.of();
        }
        TreeSet<Integer> lines = new TreeSet<>();
        for (Block block : function.blocks()) {
            for (Stmt statement : block.statements()) {
                lines.add(statement.span().line());
            }
            lines.add(block.terminator().span().line());
            for (Expr root : block.expressions()) {
                addLines(root, lines);
            }
        }
        return lines.last() > MethodNames.LAST_PLAIN_LINE ? new ArrayList<>(lines) : List.of();
    }

    /** Attributes the next instructions to the line where a span starts. */
    void mark(Span span) {
        int line = isTraced ? span.line() : 0;
        if (line != current) {
            org.objectweb.asm.Label here = new org.objectweb.asm.Label();
            code.visitLabel(here);
            code.visitLineNumber(listed.isEmpty() ? line : Collections.binarySearch(listed, line) + 1, here);
            current = line;
            sources.add(span);
        }
    }

    private static void addLines(Expr expr, Set<Integer> lines) {
        if (expr instanceof Expr.Apply apply) {
            lines.add(apply.span().line());
            for (Expr operand : apply.operands()) {
                addLines(operand, lines);
            }
        }
    }
}
