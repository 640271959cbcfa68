package basil.runtime.lib.terminal;

import basil.runtime.host.ChildProcess;
import basil.runtime.host.Context;
import basil.runtime.host.Environment;
import basil.runtime.host.ProcessStreams;
import basil.runtime.host.Resource;
import basil.runtime.host.StandardInput;
import java.io.IOError;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.EnumSet;
import java.util.Objects;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jline.nativ.CLibrary;
import org.jline.terminal.Attributes;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jspecify.annotations.Nullable;

/** The terminal that the process reads from, through JLine. Loading this class loads JLine. */
public final class Device implements Resource {
    /** Held because a logger that is collected forgets its level. */
    private static final Logger LIBRARY_LOG = Logger.getLogger("org.jline");

    private final @Nullable Terminal terminal;

    /** The keyboard's settings from before key mode; null outside it. Guarded by {@code this}. */
    private @Nullable Attributes lineMode;

    /** Guarded by {@code this}. */
    private boolean isClosed;

    private Device(Context context) {
        LIBRARY_LOG.setLevel(Level.OFF);
        terminal =
                StandardInput.isTerminal(context) ? open(Environment.of(context).get("TERM")) : null;
        if (terminal != null) {
            // A shell takes the keyboard back at Ctrl-Z, and hands it over in line mode.
            terminal.handle(Terminal.Signal.CONT, signal -> applyKeyMode());
        }
    }

    public static Device of(Context context) {
        return context.part(Device.class, () -> new Device(context));
    }

    /** Null if standard input is no terminal, or JLine cannot drive it. */
    public @Nullable Terminal terminal() {
        return terminal;
    }

    /** The size of standard output's screen; 0 if it is unknown. */
    Place size() {
        Size size = ChildProcess.ON_WINDOWS ? null : sizeFromKernel();
        try {
            size = size == null && terminal != null ? terminal.getSize() : size;
        } catch (IOError hungUp) {
            // The size stays unknown.
        }
        return size == null ? new Place(0, 0) : new Place(size.getColumns(), size.getRows());
    }

    /** JLine's terminal would start a process for this, and measure standard input. */
    private static @Nullable Size sizeFromKernel() {
        try {
            CLibrary.WinSize size = new CLibrary.WinSize();
            CLibrary.ioctl(ProcessStreams.OUTPUT, CLibrary.TIOCGWINSZ, size);
            return new Size(size.ws_col, size.ws_row);
        } catch (LinkageError noNativeLibrary) {
            return null;
        }
    }

    /** In key mode keys arrive at once and without echo. Ctrl-C still ends the program. Gives the earlier mode. */
    synchronized boolean setKeyMode(boolean on) {
        Attributes saved = lineMode;
        if (terminal == null || isClosed || on == (saved != null)) {
            return saved != null;
        }
        try {
            if (on) {
                lineMode = InterruptSafeCall.call(terminal::getAttributes);
                applyKeyMode();
            } else {
                lineMode = null;
                apply(terminal, Objects.requireNonNull(saved));
            }
        } catch (IOError hungUp) {
            // The next read meets the end of the input.
        }
        return !on;
    }

    @Override
    public void flush() {}

    /** The program's thread still runs, and must not change the mode again. */
    @Override
    public synchronized void onShutdown() {
        setKeyMode(false);
        isClosed = true;
    }

    @Override
    public void close() {
        onShutdown();
        try {
            if (terminal != null) {
                terminal.close();
            }
        } catch (IOException | IOError hungUp) {
            // Nothing is left to restore.
        }
    }

    private synchronized void applyKeyMode() {
        if (terminal == null || lineMode == null) {
            return;
        }
        Attributes keys = new Attributes(lineMode);
        keys.setLocalFlags(
                EnumSet.of(Attributes.LocalFlag.ICANON, Attributes.LocalFlag.ECHO, Attributes.LocalFlag.IEXTEN), false);
        keys.setInputFlag(Attributes.InputFlag.IXON, false);
        keys.setControlChar(Attributes.ControlChar.VMIN, 1);
        keys.setControlChar(Attributes.ControlChar.VTIME, 0);
        apply(terminal, keys);
    }

    private static void apply(Terminal terminal, Attributes mode) {
        InterruptSafeCall.call(() -> {
            terminal.setAttributes(mode);
            return mode;
        });
    }

    /** A terminal that can show nothing special still has a keyboard, which JLine drives only under another name. */
    private static @Nullable Terminal open(String type) {
        try {
            return TerminalBuilder.builder()
                    .system(true)
                    .type(type.isEmpty() || type.startsWith(Terminal.TYPE_DUMB) ? "ansi" : type)
                    .systemOutput(TerminalBuilder.SystemOutput.ForcedSysOut)
                    .encoding(StandardCharsets.UTF_8)
                    .stdinEncoding(StandardCharsets.UTF_8)
                    .stdoutEncoding(StandardCharsets.UTF_8)
                    // On Unix the native provider sets the line's speed to 0, which hangs up a serial terminal.
                    .provider(
                            ChildProcess.ON_WINDOWS
                                    ? TerminalBuilder.PROP_PROVIDER_JNI
                                    : TerminalBuilder.PROP_PROVIDER_EXEC)
                    .dumb(false)
                    .nativeSignals(false)
                    .build();
        } catch (IOException | IOError | IllegalStateException unsupported) {
            return null;
        }
    }
}
