package basil.codegen.split;

import basil.frontend.ir.Block;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.Operator;
import basil.frontend.ir.Primitive;
import basil.frontend.ir.Program;
import basil.frontend.ir.Relation;
import basil.frontend.ir.Shape;
import basil.frontend.ir.Stmt;
import basil.frontend.ir.Terminator;
import basil.frontend.ir.Type.Basic;
import basil.frontend.ir.Variable;
import basil.frontend.ir.Worklists;
import basil.frontend.optimize.Trees;
import basil.frontend.optimize.flow.Loop;
import basil.frontend.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Gives each nest of loops in code that runs only once a method of its own, which is left and entered again from time to time.
 *
 * <p>HotSpot compiles a running method with the loop that happens to be running as its entry. If that is an inner loop, it becomes
 * one with the loops around it, is not counted, and keeps all its checks. Only the next call gets the properly compiled method,
 * and a top level has no next call. The pauses grow rarer, so they cost short rounds next to nothing.
 */
public final class Nests {

    /** So many pauses come at the same distance, which is at first one round: HotSpot waits for hundreds of calls. */
    private static final int SAME_PACE = 1024;

    /** A nest of so many rounds in all does not feel the cost of a call. */
    private static final int LONG_NEST = 200;

    private final Function function;
    private final List<Block> layout = new ArrayList<>();

    /** The blocks that begin a region. */
    private final Set<Block> starts = new HashSet<>();

    private Nests(Function function) {
        this.function = function;
    }

    /** A function over the limit is left to {@link Splitter}. */
    public static void run(Program program, int limit) {
        for (Function function : runOnce(program)) {
            List<Loop> nests = Splitter.fits(function, limit) ? Loop.nestsOf(function) : List.of();
            if (!nests.isEmpty()) {
                program.shapes().add(Outliner.outline(function, new Nests(function).regionsAround(nests)));
            }
        }
    }

    /** The program's top level, and what is called from one place in such code that is in no loop. */
    private static Set<Function> runOnce(Program program) {
        Set<Function> called = new HashSet<>();
        Set<Function> repeated = new HashSet<>();
        for (Function function : program.functions()) {
            for (Block block : function.blocks()) {
                for (Function callee : calleesOf(block)) {
                    if (!called.add(callee)) {
                        repeated.add(callee);
                    }
                }
            }
        }
        Set<Function> once = new LinkedHashSet<>();
        Deque<Function> pending = new ArrayDeque<>();
        if (program.entry().role() == Shape.Role.PROGRAM) {
            pending.add(Program.topLevelOf(program.entry()));
        }
        while (!pending.isEmpty()) {
            Function function = pending.remove();
            once.add(function);
            BitSet inLoop = Trees.blocksInLoops(function);
            for (Block block : function.blocks()) {
                for (Function callee : inLoop.get(block.index()) ? List.<Function>of() : calleesOf(block)) {
                    if (!repeated.contains(callee) && callee.owner() == program.entry()) {
                        pending.add(callee);
                    }
                }
            }
        }
        return once;
    }

    private static List<Function> calleesOf(Block block) {
        List<Function> callees = new ArrayList<>();
        Deque<Expr> pending = Worklists.of(block.expressions());
        while (!pending.isEmpty()) {
            Expr expr = pending.remove();
            if (expr instanceof Expr.Apply apply && apply.operator() instanceof Operator.Call call) {
                callees.add(call.function());
            }
            Worklists.addAll(pending, expr.operands());
        }
        return callees;
    }

    private List<List<Block>> regionsAround(List<Loop> nests) {
        List<Block> old = function.blocks();
        for (Loop nest : nests) {
            partLongNests(nest.nestsInside(function));
        }
        int done = 0;
        for (Loop nest : nests) {
            layout.addAll(old.subList(done, nest.head().index()));
            done = nest.head().index() + nest.blocks().size();
            add(nest);
        }
        layout.addAll(old.subList(done, old.size()));
        function.setBlocks(layout);
        List<List<Block>> regions = new ArrayList<>();
        int first = 0;
        for (int end = 1; end <= layout.size(); end++) {
            if (end == layout.size() || starts.contains(layout.get(end))) {
                regions.add(function.blocks().subList(first, end));
                first = end;
            }
        }
        return regions;
    }

    /** Several long nests in one loop get a method each, since the JIT is much quicker with small ones. */
    private void partLongNests(List<Loop> inner) {
        List<Block> bounds = new ArrayList<>();
        for (Loop nest : inner) {
            int after = nest.head().index() + nest.blocks().size();
            if (roundsOf(nest) >= LONG_NEST && after < function.blocks().size()) {
                bounds.addAll(List.of(nest.head(), function.blocks().get(after)));
            }
        }
        if (bounds.size() > 2) {
            starts.addAll(bounds);
        }
    }

    /** A guess from the constant limits of its outer loop and of the longest inside. */
    private static long roundsOf(Loop nest) {
        long inner = 1;
        for (Block block : nest.blocks().subList(0, nest.blocks().size() - 1)) {
            inner = Math.max(inner, limitAt(block));
        }
        return inner * limitAt(nest.blocks().get(nest.blocks().size() - 1));
    }

    /** The limit of the counted loop that ends at a block; 1 if there is none, or if it is no constant. */
    private static int limitAt(Block block) {
        return block.terminator() instanceof Terminator.Branch test
                        && test.whenTrue().index() <= block.index()
                        && test.operand().is(Relation.LESS_OR_EQUAL)
                        && test.operand().operands().get(1) instanceof Expr.Constant constant
                        && constant.value() instanceof Integer limit
                ? limit
                : 1;
    }

    /** Each jump back to the head counts a round. The pause lies in the next region, so reaching it leaves the method. */
    private void add(Loop nest) {
        Span span = nest.head().terminator().span();
        Variable left = Variable.temporary(span, Basic.INT);
        Variable pauses = Variable.temporary(span, Basic.INT);
        for (Variable counter : List.of(left, pauses)) {
            layout.get(0).statements().add(0, new Stmt.Assign(counter, Expr.of(1), span));
        }
        Block count = new Block();
        Block pause = new Block();
        for (Block block : nest.blocks()) {
            List<Block> successors = new ArrayList<>(block.terminator().successors());
            Collections.replaceAll(successors, nest.head(), count);
            block.setTerminator(block.terminator().with(block.terminator().operand(), successors));
        }
        count.statements().add(step(left, Primitive.SUBTRACT, span));
        Expr goesOn = Expr.typed(Relation.GREATER, Basic.BOOL, span, new Expr.Load(left), Expr.of(0));
        count.setTerminator(new Terminator.Branch(goesOn, nest.head(), pause, span));
        pause.statements()
                .add(new Stmt.Assign(
                        left,
                        Expr.typed(Primitive.DIVIDE, Basic.INT, span, new Expr.Load(pauses), Expr.of(SAME_PACE)),
                        span));
        pause.statements().add(step(pauses, Primitive.ADD, span));
        pause.setTerminator(new Terminator.Jump(nest.head(), span));

        starts.add(nest.head());
        layout.addAll(nest.blocks());
        layout.add(count);
        starts.add(pause);
        layout.add(pause);
    }

    private static Stmt step(Variable counter, Primitive operator, Span span) {
        return new Stmt.Assign(
                counter, Expr.typed(operator, Basic.INT, span, new Expr.Load(counter), Expr.of(1)), span);
    }
}
