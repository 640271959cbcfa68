package basil.frontend.bind;

import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.GenericOperator.Coerce;
import basil.frontend.ir.GenericOperator.FunctionReference;
import basil.frontend.ir.Program;
import basil.frontend.ir.Rewriter;
import basil.frontend.ir.Shape;
import basil.frontend.ir.Stmt;
import basil.frontend.ir.Type;
import basil.frontend.ir.Variable;
import basil.frontend.source.Span;
import basil.runtime.catalogue.SupportMethod;
import basil.runtime.program.Cell;
import basil.runtime.value.FloatArray;
import basil.runtime.value.IntArray;
import basil.runtime.value.StringArray;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Ties the globals of an entry at the prompt, or of a script engine's text, to the cells that outlive it. Every
 * assignment also goes to the cell, so nothing is lost however the entry ends. A variable is read from its cell once: at
 * the prompt with the type that it has now, so that it stays as fast as in a program.
 *
 * <p>A function value, or an instance of a class, can run code of an earlier entry, which assigns the cells behind this one's back. Once there is
 * such a value, every read goes to the cell.
 */
public final class CellLinker {
    private static final Type CELL = new Type.Opaque(Cell.class.descriptorString());

    private final boolean isForHost;
    private boolean hasFunctionValues;

    /** A linker for all the entries of one prompt. */
    public CellLinker() {
        this(false, false);
    }

    private CellLinker(boolean isForHost, boolean hasFunctionValues) {
        this.isForHost = isForHost;
        this.hasFunctionValues = hasFunctionValues;
    }

    /** A linker for one text of a host, whose state may hold function values already. */
    public static CellLinker forHost(boolean hasFunctionValues) {
        return new CellLinker(true, hasFunctionValues);
    }

    /** Whether there are function values once the code linked so far has run. */
    public boolean hasFunctionValues() {
        return hasFunctionValues;
    }

    /** The code serves whatever the cells of the {@code known} variables will hold, since a host may change them at will. */
    public void link(HostSession.Text text, Set<String> known) {
        link(
                text.program(),
                text.globals(),
                (global, cell) -> known.contains(global.name()) ? anyValue(global, cell) : null);
    }

    /** {@code values} holds what the cells hold now. */
    public void link(Session.Entry entry, Map<String, @Nullable Object> values) {
        link(
                entry.program(),
                entry.globals(),
                (global, cell) -> values.containsKey(global.name())
                        ? Expr.call(getterFor(values.get(global.name())), global.span(), cell)
                        : null);
    }

    /** {@code loader} reads a variable's first value from its cell, or gives null if it has none there. */
    private void link(
            Program program, Collection<Variable> globals, BiFunction<Variable, Expr, @Nullable Expr> loader) {
        Shape shape = program.entry();
        hasFunctionValues |= program.shapes().stream().anyMatch(Shape::isNested)
                || shape.functions().stream()
                        .flatMap(function -> function.blocks().stream())
                        .flatMap(block -> block.expressions().stream())
                        .anyMatch(CellLinker::makesFunctionValue);
        Function topLevel = Program.topLevelOf(shape);
        Span span = topLevel.span();
        Map<Variable, Expr> cells = new HashMap<>();
        List<Stmt> prologue = new ArrayList<>();
        for (Variable global : globals) {
            Variable holder = Variable.temporary(span, CELL);
            shape.addField(holder);
            Expr cell = new Expr.Load(holder);
            cells.put(global, cell);
            prologue.add(
                    new Stmt.Assign(holder, Expr.call(SupportMethod.CELLS_NAMED, span, Expr.of(global.name())), span));
            Expr first = hasFunctionValues ? null : loader.apply(global, cell);
            if (first != null) {
                prologue.add(new Stmt.Assign(global, first, span));
            }
        }
        Accesses accesses = new Accesses(cells);
        shape.functions().forEach(accesses::rewrite);
        topLevel.blocks().get(0).statements().addAll(0, prologue);
    }

    /** What a host has put into a cell has not been through the variable's sigil yet. */
    private Expr anyValue(Variable global, Expr cell) {
        Expr start = Objects.requireNonNullElse(global.start(), Expr.Constant.NULL);
        Expr value = Expr.call(SupportMethod.CELL_GET_OR, global.span(), cell, start);
        return isForHost ? Expr.untyped(new Coerce(global.storage()), global.span(), value) : value;
    }

    private static boolean makesFunctionValue(Expr expr) {
        return (expr instanceof Expr.Apply apply && apply.operator() instanceof FunctionReference)
                || expr.operands().stream().anyMatch(CellLinker::makesFunctionValue);
    }

    private static SupportMethod getterFor(@Nullable Object value) {
        if (value instanceof Long) {
            return SupportMethod.CELL_GET_INT;
        } else if (value instanceof Double) {
            return SupportMethod.CELL_GET_FLOAT;
        } else if (value instanceof String) {
            return SupportMethod.CELL_GET_STRING;
        } else if (value instanceof IntArray) {
            return SupportMethod.CELL_GET_INT_ARRAY;
        } else if (value instanceof FloatArray) {
            return SupportMethod.CELL_GET_FLOAT_ARRAY;
        }
        return value instanceof StringArray ? SupportMethod.CELL_GET_STRING_ARRAY : SupportMethod.CELL_GET;
    }

    private final class Accesses extends Rewriter {
        private final Map<Variable, Expr> cells;

        Accesses(Map<Variable, Expr> cells) {
            this.cells = cells;
        }

        private Expr cellOf(Variable global) {
            return Objects.requireNonNull(cells.get(global));
        }

        @Override
        public Expr rewrite(Expr expr) {
            if (hasFunctionValues && expr instanceof Expr.Load load && cells.containsKey(load.variable())) {
                return anyValue(load.variable(), cellOf(load.variable()));
            }
            return rewriteOperands(expr);
        }

        @Override
        public void rewrite(Stmt statement, List<Stmt> out) {
            super.rewrite(statement, out);
            if (statement instanceof Stmt.Assign assign && cells.containsKey(assign.target())) {
                Expr value = new Expr.Load(assign.target());
                out.add(new Stmt.Evaluate(
                        Expr.call(SupportMethod.CELL_SET, assign.span(), cellOf(assign.target()), value),
                        assign.span()));
            }
        }
    }
}
