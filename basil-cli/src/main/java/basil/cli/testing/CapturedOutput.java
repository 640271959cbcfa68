package basil.cli.testing;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;

/** The end of what a test prints. One that prints without end must not fill the memory. */
final class CapturedOutput extends ByteArrayOutputStream {
    private static final int MOST = 64 << 10;

    private long dropped;

    @Override
    public synchronized void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) {
        super.write(bytes, offset, length);
        if (count > 2 * MOST) {
            dropStart();
        }
    }

    synchronized String text() {
        if (count > MOST) {
            dropStart();
        }
        return (dropped == 0 ? "" : "(" + dropped + " earlier bytes are left out)\n")
                + toString(StandardCharsets.UTF_8);
    }

    private void dropStart() {
        int start = count - MOST;
        // What is kept begins with a whole character.
        while (start < count && (buf[start] & 0xC0) == 0x80) {
            start++;
        }
        System.arraycopy(buf, start, buf, 0, count - start);
        count -= start;
        dropped += start;
    }
}
