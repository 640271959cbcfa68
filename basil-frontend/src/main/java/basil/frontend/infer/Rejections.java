package basil.frontend.infer;

import basil.frontend.ir.Function;
import basil.frontend.source.Diagnostic;
import basil.frontend.source.Diagnostics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/**
 * Reports the calls to Java that fail in every specialisation of their function. One that suits some specialisation may lie in a
 * branch that the others never take.
 */
final class Rejections {
    private Rejections() {}

    static void report(Set<Specialization> used, Diagnostics diagnostics) {
        Map<Function, Map<Integer, Diagnostic>> common = new LinkedHashMap<>();
        for (Specialization specialization : used) {
            Map<Integer, Diagnostic> byPlace = new HashMap<>();
            for (Diagnostic error : specialization.rejections()) {
                byPlace.putIfAbsent(error.span().start(), error);
            }
            Map<Integer, Diagnostic> earlier = common.putIfAbsent(specialization.source(), byPlace);
            if (earlier != null) {
                earlier.keySet().retainAll(byPlace.keySet());
            }
        }
        for (Map<Integer, Diagnostic> errors : common.values()) {
            for (Diagnostic error : errors.values()) {
                diagnostics.report(error);
            }
        }
    }
}
