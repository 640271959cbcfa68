package basil.runtime.lib.audio;

import java.io.IOException;

/** Work with devices. It runs on the transport's thread, so it must not touch the run's context. */
interface Job {
    /** Returns when the work is done or the transport has stopped. */
    void run(Transport transport) throws IOException;
}
