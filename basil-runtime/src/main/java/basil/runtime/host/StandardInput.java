package basil.runtime.host;

import basil.runtime.value.BasilError;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;

/** The run's standard input. Output is flushed whenever it has to ask the stream, and so might wait. */
public final class StandardInput extends InputBuffer {
    private final Context context;
    private InputStream stream;

    private StandardInput(Context context) {
        super(false);
        this.context = context;
        this.stream = context.input();
    }

    /** The input, with the keyboard ready for a line. */
    public static StandardInput of(Context context) {
        TerminalModes.expectLines(context);
        return forKeys(context);
    }

    /** Whether the input is the process's own and a terminal. */
    public static boolean isTerminal(Context context) {
        return context.givenInput() == null && ProcessStreams.isTerminal(ProcessStreams.INPUT);
    }

    /** The input, with the keyboard as it is. */
    public static StandardInput forKeys(Context context) {
        StandardInput known = context.findPart(StandardInput.class);
        return known != null ? known : context.addPart(StandardInput.class, new StandardInput(context));
    }

    /** An unread byte, counted from 0, or -1 if it has not arrived. This never waits. */
    public int arrived(int ahead) {
        try {
            while (unread() <= ahead) {
                if (stream.available() <= 0 || !ensure(unread() + 1)) {
                    return -1;
                }
            }
            return peek(ahead);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** The next bytes as they are; fewer if the input ends first. */
    public byte[] readBytes(int count) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        while (bytes.size() < count && ensure(1)) {
            bytes.write(readByte());
        }
        return bytes.toByteArray();
    }

    /** Drops bytes that have {@link #arrived}. */
    public void drop(int count) {
        skip(count);
    }

    /** The same from the middle, counted from 0. */
    public void drop(int from, int to) {
        cut(from, to);
    }

    /** Reads the same input through another stream from now on. */
    public void reroute(InputStream route) {
        stream = route;
    }

    @Override
    protected int fetch(byte[] target, int offset, int length) throws IOException {
        context.flush();
        return stream.read(target, offset, length);
    }

    @Override
    protected RuntimeException failure(IOException cause) {
        return new BasilError("Cannot read standard input: " + FileFaults.reason(cause));
    }
}
