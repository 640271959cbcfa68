package basil.frontend.ir;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Statements that run in sequence, and the jump that ends them. Blocks are compared by identity. */
public final class Block {
    /** Where control goes when a block raises: {@code error} receives the error and {@code target} runs. */
    public record Handler(Variable error, Block target) {}

    private List<Stmt> statements = new ArrayList<>();
    private @Nullable Terminator terminator;
    private @Nullable Handler handler;
    private int index = -1;

    public List<Stmt> statements() {
        return statements;
    }

    public void setStatements(List<Stmt> statements) {
        this.statements = statements;
    }

    public Terminator terminator() {
        return Objects.requireNonNull(terminator);
    }

    public void setTerminator(Terminator terminator) {
        this.terminator = terminator;
    }

    public @Nullable Handler handler() {
        return handler;
    }

    public @Nullable Block handlerTarget() {
        return handler == null ? null : handler.target();
    }

    public void setHandler(@Nullable Handler handler) {
        this.handler = handler;
    }

    /** The position in its function's layout; negative if the block is unreachable. */
    public int index() {
        return index;
    }

    void setIndex(int index) {
        this.index = index;
    }

    /** A block that does the same, and is not yet in any layout. */
    public Block copy() {
        Block copy = new Block();
        copy.statements.addAll(statements);
        copy.terminator = terminator;
        copy.handler = handler;
        return copy;
    }

    public List<Block> successorsAndHandler() {
        List<Block> successors = terminator().successors();
        if (handler == null) {
            return successors;
        }
        List<Block> all = new ArrayList<>(successors);
        all.add(handler.target());
        return all;
    }

    /** Every expression at the root of a tree, in order of evaluation. */
    public List<Expr> expressions() {
        List<Expr> roots = new ArrayList<>(statements.size() + 1);
        for (Stmt statement : statements) {
            roots.add(statement.value());
        }
        Expr last = terminator().operand();
        if (last != null) {
            roots.add(last);
        }
        return roots;
    }

    /** Adds the locals that this block reads and writes to two sets. */
    public void collectLocals(Set<Variable> read, Set<Variable> written) {
        for (Stmt statement : statements) {
            statement.value().collectLocals(read);
            if (statement instanceof Stmt.Assign assign && !assign.target().isField()) {
                written.add(assign.target());
            }
        }
        Expr last = terminator().operand();
        if (last != null) {
            last.collectLocals(read);
        }
        if (handler != null) {
            written.add(handler.error());
        }
    }
}
