package basil.frontend.optimize.flow;

import basil.frontend.ir.Block;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.GenericOperator.Subroutine;
import basil.frontend.ir.Program;
import basil.frontend.ir.Stmt;
import basil.frontend.ir.Terminator;
import basil.frontend.optimize.Trees;
import basil.runtime.program.GosubStack;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Replaces a {@code GOSUB} with a copy of its subroutine, in which every look at the stack has a known answer. The
 * subroutine's variables stay JVM locals, as they could not in a method. A {@code GOSUB} stays as it is if its
 * subroutine can recur, can run off the end of the program, or would make the function much larger.
 */
public final class SubroutineInliner {
    /** In nodes. A subroutine that is called from just one place has no limit of its own. */
    private static final int LARGEST_COPY = 400;

    private static final int LEAST_GROWTH = 1200;
    private static final int DEEPEST = 16;

    /** The code under one inlined {@code GOSUB}, or the function's own. */
    private static final class Instance {
        final @Nullable Instance caller;
        final int site;
        final int depth;
        final SortedMap<Integer, Block> copies = new TreeMap<>();

        /** By the index of the calling block. */
        final Map<Integer, Instance> callees = new HashMap<>();

        Instance(@Nullable Instance caller, int site) {
            this.caller = caller;
            this.site = site;
            this.depth = caller == null ? 0 : caller.depth + 1;
        }

        boolean isUnder(int otherSite) {
            return caller != null && (site == otherSite || caller.isUnder(otherSite));
        }
    }

    private record Copy(Instance instance, Block original, Block copy) {}

    private final Function function;
    private final int[] sizes;
    private final int[] callCounts;
    private final Instance root = new Instance(null, GosubStack.EMPTY);
    private final Set<Integer> realSites = new HashSet<>(Set.of(GosubStack.EMPTY));
    private int growthLeft;
    private int effortLeft;

    private SubroutineInliner(Function function) {
        this.function = function;
        this.sizes = new int[function.blocks().size()];
        this.callCounts = new int[sizes.length];
        int total = 0;
        for (Block block : function.blocks()) {
            sizes[block.index()] = 1;
            for (Expr expr : block.expressions()) {
                sizes[block.index()] += Trees.sizeOf(expr);
            }
            total += sizes[block.index()];
            if (endsWith(Subroutine.PUSH, block)) {
                callCounts[targetOf(block).index()]++;
            }
        }
        this.growthLeft = LEAST_GROWTH + total / 4;
        this.effortLeft = 4 * (LEAST_GROWTH + total);
    }

    public static void run(Program program) {
        for (Function function : program.functions()) {
            run(function);
        }
    }

    private static void run(Function function) {
        for (Block block : function.blocks()) {
            if (endsWith(Subroutine.PUSH, block)) {
                new SubroutineInliner(function).inline();
                return;
            }
        }
    }

    private void inline() {
        for (Block block : function.blocks()) {
            root.copies.put(block.index(), block);
        }
        Map<Block, Block> entries = new LinkedHashMap<>();
        for (Block block : function.blocks()) {
            Block entry = endsWith(Subroutine.PUSH, block) ? tryToCopy(block) : null;
            if (entry != null) {
                entries.put(block, entry);
            } else if (endsWith(Subroutine.PUSH, block)) {
                realSites.add(siteOf(block));
            }
        }
        for (Map.Entry<Block, Block> call : entries.entrySet()) {
            enter(call.getKey(), call.getValue(), 1);
        }
        for (Block block : function.blocks()) {
            dropCasesOfInlinedSites(block);
        }
        List<Block> layout = new ArrayList<>();
        layOut(root, layout);
        if (realSites.size() == 1) {
            for (Block block : layout) {
                if (endsWith(Subroutine.RESERVE, block) || endsWith(Subroutine.WARN_IF_PENDING, block)) {
                    block.statements().remove(block.statements().size() - 1);
                }
            }
        }
        function.setBlocks(layout);
    }

    /** Copies the subroutine that a block calls and gives the copy's entry; null if it cannot be done. */
    private @Nullable Block tryToCopy(Block call) {
        boolean isSoleCall = callCounts[targetOf(call).index()] == 1;
        int limit = isSoleCall ? effortLeft : Math.min(effortLeft, Math.min(LARGEST_COPY, growthLeft));
        Instance instance = new Instance(root, siteOf(call));
        Deque<Copy> pending = new ArrayDeque<>();
        Block entry = copyOf(targetOf(call), instance, pending);
        int size = 0;
        boolean isPossible = true;
        while (isPossible && !pending.isEmpty()) {
            size += sizes[pending.element().original().index()];
            isPossible = size <= limit && fill(pending.remove(), pending);
        }
        effortLeft -= Math.min(size, effortLeft);
        if (!isPossible) {
            return null;
        }
        growthLeft -= isSoleCall ? 0 : size;
        root.callees.put(call.index(), instance);
        return entry;
    }

    private boolean fill(Copy task, Deque<Copy> pending) {
        Block original = task.original();
        Block copy = task.copy();
        Instance instance = task.instance();
        Instance caller = Objects.requireNonNull(instance.caller);
        copy.setStatements(new ArrayList<>(original.statements()));
        if (endsWith(Subroutine.POP, original)) {
            copy.statements().remove(copy.statements().size() - 1);
            instance = caller;
        }
        Block.Handler handler = original.handler();
        if (handler != null) {
            copy.setHandler(new Block.Handler(handler.error(), copyOf(handler.target(), instance, pending)));
        }
        Terminator terminator = original.terminator();
        if (endsWith(Subroutine.PUSH, original)) {
            Instance callee = new Instance(instance, siteOf(original));
            instance.callees.put(original.index(), callee);
            copy.setTerminator(terminator);
            enter(copy, copyOf(targetOf(original), callee, pending), callee.depth);
            return callee.depth <= DEEPEST && !instance.isUnder(callee.site);
        } else if (terminator instanceof Terminator.Switch choice && isLookAtStack(choice)) {
            Instance next = choice.operand().is(Subroutine.POP) ? caller : instance;
            copy.setTerminator(
                    new Terminator.Jump(copyOf(choice.targetOf(instance.site), next, pending), choice.span()));
            return true;
        }
        List<Block> successors = new ArrayList<>();
        for (Block successor : terminator.successors()) {
            successors.add(copyOf(successor, instance, pending));
        }
        copy.setTerminator(terminator.with(terminator.operand(), successors));
        return !endsWith(Subroutine.WARN_IF_PENDING, original);
    }

    private static Block copyOf(Block original, Instance instance, Deque<Copy> pending) {
        Block copy = instance.copies.get(original.index());
        if (copy == null) {
            copy = new Block();
            instance.copies.put(original.index(), copy);
            pending.add(new Copy(instance, original, copy));
        }
        return copy;
    }

    /** Turns a call into a jump. What is left of the push is the check on how deep subroutines nest. */
    private static void enter(Block call, Block entry, int depth) {
        int last = call.statements().size() - 1;
        Stmt push = call.statements().get(last);
        call.statements()
                .set(
                        last,
                        push.with(Expr.untyped(
                                Subroutine.RESERVE,
                                push.span(),
                                push.value().operands().get(0),
                                Expr.small(depth))));
        call.setTerminator(new Terminator.Jump(entry, push.span()));
    }

    private void dropCasesOfInlinedSites(Block block) {
        if (!(block.terminator() instanceof Terminator.Switch choice) || !isLookAtStack(choice)) {
            return;
        }
        if (realSites.size() == 1) {
            block.setTerminator(new Terminator.Jump(choice.targetOf(GosubStack.EMPTY), choice.span()));
            return;
        }
        SortedMap<Integer, Block> cases = new TreeMap<>();
        for (int key : choice.keys()) {
            if (realSites.contains(key)) {
                cases.put(key, choice.targetOf(key));
            }
        }
        block.setTerminator(Terminator.Switch.of(choice.operand(), cases, choice.otherwise(), choice.span()));
    }

    private static void layOut(Instance instance, List<Block> layout) {
        for (Map.Entry<Integer, Block> copy : instance.copies.entrySet()) {
            layout.add(copy.getValue());
            Instance callee = instance.callees.get(copy.getKey());
            if (callee != null) {
                layOut(callee, layout);
            }
        }
    }

    private static boolean isLookAtStack(Terminator.Switch choice) {
        return choice.operand().is(Subroutine.POP) || choice.operand().is(Subroutine.TOP);
    }

    /** The binder puts a statement on the stack last in its block. */
    private static boolean endsWith(Subroutine operation, Block block) {
        List<Stmt> statements = block.statements();
        return !statements.isEmpty()
                && statements.get(statements.size() - 1).value().is(operation);
    }

    private static int siteOf(Block call) {
        Expr site = call.statements()
                .get(call.statements().size() - 1)
                .value()
                .operands()
                .get(1);
        return (Integer) Objects.requireNonNull(((Expr.Constant) site).value());
    }

    private static Block targetOf(Block call) {
        return call.terminator().successors().get(0);
    }
}
