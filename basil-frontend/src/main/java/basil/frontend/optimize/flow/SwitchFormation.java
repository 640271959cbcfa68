package basil.frontend.optimize.flow;

import basil.frontend.ir.Block;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.Invocations;
import basil.frontend.ir.Logic;
import basil.frontend.ir.Program;
import basil.frontend.ir.Relation;
import basil.frontend.ir.Terminator;
import basil.frontend.ir.Type.Basic;
import basil.frontend.ir.Variable;
import basil.frontend.optimize.range.Range;
import basil.frontend.source.Span;
import basil.runtime.catalogue.SupportMethod;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Turns a chain of tests of one variable against whole constants, from {@code SELECT CASE} or IFs, into a switch. */
public final class SwitchFormation {
    private static final int FEWEST_TESTS = 4;
    private static final int WIDEST_INTERVAL = 64;

    private final SortedMap<Integer, Block> cases = new TreeMap<>();
    private @Nullable Variable subject;

    private SwitchFormation() {}

    public static void run(Program program) {
        for (Function function : program.functions()) {
            run(function);
        }
    }

    private static void run(Function function) {
        BitSet absorbed = new BitSet();
        for (Block block : function.blocks()) {
            if (!absorbed.get(block.index())) {
                new SwitchFormation().replaceChain(block, absorbed);
            }
        }
        function.setBlocks(function.blocks());
    }

    private void replaceChain(Block first, BitSet absorbed) {
        Set<Block> chain = new HashSet<>();
        Block next = first;
        while ((next == first || next.statements().isEmpty())
                && !chain.contains(next)
                && next.terminator() instanceof Terminator.Branch branch
                && addCases(branch.operand(), branch.whenTrue())) {
            chain.add(next);
            next = branch.whenFalse();
        }
        if (chain.size() < FEWEST_TESTS) {
            return;
        }
        for (Block link : chain) {
            absorbed.set(link.index());
        }
        Span span = first.terminator().span();
        Expr value = new Expr.Load(Objects.requireNonNull(subject));
        Expr key = value.type() == Basic.SMALL
                ? value
                : Invocations.of(
                        value.type() == Basic.INT
                                ? SupportMethod.CONVERSIONS_TO_INDEX
                                : SupportMethod.WHOLE_NUMBERS_TO_KEY,
                        Basic.SMALL,
                        span,
                        value);
        first.setTerminator(Terminator.Switch.of(key, cases, next, span));
    }

    private boolean addCases(Expr test, Block target) {
        List<Integer> keys = new ArrayList<>();
        if (!collectKeys(test, keys)) {
            return false;
        }
        for (int key : keys) {
            cases.putIfAbsent(key, target);
        }
        return true;
    }

    private boolean collectKeys(Expr test, List<Integer> keys) {
        if (test.is(Logic.OR)) {
            return collectKeys(test.operands().get(0), keys)
                    && collectKeys(test.operands().get(1), keys);
        }
        boolean isInterval = test.is(Logic.AND);
        Integer low =
                isInterval ? keyOf(test.operands().get(0), Relation.GREATER_OR_EQUAL) : keyOf(test, Relation.EQUAL);
        Integer high = isInterval ? keyOf(test.operands().get(1), Relation.LESS_OR_EQUAL) : low;
        if (low == null
                || high == null
                || (long) high - low >= WIDEST_INTERVAL
                || (isInterval && Objects.requireNonNull(subject).type() == Basic.FLOAT)) {
            return false;
        }
        for (long key = low; key <= high; key++) {
            keys.add((int) key);
        }
        return true;
    }

    /** The constant in {@code subject relation constant}; null if the test is of another form. */
    private @Nullable Integer keyOf(Expr test, Relation relation) {
        if (!test.is(relation)
                || !(test.operands().get(0) instanceof Expr.Load load)
                || !(test.operands().get(1) instanceof Expr.Constant constant
                        && constant.value() instanceof Number number)
                || !Range.of(number.doubleValue()).isSmall()
                || (subject != null && subject != load.variable())) {
            return null;
        }
        subject = load.variable();
        return number.intValue();
    }
}
