package basil.runtime.host;

import java.io.IOException;
import java.nio.charset.StandardCharsets;

/**
 * Collects UTF-8 text on its way to a device. The program's thread appends without a lock. Another thread may pass on
 * what is there, which is safe because appending only ever touches bytes past {@code end}.
 */
public abstract class OutputBuffer {
    /** Up to here a loop beats the encoder, which must allocate. */
    private static final int SHORT_TEXT = 48;

    private static final int LONGEST_INT = 20;

    private final byte[] bytes;
    private int end;

    /** How many bytes another thread has passed on. Guarded by {@code this}. */
    private int sent;

    /** How many bytes another thread is sure to see. Guarded by {@code this}. */
    private int published;

    /** A value of {@code end} at which the line is known to be empty; otherwise the last byte tells. */
    private int lineStart;

    protected OutputBuffer(int capacity) {
        bytes = new byte[capacity];
    }

    /** Writes to the device. */
    protected abstract void send(byte[] source, int offset, int length) throws IOException;

    /** What the program gets when {@link #send} fails. */
    protected abstract RuntimeException failure(IOException cause);

    public final void append(String text) {
        int length = text.length();
        int start = end;
        byte[] buffer = bytes;
        if (length <= SHORT_TEXT && length <= buffer.length - start) {
            int seen = 0;
            for (int i = 0; i < length; i++) {
                char c = text.charAt(i);
                seen |= c;
                buffer[start + i] = (byte) c;
            }
            if (seen < 0x80) {
                end = start + length;
                return;
            }
        }
        byte[] encoded = text.getBytes(StandardCharsets.UTF_8);
        append(encoded, 0, encoded.length);
    }

    public final void append(long value) {
        if (bytes.length - end < LONGEST_INT) {
            drain();
        }
        int start = end;
        if (value < 0) {
            bytes[start++] = '-';
        }
        // Negative numbers reach one further than positive ones.
        long rest = value < 0 ? value : -value;
        int digits = 1;
        for (long limit = -10; digits < 19 && rest <= limit; limit *= 10) {
            digits++;
        }
        for (int i = start + digits - 1; i >= start; i--) {
            long tens = rest / 10;
            bytes[i] = (byte) ('0' + tens * 10 - rest);
            rest = tens;
        }
        end = start + digits;
    }

    public final void appendByte(int value) {
        if (end == bytes.length) {
            drain();
        }
        bytes[end] = (byte) value;
        end++;
    }

    public final void append(byte[] source, int offset, int length) {
        int done = 0;
        while (done < length) {
            if (length - done > bytes.length - end) {
                drain();
            }
            int count = Math.min(length - done, bytes.length - end);
            System.arraycopy(source, offset + done, bytes, end, count);
            end += count;
            done += count;
        }
    }

    /** The number of bytes appended since the last {@link #drain}. */
    public final int pending() {
        return end;
    }

    /** Whether nothing has been written since the last line break. */
    public final boolean isAtLineStart() {
        return end == lineStart || (end > 0 && bytes[end - 1] == '\n');
    }

    /** Says that the line is empty, though no line break has been written here. */
    public final void noteLineStart() {
        lineStart = end;
    }

    /** Sends everything. If that fails the bytes are dropped, so that one fault is reported once. */
    public final void drain() {
        if (end == 0) {
            return;
        }
        synchronized (this) {
            try {
                if (end > sent) {
                    send(bytes, sent, end - sent);
                }
            } catch (IOException e) {
                throw failure(e);
            } finally {
                lineStart = isAtLineStart() ? 0 : -1;
                end = 0;
                sent = 0;
                published = 0;
            }
        }
    }

    /** Sends what this thread can see of the buffer, as the process dies. */
    public synchronized void onShutdown() {
        published = end;
        sendPublished();
    }

    final synchronized void publish() {
        published = end;
    }

    final synchronized void sendPublished() {
        try {
            if (published > sent) {
                send(bytes, sent, published - sent);
                sent = published;
            }
        } catch (IOException e) {
            // The bytes stay, so the program's own thread meets the same fault and reports it.
        }
    }
}
