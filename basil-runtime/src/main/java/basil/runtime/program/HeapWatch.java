package basil.runtime.program;

import basil.runtime.value.Headroom;
import java.lang.ref.SoftReference;
import org.jspecify.annotations.Nullable;

/**
 * Looks after the heap of a process that runs Basil, from a thread that would otherwise only wait.
 *
 * <p>It sets {@link Headroom} aside: at once in a small heap, and in a large one when that starts to fill. It also says
 * when the heap is exhausted: a collector gives up only when it frees nothing at all, and may go over a full heap dozens
 * of times before that.
 *
 * <p>The first use of a class takes memory, so the code for a full heap must name none that the rest has not.
 */
final class HeapWatch {
    private static final Runtime JVM = Runtime.getRuntime();
    private static final long HEAP = JVM.maxMemory();

    /** G1 needs two whole regions to go on. Each has a megabyte, or up to a thousandth of a large heap. */
    private static final int TWO_SMALL_REGIONS = (2 << 20) - 64;

    private static final int RESERVE =
            (int) Math.min(1 << 26, Math.max(HEAP >> 8, Math.min(TWO_SMALL_REGIONS, HEAP >> 5)));

    /** It is well above the reserve, or the test for it could take what a {@code CATCH} has just been given. */
    private static final int USUAL_MARGIN = (int) Math.min(1 << 30, Math.max(HEAP >> 5, 2L * RESERVE));

    private final Headroom headroom = Headroom.OF_PROCESS;

    /** The next reserve, for a program that catches the error and goes on with a full heap. */
    private byte @Nullable [] spare;

    /**
     * The JVM frees this just before it gives up. Failing then is safer than waiting for its own error: that may leave no room
     * to rebuild the objects that compiled code holds in registers, and then it passes over the {@code CATCH}.
     */
    private @Nullable SoftReference<byte @Nullable []> lastResort;

    /** A program that the collector holds up is lost if it cannot have this many bytes. */
    private int margin = USUAL_MARGIN;

    /** A field, so that the JIT cannot leave the allocation out. */
    private volatile byte @Nullable [] probe;

    private int stalls;
    private boolean wasHeld;

    /** {@code isLate} says that a long pause has held up this look, as it has the program. */
    void look(boolean isLate) {
        long free = HEAP - JVM.totalMemory() + JVM.freeMemory();
        if (wasHeld && !headroom.isHeld()) {
            margin = RESERVE / 2;
            stalls = 0;
            holdSpare();
        } else if (spare == null && free > 4L * RESERVE && (RESERVE <= TWO_SMALL_REGIONS || free < HEAP / 4 * 3)) {
            spare = allocate(RESERVE);
            if (!wasHeld) {
                holdSpare();
            }
        } else if (lastResort == null && spare != null && free > 4L * RESERVE) {
            lastResort = new SoftReference<>(allocate(RESERVE));
        }
        boolean isSpent = lastResort != null && lastResort.get() == null;
        lastResort = isSpent ? null : lastResort;
        margin = free > 2L * USUAL_MARGIN + 2L * RESERVE ? USUAL_MARGIN : margin;
        stalls = isLate && free < margin ? stalls + 1 : 0;
        if (isSpent && free <= margin && wasHeld && headroom.isHeld()) {
            headroom.setExhausted(true);
        } else if (!isLate || free > margin) {
            headroom.setExhausted(false);
        } else if (stalls >= 2 && !headroom.isExhausted()) {
            // What was free is only a sample, taken while the program ran. This is the proof.
            headroom.setExhausted(!canAllocate(margin) && headroom.isHeld() == wasHeld);
            stalls = 0;
        }
    }

    private void holdSpare() {
        wasHeld = spare != null;
        if (spare != null) {
            headroom.hold(spare);
        }
        spare = null;
    }

    private boolean canAllocate(int size) {
        probe = allocate(size);
        boolean fits = probe != null;
        probe = null;
        return fits;
    }

    private static byte @Nullable [] allocate(int size) {
        try {
            return new byte[size];
        } catch (OutOfMemoryError full) {
            return null;
        }
    }
}
