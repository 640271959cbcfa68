package basil.runtime.lib.audio;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Writes a new WAV file whose header is right after every addition, so that even a killed process leaves it valid. */
final class WavWriter implements Closeable {
    static final int HEADER_BYTES = 44;

    private final FileChannel file;
    private final Pcm format;
    private long size;

    WavWriter(Path path, Pcm format) throws IOException {
        this.file = FileChannel.open(path, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        this.format = format;
    }

    void add(byte[] frames) throws IOException {
        writeAt(HEADER_BYTES + size, ByteBuffer.wrap(frames));
        size += frames.length;
        writeAt(0, header());
    }

    boolean isEmpty() {
        return size == 0;
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    private ByteBuffer header() {
        return ByteBuffer.allocate(HEADER_BYTES)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put("RIFF".getBytes(StandardCharsets.US_ASCII))
                .putInt((int) (HEADER_BYTES - 8 + size))
                .put("WAVEfmt ".getBytes(StandardCharsets.US_ASCII))
                .putInt(16)
                .putShort((short) 1)
                .putShort((short) format.channels())
                .putInt(format.rate())
                .putInt(format.rate() * format.frameSize())
                .putShort((short) format.frameSize())
                .putShort((short) (8 * format.width()))
                .put("data".getBytes(StandardCharsets.US_ASCII))
                .putInt((int) size)
                .flip();
    }

    private void writeAt(long position, ByteBuffer bytes) throws IOException {
        while (bytes.hasRemaining()) {
            file.write(bytes, position + bytes.position());
        }
    }
}
