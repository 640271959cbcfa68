package basil.it.compiler;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicInterpreter;
import org.objectweb.asm.tree.analysis.BasicValue;

/** Finds the instructions of a method that can run again after themselves, however the blocks are laid out. */
final class Loops extends Analyzer<BasicValue> {
    private final List<BitSet> successors = new ArrayList<>();

    private Loops(int size) {
        super(new BasicInterpreter());
        IntStream.range(0, size).forEach(unused -> successors.add(new BitSet()));
    }

    static List<AbstractInsnNode> instructionsIn(MethodNode method) {
        Loops loops = new Loops(method.instructions.size());
        try {
            loops.analyze("Program", method);
        } catch (AnalyzerException e) {
            throw new AssertionError(e);
        }
        return IntStream.range(0, method.instructions.size())
                .filter(loops::reachesItself)
                .mapToObj(method.instructions::get)
                .toList();
    }

    @Override
    protected void newControlFlowEdge(int from, int to) {
        successors.get(from).set(to);
    }

    private boolean reachesItself(int start) {
        BitSet seen = new BitSet();
        Deque<Integer> pending = new ArrayDeque<>(List.of(start));
        while (!pending.isEmpty()) {
            successors.get(pending.pop()).stream()
                    .filter(next -> !seen.get(next))
                    .forEach(next -> {
                        seen.set(next);
                        pending.push(next);
                    });
        }
        return seen.get(start);
    }
}
