package basil.runtime.value;

import org.jspecify.annotations.Nullable;

/** Memory that is set aside so that running out of it can be handled. Like the heap, it belongs to the process. */
public final class Headroom {
    public static final Headroom OF_PROCESS = new Headroom();

    private volatile byte @Nullable [] reserve;

    /** Not volatile, so that the test costs a loop next to nothing. One that misses it fails when the JVM gives up. */
    private boolean isExhausted;

    private Headroom() {}

    /** For the places where data grows by a small step, before anything is changed. */
    public static void check() {
        if (OF_PROCESS.isExhausted) {
            throw OF_PROCESS.giveUp();
        }
    }

    public boolean isHeld() {
        return reserve != null;
    }

    public void hold(byte[] bytes) {
        reserve = bytes;
    }

    public void release() {
        isExhausted = false;
        reserve = null;
    }

    public boolean isExhausted() {
        return isExhausted;
    }

    /** While the heap counts as exhausted, the next {@link #check} fails. */
    public void setExhausted(boolean exhausted) {
        isExhausted = exhausted;
    }

    private OutOfMemoryError giveUp() {
        release();
        return new OutOfMemoryError("the collector frees almost nothing");
    }
}
