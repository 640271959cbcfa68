package basil.cli.repl;

import basil.runtime.host.Context;
import basil.runtime.host.ExitSignal;
import basil.runtime.host.StandardInput;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;

/**
 * The keyboard as a program at the prompt reads it. Nothing can end a read of standard input, and it would take the
 * next entry's keys. So each read opens the terminal anew, and Ctrl-C closes that.
 */
final class KeyboardStream extends InputStream {
    private static final Path TERMINAL = Path.of("/dev/tty");

    private final Context context;
    private final InputStream standardInput = new FileInputStream(FileDescriptor.in);

    private KeyboardStream(Context context) {
        this.context = context;
    }

    static void install(Context context) {
        try {
            FileChannel.open(TERMINAL).close();
            StandardInput.of(context).reroute(new KeyboardStream(context));
        } catch (IOException noControllingTerminal) {
            // Ctrl-C then takes effect once the line has been entered.
        }
    }

    @Override
    public int available() throws IOException {
        return standardInput.available();
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        try (FileChannel channel = FileChannel.open(TERMINAL)) {
            Thread reader = Thread.currentThread();
            context.cancellation().whileWaiting(reader::interrupt);
            int count = channel.read(ByteBuffer.wrap(target, offset, length));
            if (count > 0 && target[offset + count - 1] == '\n') {
                context.console().noteLineStart();
            }
            return count;
        } catch (ClosedChannelException interrupted) {
            throw ExitSignal.interrupted();
        } finally {
            context.cancellation().whileWaiting(null);
        }
    }
}
