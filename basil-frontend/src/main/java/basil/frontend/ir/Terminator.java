package basil.frontend.ir;

import basil.frontend.source.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** How a block ends. */
public sealed interface Terminator {
    Span span();

    /** The expression that is evaluated, if there is one. */
    @Nullable
    Expr operand();

    List<Block> successors();

    /** The same terminator with another operand and other successors, in the order of {@link #successors}. */
    Terminator with(@Nullable Expr operand, List<Block> successors);

    default Terminator with(Expr replacement) {
        return with(replacement, successors());
    }

    record Jump(Block target, Span span) implements Terminator {
        @Override
        public @Nullable Expr operand() {
            return null;
        }

        @Override
        public List<Block> successors() {
            return List.of(target);
        }

        @Override
        public Terminator with(@Nullable Expr operand, List<Block> successors) {
            return new Jump(successors.get(0), span);
        }
    }

    record Branch(Expr operand, Block whenTrue, Block whenFalse, Span span) implements Terminator {
        @Override
        public List<Block> successors() {
            return List.of(whenTrue, whenFalse);
        }

        @Override
        public Terminator with(@Nullable Expr condition, List<Block> successors) {
            return new Branch(Objects.requireNonNull(condition), successors.get(0), successors.get(1), span);
        }
    }

    /** {@code keys} ascend. {@code successors} has a block for each key, and last the one for any other value. */
    record Switch(Expr operand, List<Integer> keys, List<Block> successors, Span span) implements Terminator {
        public static Switch of(Expr selector, SortedMap<Integer, Block> cases, Block otherwise, Span span) {
            List<Block> successors = new ArrayList<>(cases.values());
            successors.add(otherwise);
            return new Switch(selector, new ArrayList<>(cases.keySet()), successors, span);
        }

        public Block otherwise() {
            return successors.get(keys.size());
        }

        public Block targetOf(int key) {
            int found = Collections.binarySearch(keys, key);
            return found >= 0 ? successors.get(found) : otherwise();
        }

        @Override
        public Terminator with(@Nullable Expr selector, List<Block> targets) {
            return new Switch(Objects.requireNonNull(selector), keys, targets, span);
        }
    }

    record Return(Expr operand, Span span) implements Terminator {
        @Override
        public List<Block> successors() {
            return List.of();
        }

        @Override
        public Terminator with(@Nullable Expr value, List<Block> successors) {
            return new Return(Objects.requireNonNull(value), span);
        }
    }

    /** Throws a Java exception: an error, or the signal that ends the program. */
    record Throw(Expr operand, Span span) implements Terminator {
        @Override
        public List<Block> successors() {
            return List.of();
        }

        @Override
        public Terminator with(@Nullable Expr thrown, List<Block> successors) {
            return new Throw(Objects.requireNonNull(thrown), span);
        }
    }
}
