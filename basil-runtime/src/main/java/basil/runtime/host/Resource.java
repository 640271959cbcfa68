package basil.runtime.host;

/** A part of a run that holds buffered output, or something that must be given back. */
public interface Resource {
    /** Passes on what is buffered. */
    void flush();

    /** Called from another thread when a signal ends the process. It saves what it can and never throws. */
    void onShutdown();

    void close();
}
