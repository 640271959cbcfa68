package basil.frontend.optimize.range;

import basil.frontend.ir.Block;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.Stmt;
import basil.frontend.ir.Terminator;
import basil.frontend.ir.Variable;
import basil.frontend.optimize.StepBudget;
import basil.frontend.optimize.Trees;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The ranges of one function's locals at the entry of each block. */
final class FunctionRanges {
    /** So many times a loop's head grows exactly, before its bounds start to jump. */
    private static final int EXACT_PASSES = 2;

    /** A recursive function is analysed this many times in a row, so that few rounds of the whole program are needed. */
    private static final int MOST_REPEATS = 24;

    /** Steps of analysis allowed for each block and statement. Ordinary code takes a small part of this. */
    private static final int STEPS_PER_ITEM = 40;

    private static final int LEAST_STEPS = 50_000;

    /** When the steps run out, the analysis starts again knowing nothing at the head of loops of more blocks than this. */
    private static final int[] WIDEST_LOOPS = {Integer.MAX_VALUE, 200, 0};

    private final RangeAnalysis program;
    private final BlockOrder order;
    private final long steps;
    private StepBudget budget = new StepBudget(0);
    private int attempt;
    private final Function function;
    private final Map<Variable, Integer> numbers = new HashMap<>();
    private final Range[] assigned;
    private final @Nullable RangeState[] atEntry;
    private final BitSet pending = new BitSet();
    private final int[] passes;
    private boolean isCalled;
    private boolean isStale = true;
    private boolean isRunning;

    FunctionRanges(RangeAnalysis program, Function function) {
        this.program = program;
        this.function = function;
        for (Variable local : function.locals()) {
            if (Trees.isNumber(local.type())) {
                numbers.put(local, numbers.size());
            }
        }
        long items = 0;
        for (Block block : function.blocks()) {
            items += 1 + block.statements().size();
        }
        this.steps = LEAST_STEPS + STEPS_PER_ITEM * items;
        this.order = new BlockOrder(function);
        this.assigned = new Range[numbers.size()];
        this.atEntry = new RangeState[function.blocks().size()];
        this.passes = new int[atEntry.length];
        Arrays.fill(assigned, Range.EMPTY);
    }

    Function function() {
        return function;
    }

    /** The number of a numeric local in this function's states; -1 for any other variable. */
    int numberOf(Variable variable) {
        return numbers.getOrDefault(variable, -1);
    }

    /** All the values that a numeric local is ever given. */
    Range assignedTo(Variable local) {
        return assigned[numberOf(local)];
    }

    void noteAssigned(int local, Range range) {
        assigned[local] = assigned[local].join(range);
    }

    StepBudget budget() {
        return budget;
    }

    void markCalled() {
        isCalled = true;
    }

    void markStale() {
        isStale = true;
    }

    boolean analyseIfStale() {
        if (!isCalled || !isStale || isRunning) {
            return false;
        }
        isRunning = true;
        for (int repeat = 0;
                isStale && repeat < (function.role() == Function.Role.TOP_LEVEL ? 1 : MOST_REPEATS);
                repeat++) {
            isStale = false;
            while (!analyse()) {
                attempt++;
            }
        }
        isRunning = false;
        return true;
    }

    /** Notes the range of each numeric or Bool node that can be reached. */
    void recordIn(IdentityHashMap<Expr, Range> ranges) {
        for (Block block : function.blocks()) {
            RangeState state = atEntry[block.index()];
            if (state != null) {
                RangeEvaluator evaluator = new RangeEvaluator(program, this, state, ranges);
                for (Stmt statement : block.statements()) {
                    evaluator.execute(statement);
                }
                Expr operand = block.terminator().operand();
                if (operand != null) {
                    evaluator.evaluate(operand);
                }
            }
        }
    }

    /** False if the steps ran out. In the last attempt no block is visited twice. */
    private boolean analyse() {
        budget = new StepBudget(attempt == WIDEST_LOOPS.length - 1 ? Long.MAX_VALUE : steps);
        pending.clear();
        Arrays.fill(atEntry, null);
        Arrays.fill(passes, 0);
        Arrays.fill(assigned, Range.EMPTY);
        RangeState entry = RangeState.empty(numbers.size());
        for (Variable parameter : function.parameters()) {
            if (numberOf(parameter) >= 0) {
                Range range = program.summaryOf(parameter, parameter.type(), this);
                noteAssigned(numberOf(parameter), range);
                entry = entry.with(numberOf(parameter), range);
            }
        }
        atEntry[0] = entry;
        // The lowest block goes first, so that a loop settles before the code after it is looked at.
        for (int position = 0; position >= 0 && !budget.isSpent(); position = pending.nextSetBit(0)) {
            pending.clear(position);
            Block block = order.at(position);
            budget.spend(1 + block.statements().size());
            visit(block, Objects.requireNonNull(atEntry[block.index()]));
        }
        return !budget.isSpent();
    }

    /** An error can come before any statement or after it, so the handler gets each of those states. */
    private void visit(Block block, RangeState entry) {
        RangeEvaluator evaluator = new RangeEvaluator(program, this, entry, null);
        flow(entry, block, block.handlerTarget());
        for (Stmt statement : block.statements()) {
            evaluator.execute(statement);
            flow(evaluator.state(), block, block.handlerTarget());
        }
        Terminator terminator = block.terminator();
        if (terminator instanceof Terminator.Branch branch) {
            RangeEvaluator.Outcomes outcomes = evaluator.decide(branch.operand());
            flow(outcomes.whenTrue(), block, branch.whenTrue());
            flow(outcomes.whenFalse(), block, branch.whenFalse());
            return;
        }
        Expr operand = terminator.operand();
        Range value = operand == null ? Range.EMPTY : evaluator.evaluate(operand);
        if (terminator instanceof Terminator.Return && Trees.isNumber(function.result())) {
            program.include(function, value);
        }
        for (Block successor : terminator.successors()) {
            flow(evaluator.state(), block, successor);
        }
    }

    /** Only a jump backwards widens, so an inner loop leaves an outer loop's counter as its test bounded it. */
    private void flow(@Nullable RangeState state, Block from, @Nullable Block to) {
        if (state == null || to == null) {
            return;
        }
        RangeState known = atEntry[to.index()];
        boolean isBackwards = order.positionOf(to) <= order.positionOf(from);
        boolean widens = isBackwards && passes[to.index()] >= EXACT_PASSES;
        RangeState joined;
        if (order.loopSizeAt(to) > WIDEST_LOOPS[attempt]) {
            joined = known == null ? state.unknown() : known;
        } else {
            joined = known == null ? state : known.join(state, widens, budget);
        }
        if (joined != known) {
            passes[to.index()] += isBackwards ? 1 : 0;
            atEntry[to.index()] = joined;
            pending.set(order.positionOf(to));
        }
    }
}
