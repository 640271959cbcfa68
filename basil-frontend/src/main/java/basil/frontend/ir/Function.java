package basil.frontend.ir;

import basil.frontend.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A graph of blocks that runs on an instance of its {@link Shape}. Functions are compared by identity. */
public final class Function {
    public enum Role {
        /** A file's top level. */
        TOP_LEVEL,
        /** A function of the source. */
        DECLARED,
        /** Code with source lines that has no name in the source, such as a record's initialisation. */
        IMPLIED,
        /** Plumbing that stack traces leave out. */
        HIDDEN,
        /** Overrides the method of this name in the class's runtime superclass; hidden too. */
        OVERRIDE
    }

    private final String name;
    private final Role role;
    private final Shape owner;
    private final Span span;
    private List<Variable> parameters;
    private List<Block> blocks = List.of();
    private Type result = Type.Basic.NONE;
    private boolean isTraced;
    private @Nullable Function shorter;
    private final List<Function> released = new ArrayList<>(0);

    public Function(String name, Role role, Shape owner, List<Variable> parameters, Span span) {
        this.name = name;
        this.role = role;
        this.owner = owner;
        this.parameters = List.copyOf(parameters);
        this.span = span;
        this.isTraced = role != Role.HIDDEN && role != Role.OVERRIDE;
    }

    public String name() {
        return name;
    }

    public Role role() {
        return role;
    }

    /** Whether the code carries line numbers, and so appears among the callers in an error report. */
    public boolean isTraced() {
        return isTraced;
    }

    public void stopTracing() {
        isTraced = false;
    }

    public Shape owner() {
        return owner;
    }

    public Span span() {
        return span;
    }

    public List<Variable> parameters() {
        return parameters;
    }

    public void setParameters(List<Variable> parameters) {
        this.parameters = List.copyOf(parameters);
    }

    /** Gives this a form with one parameter fewer, which supplies the default for it. */
    public void setShorterForm(Function form) {
        shorter = form;
        release(form);
    }

    /** What a call with so many arguments runs: this or one of its shorter forms. Null if there is none. */
    public @Nullable Function formFor(int argumentCount) {
        return parameters.size() == argumentCount ? this : shorter == null ? null : shorter.formFor(argumentCount);
    }

    public int fewestArguments() {
        return shorter == null ? parameters.size() : shorter.fewestArguments();
    }

    /**
     * The functions of the same instance that other code can call once this one has run or become a value, though it
     * does not call them itself. The code of a closure that it makes is one.
     */
    public List<Function> released() {
        return Collections.unmodifiableList(released);
    }

    public void release(Function function) {
        if (!released.contains(function)) {
            released.add(function);
        }
    }

    public Type result() {
        return result;
    }

    public void setResult(Type result) {
        this.result = result;
    }

    /** The blocks in layout order, the entry first. Nothing jumps to the entry. */
    public List<Block> blocks() {
        return blocks;
    }

    /** By the index of each block, those that lead to it, by a jump or an error. */
    public List<List<Block>> predecessors() {
        List<List<Block>> predecessors = new ArrayList<>();
        for (int i = 0; i < blocks.size(); i++) {
            predecessors.add(new ArrayList<>(2));
        }
        for (Block block : blocks) {
            for (Block successor : block.successorsAndHandler()) {
                predecessors.get(successor.index()).add(block);
            }
        }
        return predecessors;
    }

    /** Takes those of the blocks that the first one can reach, and numbers them. */
    public void setBlocks(List<Block> layout) {
        for (Block block : layout) {
            block.setIndex(-1);
        }
        Deque<Block> pending = new ArrayDeque<>();
        layout.get(0).setIndex(0);
        pending.push(layout.get(0));
        while (!pending.isEmpty()) {
            for (Block successor : pending.pop().successorsAndHandler()) {
                if (successor.index() < 0) {
                    successor.setIndex(0);
                    pending.push(successor);
                }
            }
        }
        List<Block> reachable = new ArrayList<>();
        for (Block block : layout) {
            if (block.index() >= 0) {
                block.setIndex(reachable.size());
                reachable.add(block);
            }
        }
        blocks = Collections.unmodifiableList(reachable);
    }

    /** The parameters and then every other local, in order of first appearance. */
    public Set<Variable> locals() {
        Set<Variable> locals = new LinkedHashSet<>(parameters);
        for (Block block : blocks) {
            block.collectLocals(locals, locals);
        }
        return locals;
    }
}
