package basil.codegen;

import basil.frontend.ir.Block;
import basil.frontend.ir.Function;
import basil.frontend.ir.Invocations;
import basil.frontend.ir.Program;
import basil.frontend.source.Span;
import basil.runtime.catalogue.SupportMethod;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Makes a program cancellable: nothing can run for long without entering a function or going round a loop. */
final class CancellationChecks {
    private CancellationChecks() {}

    static void run(Program program) {
        for (Function function : program.functions()) {
            // The methods of a record or dictionary have no loops or calls.
            if (!function.owner().hasContext()) {
                continue;
            }
            Set<Block> checked =
                    new LinkedHashSet<>(function.isTraced() ? function.blocks().subList(0, 1) : List.of());
            for (Block block : function.blocks()) {
                for (Block successor : block.successorsAndHandler()) {
                    if (successor.index() <= block.index()) {
                        checked.add(successor);
                    }
                }
            }
            for (Block block : checked) {
                Span span = block.statements().isEmpty()
                        ? block.terminator().span()
                        : block.statements().get(0).span();
                block.statements().add(0, Invocations.statement(SupportMethod.CANCELLATION_CHECK, span));
            }
        }
    }
}
