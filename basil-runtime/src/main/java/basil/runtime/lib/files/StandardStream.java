package basil.runtime.lib.files;

import basil.runtime.host.Context;
import basil.runtime.host.InputBuffer;
import basil.runtime.host.StandardInput;

/**
 * {@code /dev/stdin}, {@code /dev/stdout} or {@code /dev/stderr}. These mean the run's own streams, on every system,
 * so they stay in step with {@code INPUT$} and {@code PRINT}.
 */
final class StandardStream extends FileHandle {
    static final String INPUT = "/dev/stdin";

    private static final String OUTPUT = "/dev/stdout";
    private static final String ERROR = "/dev/stderr";

    private final Context context;
    private boolean isEmpty = true;

    StandardStream(Context context, String path, FileMode mode) {
        super(path, mode);
        this.context = context;
    }

    static boolean isOutput(String path) {
        return path.equals(OUTPUT) || path.equals(ERROR);
    }

    /** Standard input's buffer decodes text, so a binary mode opens the device instead. */
    static boolean serves(String path, FileMode mode) {
        return path.equals(INPUT) ? !mode.writes() && !mode.binary() : isOutput(path) && !mode.reads();
    }

    static void write(Context context, String path, byte[] bytes) {
        if (path.equals(OUTPUT)) {
            context.console().print(bytes, 0, bytes.length);
        } else {
            context.console().printError(bytes, 0, bytes.length);
        }
    }

    @Override
    InputBuffer reading(String builtin) {
        if (!mode.reads()) {
            throw notReadable(builtin);
        }
        return StandardInput.of(context);
    }

    @Override
    void write(String builtin, String text, boolean endsLine) {
        if (!mode.writes()) {
            throw notWritable(builtin);
        }
        write(context, path, encode(builtin, endsLine ? text.concat("\n") : text));
        isEmpty = false;
    }

    @Override
    boolean isEmpty() {
        return isEmpty;
    }

    @Override
    long position() {
        throw FileErrors.of("There is no position in", path, "it is not a regular file");
    }

    @Override
    long size() {
        throw notSeekable();
    }

    @Override
    void seek(long position) {
        throw notSeekable();
    }

    @Override
    public void flush() {
        context.console().flush();
    }

    /** The console looks after itself. */
    @Override
    public void onShutdown() {}

    @Override
    public void close() {}
}
