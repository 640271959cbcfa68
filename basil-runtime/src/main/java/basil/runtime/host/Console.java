package basil.runtime.host;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Standard output, which is buffered, and standard error, which is not. Both are UTF-8. */
public final class Console extends OutputBuffer {
    private static final int CAPACITY = 1 << 15;

    /** A stream of the host's own is usually memory, and its run may be a short one among thousands. */
    private static final int GIVEN_CAPACITY = 1 << 11;

    private final OutputStream output;
    private final @Nullable OutputStream givenError;
    private final boolean ownsProcessOutput;
    private final boolean isTerminal;
    private @Nullable Ticker ticker;
    private @Nullable Surface surface;

    /** Whether several threads may print. */
    private boolean isShared;

    private boolean isUnbuffered;

    /** What undoes the run's changes to the terminal. */
    private volatile String farewell = "";

    /** Once the farewell has been written at shutdown, the program's thread must not change the terminal again. */
    private volatile boolean isSealed;

    /** A fault of standard output that came up while something else was being reported. */
    private @Nullable RuntimeException postponed;

    Console(@Nullable OutputStream output, @Nullable OutputStream error) {
        super(output == null ? CAPACITY : GIVEN_CAPACITY);
        this.ownsProcessOutput = output == null;
        this.output = output != null ? output : new FileOutputStream(FileDescriptor.out);
        this.givenError = error;
        this.isTerminal = ownsProcessOutput && ProcessStreams.isTerminal(ProcessStreams.OUTPUT);
    }

    public void print(String text) {
        if (isShared) {
            byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
            printShared(bytes, 0, bytes.length);
        } else {
            append(text);
            show();
        }
    }

    public void print(long value) {
        if (isShared) {
            print(Long.toString(value));
        } else {
            append(value);
            show();
        }
    }

    public void print(byte[] bytes, int offset, int length) {
        if (isShared) {
            printShared(bytes, offset, length);
        } else {
            append(bytes, offset, length);
            show();
        }
    }

    public void newline() {
        if (isShared) {
            print("\n");
        } else {
            appendByte('\n');
            show();
        }
    }

    /** From now on any thread may print, and everything is passed on at once. */
    public void writeThrough() {
        isShared = true;
        isUnbuffered = true;
    }

    void share() {
        isShared = true;
    }

    /** Java code may wait for long without a flush, and its threads may outlive the program. */
    private synchronized void printShared(byte[] bytes, int offset, int length) {
        append(bytes, offset, length);
        if (isUnbuffered) {
            drain();
        } else if (ownsProcessOutput) {
            wakeTicker();
        }
    }

    /** Prints an escape sequence, which leaves the line as full or empty as it was. */
    public void printControl(String sequence) {
        boolean wasAtLineStart = isAtLineStart();
        print(sequence);
        if (wasAtLineStart) {
            noteLineStart();
        }
    }

    /** Sets what is printed last if a signal ends the process. */
    public void setFarewell(String sequences) {
        farewell = sequences;
    }

    /** Prints the farewell now. It never fails. */
    public void sayFarewell() {
        if (!farewell.isEmpty()) {
            drainQuietly();
            printControl(farewell);
            drainQuietly();
            farewell = "";
        }
    }

    /** Raises if the output cannot be written; if its reader has gone, throws {@link ExitSignal}. */
    public void flush() {
        drain();
        RuntimeException failure = postponed;
        if (failure != null) {
            postponed = null;
            throw failure;
        }
    }

    /** Writes to standard error, after what was printed so far. It never fails. */
    public void printError(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        printError(bytes, 0, bytes.length);
    }

    public void printError(byte[] bytes, int offset, int length) {
        drainQuietly();
        try {
            OutputStream error = errorStream();
            error.write(bytes, offset, length);
            error.flush();
        } catch (IOException e) {
            // Nowhere is left to report this.
        }
    }

    /** Whether standard output is the process's own and a terminal. */
    public boolean isTerminal() {
        return isTerminal;
    }

    /** Where printed text goes in place of standard output; null unless the run draws. */
    public @Nullable Surface surface() {
        return surface;
    }

    public void divertTo(@Nullable Surface target) {
        drainQuietly();
        surface = target;
    }

    public boolean ownsProcessOutput() {
        return ownsProcessOutput;
    }

    boolean ownsProcessError() {
        return givenError == null;
    }

    boolean sharesOneStream() {
        return output.equals(givenError);
    }

    OutputStream errorStream() {
        return givenError != null ? givenError : System.err;
    }

    void close() {
        synchronized (this) {
            isUnbuffered = true;
            if (ticker != null) {
                ticker.interrupt();
                ticker = null;
            }
        }
        drainQuietly();
        flush();
    }

    @Override
    protected void send(byte[] source, int offset, int length) throws IOException {
        if (surface != null) {
            String echo = surface.show(new String(source, offset, length, StandardCharsets.UTF_8));
            output.write(echo.getBytes(StandardCharsets.UTF_8));
            output.flush();
        } else if (!isSealed) {
            output.write(source, offset, length);
            output.flush();
        }
    }

    @Override
    public synchronized void onShutdown() {
        super.onShutdown();
        byte[] last = farewell.getBytes(StandardCharsets.UTF_8);
        try {
            send(last, 0, last.length);
        } catch (IOException hungUp) {
            // There is no terminal left to restore.
        }
        isSealed = isTerminal;
    }

    @Override
    protected RuntimeException failure(IOException cause) {
        return OutputFaults.translate(cause, ownsProcessOutput);
    }

    private void show() {
        if (surface != null) {
            drain();
        } else if (isTerminal) {
            wakeTicker();
        }
    }

    private void wakeTicker() {
        publish();
        if (ticker == null) {
            ticker = new Ticker(this);
            ticker.start();
        }
        ticker.wake();
    }

    /** A closed pipe must not replace the status or the report that is on its way. */
    private void drainQuietly() {
        try {
            drain();
        } catch (ExitSignal closedPipe) {
            // Any further output meets the closed pipe again.
        } catch (RuntimeException e) {
            postponed = e;
        }
    }
}
