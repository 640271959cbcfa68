package basil.codegen.split;

import basil.frontend.ir.Block;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.Logic;
import basil.frontend.ir.Primitive;
import basil.frontend.ir.Relation;
import basil.frontend.ir.Stmt;
import basil.frontend.ir.Terminator;
import basil.frontend.ir.Type;
import basil.frontend.ir.Variable;
import basil.frontend.source.Span;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/** Rewrites a function so that no block is much larger than a given size, whatever its expressions and switches. */
final class BlockCutter {
    private static final int FEWEST_CASES = 4;

    private final int limit;
    private final List<Block> layout = new ArrayList<>();
    private final IdentityHashMap<Expr, Integer> sizes = new IdentityHashMap<>();
    private Block current = new Block();
    private int currentSize;

    private BlockCutter(int limit) {
        this.limit = limit;
    }

    static void cut(Function function, int limit) {
        BlockCutter cutter = new BlockCutter(limit);
        for (Block block : function.blocks()) {
            cutter.cut(block);
        }
        function.setBlocks(cutter.layout);
    }

    private void cut(Block block) {
        List<Stmt> statements = block.statements();
        Terminator terminator = block.terminator();
        block.setStatements(new ArrayList<>());
        begin(block);
        for (Stmt statement : statements) {
            add(statement.with(reduced(statement.value(), statement.span())));
        }
        Expr operand = terminator.operand();
        if (terminator instanceof Terminator.Switch choice && choice.keys().size() > mostCases()) {
            search(
                    choice,
                    spill(reduced(choice.operand(), choice.span()), choice.span()),
                    0,
                    choice.keys().size());
        } else {
            // Reducing the operand may start new blocks, so it comes before reading which one is current.
            Terminator last = operand == null ? terminator : terminator.with(reduced(operand, terminator.span()));
            current.setTerminator(last);
        }
    }

    private Expr reduced(Expr root, Span span) {
        if (CodeSize.of(root) <= limit) {
            return root;
        }
        measure(root);
        Expr rest = reduce(root, span);
        sizes.clear();
        return rest;
    }

    private int measure(Expr expr) {
        int size = CodeSize.ofNode(expr);
        for (Expr operand : expr.operands()) {
            size += measure(operand);
        }
        sizes.put(expr, size);
        return size;
    }

    private int sizeOf(Expr expr) {
        Integer known = sizes.get(expr);
        return known != null ? known : CodeSize.of(expr);
    }

    /** Adds statements that evaluate a first part of the expression, and gives a small rest. */
    private Expr reduce(Expr expr, Span span) {
        if (!(expr instanceof Expr.Apply apply)
                || sizeOf(expr) <= limit
                || apply.operands().isEmpty()) {
            return expr;
        } else if (apply.operator() instanceof Logic logic && logic != Logic.NOT) {
            return branches(logic, apply);
        } else if (apply.is(Primitive.CONCAT) && apply.operands().size() > FEWEST_CASES) {
            return reduce(inHalves(apply), span);
        }
        List<Expr> operands = new ArrayList<>(apply.operands());
        operands.set(0, reduce(operands.get(0), span));
        // A long chain grows through its first operand, so it needs a temporary only now and then.
        Expr chained = apply.with(List.copyOf(operands));
        if (measureNode(chained) <= limit) {
            return chained;
        }
        for (int i = 0; i < operands.size(); i++) {
            operands.set(i, spill(operands.get(i), apply.span()));
        }
        return remeasured(apply.with(operands));
    }

    private Expr remeasured(Expr expr) {
        measureNode(expr);
        return expr;
    }

    private int measureNode(Expr expr) {
        int size = CodeSize.ofNode(expr);
        for (Expr operand : expr.operands()) {
            size += sizeOf(operand);
        }
        sizes.put(expr, size);
        return size;
    }

    private Expr inHalves(Expr.Apply concat) {
        List<Expr> parts = concat.operands();
        Expr first = remeasured(concat.with(parts.subList(0, parts.size() / 2)));
        Expr second = remeasured(concat.with(parts.subList(parts.size() / 2, parts.size())));
        return remeasured(concat.with(List.of(first, second)));
    }

    /** Evaluates now, and gives something that later code cannot change. */
    private Expr spill(Expr expr, Span span) {
        if (expr.isLeaf() && !(expr instanceof Expr.Load load && load.variable().isField())) {
            return expr;
        }
        Variable temporary = Variable.temporary(span, expr.type());
        add(new Stmt.Assign(temporary, reduce(expr, span), span));
        return new Expr.Load(temporary);
    }

    private Expr branches(Logic logic, Expr.Apply apply) {
        Span span = apply.span();
        Variable result = Variable.temporary(span, apply.type());
        Block whenTrue = sibling();
        Block whenFalse = sibling();
        Block after = sibling();
        Expr condition = reduce(apply.operand(0), span);
        current.setTerminator(new Terminator.Branch(condition, whenTrue, whenFalse, span));
        begin(whenTrue);
        add(new Stmt.Assign(result, logic == Logic.OR ? Expr.of(true) : reduce(apply.operand(1), span), span));
        current.setTerminator(new Terminator.Jump(after, span));
        begin(whenFalse);
        Expr last = apply.operand(apply.operands().size() - 1);
        add(new Stmt.Assign(result, logic == Logic.AND ? Expr.of(false) : reduce(last, span), span));
        current.setTerminator(new Terminator.Jump(after, span));
        begin(after);
        return new Expr.Load(result);
    }

    /** A binary search down to small switches. */
    private void search(Terminator.Switch choice, Expr selector, int from, int to) {
        Span span = choice.span();
        if (to - from <= mostCases()) {
            List<Block> targets = new ArrayList<>(choice.successors().subList(from, to));
            targets.add(choice.otherwise());
            current.setTerminator(new Terminator.Switch(selector, choice.keys().subList(from, to), targets, span));
            return;
        }
        int middle = (from + to) >>> 1;
        Block low = sibling();
        Block high = sibling();
        Expr isLow = Expr.typed(
                Relation.LESS,
                Type.Basic.BOOL,
                span,
                selector,
                Expr.small(choice.keys().get(middle)));
        current.setTerminator(new Terminator.Branch(isLow, low, high, span));
        begin(low);
        search(choice, selector, from, middle);
        begin(high);
        search(choice, selector, middle, to);
    }

    private int mostCases() {
        return Math.max(FEWEST_CASES, limit / CodeSize.SWITCH_CASE);
    }

    private void add(Stmt statement) {
        int size = CodeSize.of(statement);
        if (currentSize > 0 && currentSize + size > limit) {
            Block next = sibling();
            current.setTerminator(new Terminator.Jump(next, statement.span()));
            begin(next);
        }
        current.statements().add(statement);
        currentSize += size;
    }

    private Block sibling() {
        Block block = new Block();
        block.setHandler(current.handler());
        return block;
    }

    private void begin(Block block) {
        layout.add(block);
        current = block;
        currentSize = 0;
    }
}
