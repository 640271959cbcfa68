package basil.cli.serve;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;

/** A page's standard error. The end is kept, since that is where the error that stopped it stands. */
final class ErrorOutput extends ByteArrayOutputStream {
    private static final int MOST_KEPT = 1 << 16;

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) {
        int taken = Math.min(length, MOST_KEPT);
        int kept = Math.min(count, MOST_KEPT - taken);
        System.arraycopy(buf, count - kept, buf, 0, kept);
        count = kept;
        super.write(bytes, offset + length - taken, taken);
    }

    /** Whole lines, without control characters, which a visitor's text could bring into the log. */
    String text() {
        if (size() == 0) {
            return "";
        }
        return toString(StandardCharsets.UTF_8)
                        .replaceAll("[\\p{Cntrl}&&[^\n\t]]", "?")
                        .stripTrailing()
                        .replace("\n", "\n  ")
                + "\n";
    }
}
