package basil.frontend.bind;

import basil.frontend.ir.Block;
import basil.frontend.source.Diagnostics;
import basil.frontend.source.Problem;
import basil.frontend.source.Span;
import basil.runtime.value.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The labels of one function, which may be used before they are defined. */
public final class Labels {
    private record Use(String name, Span span) {}

    private final Diagnostics diagnostics;
    private final Map<String, Block> blocks = new HashMap<>();
    private final Map<String, Span> definitions = new HashMap<>();
    private final List<String> spellings = new ArrayList<>();
    private final List<Use> uses = new ArrayList<>();

    public Labels(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    public void define(String name, Span span, FlowBuilder flow) {
        Span earlier = definitions.putIfAbsent(Spelling.fold(name), span);
        if (earlier != null) {
            diagnostics.report(Problem.DUPLICATE.at(span, "label", name, earlier.lineSeenFrom(span)));
        } else {
            spellings.add(name);
            flow.place(blockOf(name), span);
        }
    }

    public Block use(String name, Span span) {
        uses.add(new Use(name, span));
        return blockOf(name);
    }

    public boolean isUsed(String name) {
        return uses.stream().anyMatch(use -> Spelling.fold(use.name()).equals(Spelling.fold(name)));
    }

    /** Reports the labels that were never defined, and places them so that the graph is whole. */
    public void close(String where, FlowBuilder flow) {
        Set<String> placed = new HashSet<>();
        for (Use use : uses) {
            if (!definitions.containsKey(Spelling.fold(use.name()))) {
                diagnostics.report(
                        Problem.UNKNOWN_LABEL.at(use.span(), use.name(), where), use.name(), () -> spellings);
                if (placed.add(Spelling.fold(use.name()))) {
                    flow.place(blockOf(use.name()), use.span());
                }
            }
        }
    }

    private Block blockOf(String name) {
        Block fresh = new Block();
        Block known = blocks.putIfAbsent(Spelling.fold(name), fresh);
        return known == null ? fresh : known;
    }
}
