package basil.frontend.optimize.text;

import basil.frontend.ir.Block;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.Invocations;
import basil.frontend.ir.Operator;
import basil.frontend.ir.Program;
import basil.frontend.ir.Shape;
import basil.frontend.ir.Stmt;
import basil.frontend.ir.Terminator;
import basil.frontend.ir.Type;
import basil.frontend.ir.Variable;
import basil.frontend.source.Span;
import basil.runtime.catalogue.SupportMethod;
import java.util.ArrayList;
import java.util.List;

/**
 * Keeps the buffer of a function's local in a field from one call to the next, so that it need not grow anew each time. Only
 * the program's own functions do, and only where Java cannot call them from several threads.
 */
final class SpareBuffers {
    private final Program program;
    private final Type type;
    private final List<Variable> spares = new ArrayList<>();

    /** The locals of the current function that have borrowed one. */
    private final List<Variable> borrowers = new ArrayList<>();

    SpareBuffers(Program program, Type type) {
        this.program = program;
        this.type = type;
    }

    /** What a variable starts with when its function is entered. */
    Expr bufferFor(Variable variable, Function function) {
        Span span = function.span();
        if (function.role() != Function.Role.DECLARED
                || function.owner().role() != Shape.Role.PROGRAM
                || program.usesJava()) {
            return newBuffer(span);
        }
        Variable spare = Variable.temporary(span, type);
        function.owner().addField(spare);
        spares.add(spare);
        borrowers.add(variable);
        return Invocations.of(SupportMethod.TEXT_BUFFER_BORROW, type, span, new Expr.Load(spare));
    }

    /** Ends each call by giving back what it has borrowed, once its result is known. */
    void giveBack(Function function) {
        for (Block block : borrowers.isEmpty() ? List.<Block>of() : function.blocks()) {
            if (block.terminator() instanceof Terminator.Return exit) {
                if (!exit.operand().isLeaf()) {
                    Variable result =
                            Variable.temporary(exit.span(), exit.operand().type());
                    block.statements().add(new Stmt.Assign(result, exit.operand(), exit.span()));
                    block.setTerminator(exit.with(new Expr.Load(result)));
                }
                for (Variable borrower : borrowers) {
                    block.statements()
                            .add(Invocations.statement(
                                    SupportMethod.TEXT_BUFFER_GIVE_BACK, exit.span(), new Expr.Load(borrower)));
                }
            }
        }
        borrowers.clear();
    }

    /** Makes the program begin by creating the buffers. */
    void start() {
        List<Stmt> prologue = new ArrayList<>();
        Function topLevel = Program.topLevelOf(program.entry());
        for (Variable spare : spares) {
            prologue.add(new Stmt.Assign(spare, newBuffer(topLevel.span()), topLevel.span()));
        }
        topLevel.blocks().get(0).statements().addAll(0, prologue);
    }

    private Expr newBuffer(Span span) {
        return Expr.typed(new Operator.New(type), type, span);
    }
}
