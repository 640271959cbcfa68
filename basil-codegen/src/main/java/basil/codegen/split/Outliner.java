package basil.codegen.split;

import basil.frontend.ir.Block;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.Operator;
import basil.frontend.ir.Operator.GetField;
import basil.frontend.ir.Primitive;
import basil.frontend.ir.Shape;
import basil.frontend.ir.Stmt;
import basil.frontend.ir.Terminator;
import basil.frontend.ir.Type;
import basil.frontend.ir.Type.Basic;
import basil.frontend.ir.Variable;
import basil.frontend.optimize.Trees;
import basil.frontend.optimize.locals.ReplacedValues;
import basil.frontend.source.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Moves each region of a function into a method that takes the number of the block to start at and returns the number
 * of the next. The function itself becomes a loop that calls them. Locals that outlive a visit to a region are kept in
 * a frame object; a region copies them to JVM locals while it runs, so its loops are as fast as before.
 */
final class Outliner {
    /** A block's number is its region's times this, plus its position among the region's entries. */
    private static final int STRIDE = 4096;

    private static final int DONE = -STRIDE;

    private final Function function;
    private final Span span;
    private final Shape frameShape;
    private final Type frameType;
    private final Variable result;
    private final Map<Variable, Variable> fields = new HashMap<>();
    private final Map<Block, Integer> numbers = new HashMap<>();
    private final List<SortedMap<Integer, Block>> entries = new ArrayList<>();

    private Outliner(Function function) {
        this.function = function;
        this.span = function.span();
        this.frameShape = new Shape(
                function.name() + "Frame", Shape.Role.FRAME, function.owner().source());
        this.frameType = new Type.ObjectOf(frameShape);
        this.result = Variable.temporary(span, function.result());
        frameShape.addField(result);
    }

    /** Gives the shape of the frame. */
    static Shape outline(Function function, List<List<Block>> regions) {
        Outliner outliner = new Outliner(function);
        outliner.numberEntries(regions);
        for (int i = 0; i < regions.size(); i++) {
            outliner.share(RegionLiveness.liveAt(outliner.entries.get(i).values(), regions.get(i)));
        }
        List<Function> parts = new ArrayList<>();
        for (List<Block> region : regions) {
            parts.add(outliner.new Part(region).build(outliner.entries.get(parts.size())));
            function.owner().addFunction(parts.get(parts.size() - 1));
        }
        outliner.dispatchTo(parts);
        return outliner.frameShape;
    }

    private void numberEntries(List<List<Block>> regions) {
        BitSet isEntry = new BitSet();
        isEntry.set(0);
        for (List<Block> region : regions) {
            int first = region.get(0).index();
            for (Block block : region) {
                for (Block successor : block.successorsAndHandler()) {
                    if (successor.index() < first || successor.index() >= first + region.size()) {
                        isEntry.set(successor.index());
                    }
                }
            }
        }
        for (List<Block> region : regions) {
            SortedMap<Integer, Block> numbered = new TreeMap<>();
            for (Block block : region) {
                if (isEntry.get(block.index())) {
                    int number = entries.size() * STRIDE + numbered.size();
                    numbers.put(block, number);
                    numbered.put(number, block);
                }
            }
            entries.add(numbered);
        }
    }

    private void share(List<Variable> locals) {
        for (Variable local : locals) {
            if (!fields.containsKey(local)) {
                Variable field = local.copy(local.type());
                frameShape.addField(field);
                fields.put(local, field);
            }
        }
    }

    private void dispatchTo(List<Function> parts) {
        Variable frame = Variable.temporary(span, frameType);
        Variable next = Variable.temporary(span, Basic.SMALL);
        Block entry = new Block();
        Block head = new Block();
        Block done = new Block();
        entry.statements().add(new Stmt.Assign(frame, Expr.typed(new Operator.New(frameType), frameType, span), span));
        storeShared(function.parameters(), frame, entry);
        entry.statements().add(new Stmt.Assign(next, Expr.small(0), span));
        entry.setTerminator(new Terminator.Jump(head, span));
        SortedMap<Integer, Block> calls = new TreeMap<>();
        for (Function part : parts) {
            Block call = new Block();
            Expr visit = Expr.typed(
                    new Operator.Call(part),
                    Basic.SMALL,
                    span,
                    new Expr.Self(function.owner()),
                    new Expr.Load(frame),
                    new Expr.Load(next));
            call.statements().add(new Stmt.Assign(next, visit, span));
            call.setTerminator(new Terminator.Jump(head, span));
            calls.put(calls.size(), call);
        }
        Expr region = Expr.typed(Primitive.DIVIDE, Basic.SMALL, span, new Expr.Load(next), Expr.small(STRIDE));
        head.setTerminator(Terminator.Switch.of(region, calls, done, span));
        done.setTerminator(new Terminator.Return(get(frame, result), span));
        List<Block> layout = new ArrayList<>(List.of(entry, head));
        layout.addAll(calls.values());
        layout.add(done);
        function.setBlocks(layout);
        function.stopTracing();
    }

    private void storeShared(Collection<Variable> locals, Variable frame, Block block) {
        for (Variable local : locals) {
            Variable field = fields.get(local);
            if (field != null) {
                block.statements().add(set(frame, field, new Expr.Load(local), span));
            }
        }
    }

    private Expr get(Variable frame, Variable field) {
        return Expr.typed(new GetField(field), field.type(), span, new Expr.Load(frame));
    }

    private static Stmt set(Variable frame, Variable field, Expr value, Span at) {
        return new Stmt.Evaluate(
                Expr.typed(new Operator.SetField(field), Basic.NULL, at, new Expr.Load(frame), value), at);
    }

    /** The method for one region. */
    private final class Part {
        private final List<Block> region;
        private final Set<Block> inside;
        private final Variable frame = Variable.temporary(span, frameType);
        private final Variable next = Variable.temporary(span, Basic.SMALL);
        private final Block leave = new Block();
        private final Map<Block, Block> exits = new LinkedHashMap<>();

        Part(List<Block> region) {
            this.region = region;
            this.inside = new HashSet<>(region);
        }

        Function build(SortedMap<Integer, Block> starts) {
            Set<Variable> used = new LinkedHashSet<>();
            Set<Variable> written = new LinkedHashSet<>();
            for (Block block : region) {
                block.collectLocals(used, written);
                clearFramesCopies(block);
                redirect(block);
            }
            used.addAll(written);
            Block entry = new Block();
            for (Variable local : used) {
                Variable field = fields.get(local);
                if (field != null) {
                    entry.statements().add(new Stmt.Assign(local, get(frame, field), span));
                }
            }
            Block last = Objects.requireNonNull(starts.get(starts.lastKey()));
            entry.setTerminator(
                    Terminator.Switch.of(new Expr.Load(next), starts.headMap(starts.lastKey()), last, span));
            storeShared(written, frame, leave);
            leave.setTerminator(new Terminator.Return(new Expr.Load(next), span));
            List<Block> layout = new ArrayList<>(List.of(entry));
            layout.addAll(region);
            layout.addAll(exits.values());
            layout.add(leave);
            Function part = new Function(
                    function.name(),
                    function.isTraced() ? function.role() : Function.Role.HIDDEN,
                    function.owner(),
                    List.of(frame, next),
                    span);
            part.setResult(Basic.SMALL);
            part.setBlocks(layout);
            return part;
        }

        /** A local that is set to null lets go of its value at once, so the frame must too. */
        private void clearFramesCopies(Block block) {
            List<Stmt> statements = new ArrayList<>();
            for (Stmt statement : block.statements()) {
                statements.add(statement);
                Variable field = ReplacedValues.isClearing(statement) ? fields.get(Trees.targetOf(statement)) : null;
                if (field != null) {
                    statements.add(set(frame, field, statement.value(), statement.span()));
                }
            }
            block.setStatements(statements);
        }

        private void redirect(Block block) {
            Terminator terminator = block.terminator();
            if (terminator instanceof Terminator.Return exit) {
                block.statements().add(set(frame, result, exit.operand(), exit.span()));
                block.setTerminator(exit.with(Expr.small(DONE)));
            } else {
                List<Block> targets = new ArrayList<>();
                for (Block successor : terminator.successors()) {
                    targets.add(local(successor));
                }
                block.setTerminator(terminator.with(terminator.operand(), targets));
            }
            Block.Handler handler = block.handler();
            if (handler != null) {
                block.setHandler(new Block.Handler(handler.error(), local(handler.target())));
            }
        }

        /** The block itself, or one that leaves the region for it. */
        private Block local(Block target) {
            if (inside.contains(target)) {
                return target;
            }
            Block exit = exits.get(target);
            if (exit == null) {
                exit = new Block();
                exit.statements()
                        .add(new Stmt.Assign(next, Expr.small(Objects.requireNonNull(numbers.get(target))), span));
                exit.setTerminator(new Terminator.Jump(leave, span));
                exits.put(target, exit);
            }
            return exit;
        }
    }
}
