package basil.frontend.bind;

import basil.frontend.ir.Block;
import basil.frontend.ir.Terminator;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The blocks of a function under construction, each with the guard that it lies in. */
final class Layout {
    private final List<Block> blocks = new ArrayList<>();
    private final Map<Block, @Nullable Guard> guards = new HashMap<>();

    private Block.@Nullable Handler trap;

    void setTrap(Block.@Nullable Handler handler) {
        trap = handler;
    }

    Block add(Block block, @Nullable Guard guard) {
        block.setHandler(trap);
        blocks.add(block);
        guards.put(block, guard);
        return block;
    }

    /** Adds a block that only ends. */
    Block add(Terminator terminator, @Nullable Guard guard) {
        Block block = add(new Block(), guard);
        block.setTerminator(terminator);
        return block;
    }

    @Nullable
    Guard guardOf(Block block) {
        return guards.get(block);
    }

    List<Block> blocks() {
        return blocks;
    }
}
