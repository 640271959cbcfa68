package basil.frontend.bind.smallbasic;

import static basil.frontend.bind.smallbasic.AbstractValue.AGGREGATE;
import static basil.frontend.bind.smallbasic.AbstractValue.ARRAY;
import static basil.frontend.bind.smallbasic.AbstractValue.MAP;

import basil.frontend.ir.Remark;
import basil.frontend.ir.Variable;
import basil.frontend.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Puts into words, for {@code basil explain}, what {@link ValueAnalysis} has found. */
final class ValueRemarks {
    private static final int DEEPEST = 3;

    private ValueRemarks() {}

    static void addTo(ValueAnalysis analysis, WordVariables words) {
        for (Variable variable : analysis.namedVariables()) {
            AbstractValue value = analysis.of(variable);
            Span mixed = analysis.mixedAt(variable);
            if (words.includes(variable)) {
                variable.setRemark(new Remark("Int or Float", null, ""));
            } else if (value.mayBe(AGGREGATE) && !value.isUnknown()) {
                variable.setRemark(new Remark(
                        describe(value.as(value.kinds() & AGGREGATE), 0),
                        mixed,
                        "may mix its numbers with other values, so they are boxed"));
            }
        }
    }

    private static String describe(AbstractValue value, int depth) {
        if (value.isUnknown()) {
            return "Any";
        }
        List<String> kinds = new ArrayList<>();
        // The zeros that an array starts with are no news beside arrays and maps.
        if (value.mayBe(AbstractValue.LARGE) || (value.mayBe(AbstractValue.SMALL) && !value.mayBe(AGGREGATE))) {
            kinds.add("Int");
        }
        Map.of(AbstractValue.REAL, "Float", AbstractValue.TEXT, "String", AbstractValue.OTHER, "other")
                .entrySet()
                .stream()
                .filter(kind -> value.mayBe(kind.getKey()))
                .sorted(Map.Entry.comparingByKey())
                .forEach(kind -> kinds.add(kind.getValue()));
        String rest = depth == DEEPEST || value.stored(null).kinds() == 0
                ? ""
                : " of " + describe(value.stored(null), depth + 1);
        if (value.mayBe(MAP) && !value.memberNames().isEmpty() && depth < DEEPEST) {
            kinds.add(value.memberNames().stream()
                    .sorted()
                    .map(name -> name + ": " + describe(value.stored(name), depth + 1))
                    .collect(Collectors.joining(", ", "Map {", "}")));
        } else if (value.mayBe(MAP)) {
            kinds.add("Map" + rest);
        }
        if (value.mayBe(ARRAY)) {
            kinds.add("Array" + rest);
        }
        return String.join(" or ", kinds);
    }
}
