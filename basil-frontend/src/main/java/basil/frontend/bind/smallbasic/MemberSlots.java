package basil.frontend.bind.smallbasic;

import basil.frontend.ir.Expr;
import basil.frontend.ir.Program;
import basil.runtime.catalogue.SupportMethod;
import basil.runtime.dialect.smallbasic.value.MemberCodes;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/**
 * Gives each constant key its {@linkplain MemberCodes code}. Names that one map may have together get different slots, and
 * others share them, so that maps stay small. A wrong guess only costs speed: a member whose slot is taken goes elsewhere.
 */
final class MemberSlots {
    private final ValueAnalysis analysis;

    /** For each name in lower case, those that a map may have beside it. */
    private final Map<String, Set<String>> neighbours = new LinkedHashMap<>();

    private final Set<AbstractValue> noted = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Map<String, Integer> slots = new HashMap<>();
    private final Map<String, Integer> bits = new HashMap<>();

    /** By spelling, since a map keeps the one that it was first given. */
    private final Map<String, Integer> numbers = new LinkedHashMap<>();

    MemberSlots(Program program, ValueAnalysis analysis) {
        this.analysis = analysis;
        program.functions()
                .forEach(function ->
                        function.blocks().forEach(block -> block.expressions().forEach(this::scan)));
        neighbours.forEach((name, others) -> {
            BitSet taken = new BitSet();
            others.stream().filter(slots::containsKey).map(slots::get).forEach(taken::set);
            if (bits.size() < MemberCodes.BITS && taken.nextClearBit(0) < MemberCodes.SLOTS) {
                slots.put(name, taken.nextClearBit(0));
                bits.put(name, bits.size());
            }
        });
    }

    /** For a key that is a constant name. */
    Expr codeOf(Expr key) {
        int number = numbers.computeIfAbsent(Objects.requireNonNull(BoundCalls.nameOf(key)), unused -> numbers.size());
        Integer slot = slots.get(ResultRules.memberOf(key));
        Integer bit = bits.get(ResultRules.memberOf(key));
        return Expr.small(slot == null || bit == null ? MemberCodes.of(number) : MemberCodes.of(number, bit, slot));
    }

    /** The spellings that have been given codes, in the order of their numbers. */
    Set<String> spellings() {
        return numbers.keySet();
    }

    /** Notes the maps of which a number is read by name. All their members get slots, so that none takes that of another. */
    private void scan(Expr expr) {
        expr.operands().forEach(this::scan);
        if (BoundCalls.methodOf(expr) == SupportMethod.ELEMENTS_AT
                && BoundCalls.nameOf(expr.operands().get(1)) != null
                && analysis.of(expr).isOnly(AbstractValue.NUMBER)
                && noted.add(analysis.of(expr.operands().get(0)))) {
            Set<String> names =
                    new TreeSet<>(analysis.of(expr.operands().get(0)).memberNames());
            for (String name : names.size() <= MemberCodes.BITS ? names : Set.<String>of()) {
                neighbours.computeIfAbsent(name, unused -> new HashSet<>()).addAll(names);
            }
        }
    }
}
