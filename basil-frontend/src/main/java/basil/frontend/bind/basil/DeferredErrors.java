package basil.frontend.bind.basil;

import basil.frontend.bind.basil.traps.Uses;
import basil.frontend.ir.Block;
import basil.frontend.ir.Function;
import basil.frontend.source.Diagnostic;
import basil.frontend.source.Diagnostics;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The errors of one file that count only if the code that has them can run. Otherwise they are warnings. */
final class DeferredErrors {
    private record Deferred(Function function, Block block, Diagnostic diagnostic) {}

    private final List<Deferred> all = new ArrayList<>();

    void add(Function function, Block block, Diagnostic diagnostic) {
        all.add(new Deferred(function, block, diagnostic));
    }

    /** Reports them, once every function has its blocks. {@code roots} are the functions that other code can call. */
    void report(List<Function> roots, Uses uses, Diagnostics diagnostics) {
        Set<Function> reached = all.isEmpty() ? Set.of() : uses.reachedFrom(roots);
        for (Deferred each : all) {
            boolean canRun = each.block().index() >= 0 && reached.contains(each.function());
            diagnostics.report(canRun ? each.diagnostic() : each.diagnostic().asWarning());
        }
    }
}
