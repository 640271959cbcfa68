package basil.frontend.optimize.text;

import basil.frontend.ir.Block;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.Invocations;
import basil.frontend.ir.Primitive;
import basil.frontend.ir.Program;
import basil.frontend.ir.Rewriter;
import basil.frontend.ir.Stmt;
import basil.frontend.ir.Terminator;
import basil.frontend.ir.Type.Basic;
import basil.frontend.optimize.Trees;
import basil.runtime.catalogue.Meaning;
import basil.runtime.catalogue.SupportMethod;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Prints and joins numbers without first making a String of each, and prints a line without first joining it. */
public final class TextPieces extends Rewriter {
    private boolean mayRepeat;

    private TextPieces() {}

    public static void run(Program program) {
        for (Function function : program.functions()) {
            run(function);
        }
    }

    private static void run(Function function) {
        TextPieces pass = new TextPieces();
        BitSet repeating = Trees.repeatingBlocks(function);
        for (Block block : function.blocks()) {
            pass.mayRepeat = repeating.get(block.index());
            pass.rewrite(block);
            if (pass.mayRepeat && block.terminator() instanceof Terminator.Return exit) {
                block.setTerminator(exit.with(new Joins(block.statements()).arrange(exit.operand())));
            }
        }
    }

    @Override
    public void rewrite(Stmt statement, List<Stmt> out) {
        if (!mayRepeat || Trees.meaningOf(statement.value()) != Meaning.PRINT) {
            Expr value = rewrite(statement.value());
            out.add(statement.with(mayRepeat ? new Joins(out).arrange(value) : value));
            return;
        }
        Expr text = statement.value().operands().get(0);
        List<Expr> pieces = new ArrayList<>();
        for (Expr part : text.is(Primitive.CONCAT) ? text.operands() : List.of(text)) {
            pieces.add(rewrite(
                    Trees.isTextOf(Basic.INT, part) || Trees.isTextOf(Basic.FLOAT, part)
                            ? part.operands().get(0)
                            : part));
        }
        for (Expr piece : Trees.evaluatedFirst(pieces, out, statement.span())) {
            out.add(Invocations.statement(SupportMethod.PRINTING_PRINT, statement.span(), piece));
        }
    }

    @Override
    public Expr rewrite(Expr expr) {
        if (!(expr instanceof Expr.Apply concat && concat.is(Primitive.CONCAT))) {
            return rewriteOperands(expr);
        }
        List<Expr> parts = new ArrayList<>();
        for (Expr part : concat.operands()) {
            Expr number = Trees.isTextOf(Basic.INT, part) ? part.operands().get(0) : part;
            boolean isWidened =
                    number.is(Primitive.CONVERT) && number.operands().get(0).type() == Basic.SMALL;
            parts.add(rewrite(isWidened ? number.operands().get(0) : number));
        }
        return concat.with(parts);
    }
}
