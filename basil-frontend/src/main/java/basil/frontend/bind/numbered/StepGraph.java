package basil.frontend.bind.numbered;

import basil.frontend.source.Diagnostics;
import basil.frontend.source.Problem;
import basil.frontend.syntax.numbered.Listing;
import basil.frontend.syntax.numbered.Step;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A program's statements in one row, and where each can jump. The position after the last is the program's end. */
final class StepGraph {
    final List<Step> steps = new ArrayList<>();

    /** For each statement, its line. */
    private final List<Listing.Line> lines = new ArrayList<>();

    private final Map<Integer, Integer> lineStarts = new HashMap<>();

    /** For an {@code IF}, {@code ELSE} or {@code WHILE}, where it skips to; for a {@code WEND}, its {@code WHILE}. */
    private final Map<Integer, Integer> partners = new HashMap<>();

    private final BitSet conditional = new BitSet();
    private final BitSet firstOfLine = new BitSet();

    /** Whether a jump that fails may be skipped, by {@code RESUME NEXT}. */
    private boolean skipsFailures;

    StepGraph(Listing listing, Diagnostics diagnostics) {
        for (Listing.Line line : listing.lines()) {
            add(line);
        }
        Deque<Integer> whiles = new ArrayDeque<>();
        boolean isReadable = !diagnostics.hasErrors();
        for (int i = 0; i < size(); i++) {
            Step step = steps.get(i);
            if (step instanceof Step.While) {
                whiles.push(i);
            } else if (step instanceof Step.Wend && !whiles.isEmpty()) {
                partners.put(whiles.element(), i + 1);
                partners.put(i, whiles.pop());
            } else if (step instanceof Step.Wend && isReadable) {
                diagnostics.report(Problem.STRAY.at(step.span(), "WEND", "WHILE"));
            }
            skipsFailures |= step instanceof Step.Resume resume && resume.isNext();
            for (Step.Target target : step.targets()) {
                if (!lineStarts.containsKey(target.number())) {
                    diagnostics.report(Problem.UNKNOWN_LINE.at(target.span(), target.number()));
                }
            }
        }
        while (isReadable && !whiles.isEmpty()) {
            diagnostics.report(Problem.UNCLOSED.at(steps.get(whiles.pop()).span(), "WHILE", "WEND"));
        }
    }

    private void add(Listing.Line line) {
        lineStarts.put(line.number(), size());
        firstOfLine.set(size());
        List<Step> own = line.steps().isEmpty() ? List.of(new Step.Nothing(line.span())) : line.steps();
        int end = size() + own.size();
        Deque<Integer> ifs = new ArrayDeque<>();
        for (Step step : own) {
            if (step instanceof Step.If) {
                ifs.push(size());
                conditional.set(size() + 1, end);
            } else if (step instanceof Step.Else) {
                partners.put(ifs.pop(), size() + 1);
            }
            if (step instanceof Step.If || step instanceof Step.Else) {
                partners.put(size(), end);
            }
            steps.add(step);
            lines.add(line);
        }
    }

    int size() {
        return steps.size();
    }

    Listing.Line lineOf(int position) {
        return lines.get(position);
    }

    boolean startsLine(int position) {
        return firstOfLine.get(position);
    }

    /** Whether an {@code IF} stands before it on its line. */
    boolean isConditional(int position) {
        return conditional.get(position);
    }

    int partnerOf(int position) {
        return partners.getOrDefault(position, position + 1);
    }

    /** A line that does not exist counts as the end. */
    int positionOf(Step.Target target) {
        return lineStarts.getOrDefault(target.number(), size());
    }

    boolean exists(Step.Target target) {
        return lineStarts.containsKey(target.number());
    }

    List<Integer> targetsOf(int position) {
        List<Integer> targets = new ArrayList<>();
        for (Step.Target target : steps.get(position).targets()) {
            targets.add(positionOf(target));
        }
        return targets;
    }

    /** Where a statement can go on within its subroutine. A {@code NEXT} that goes round again is left out. */
    List<Integer> successorsOf(int position) {
        Step step = position < size() ? steps.get(position) : null;
        if (step instanceof Step.Return || step instanceof Step.Resume) {
            return skipsFailures ? List.of(position + 1) : List.of();
        } else if (step == null || step instanceof Step.End || (step instanceof Step.Clear clear && clear.restarts())) {
            return List.of();
        } else if (step instanceof Step.Jump jump && !jump.isCall()) {
            List<Integer> successors = targetsOf(position);
            if (jump.selector() != null
                    || (skipsFailures && !exists(jump.targets().get(0)))) {
                successors.add(position + 1);
            }
            return successors;
        }
        return step instanceof Step.Else || step instanceof Step.Wend || !partners.containsKey(position)
                ? List.of(partnerOf(position))
                : List.of(position + 1, partnerOf(position));
    }
}
