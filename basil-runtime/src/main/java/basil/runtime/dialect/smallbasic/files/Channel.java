package basil.runtime.dialect.smallbasic.files;

import basil.runtime.value.BasilError;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;

/** One open file, as bytes. */
final class Channel {
    final ChannelText text = new ChannelText(this);

    private final String name;
    private final FileChannel file;
    private final boolean isForInput;
    /** For input, what is yet to be read; for output, what is yet to be written. */
    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 14);

    /** A step that can fail. */
    private interface Step {
        long run() throws IOException;
    }

    Channel(String name, FileChannel file, boolean isForInput) {
        this.name = name;
        this.file = file;
        this.isForInput = isForInput;
        buffer.limit(isForInput ? 0 : buffer.capacity());
    }

    /** A byte that lies ahead, without reading it; -1 past the end. */
    int peek(int ahead) {
        require(true);
        if (buffer.remaining() <= ahead) {
            attempt(() -> file.read(buffer.compact()));
            buffer.flip();
        }
        return buffer.remaining() > ahead ? buffer.get(buffer.position() + ahead) & 0xFF : -1;
    }

    int readByte() {
        if (peek(0) < 0) {
            throw new BasilError("Cannot read \"" + name + "\": its end has been reached");
        }
        return buffer.get() & 0xFF;
    }

    void write(byte... bytes) {
        require(false);
        for (byte each : bytes) {
            if (!buffer.hasRemaining()) {
                flush();
            }
            buffer.put(each);
        }
    }

    boolean atEnd() {
        return !isForInput || peek(0) < 0;
    }

    long length() {
        flush();
        return attempt(file::size);
    }

    long position() {
        return attempt(file::position) + (isForInput ? -buffer.remaining() : buffer.position());
    }

    void seek(long position) {
        if (position < 0) {
            throw new BasilError("SEEK cannot go to the position " + position);
        }
        flush();
        buffer.limit(isForInput ? 0 : buffer.capacity());
        attempt(() -> file.position(position).position());
    }

    void flush() {
        if (!isForInput) {
            try {
                buffer.flip();
                while (buffer.hasRemaining()) {
                    attempt(() -> file.write(buffer));
                }
            } finally {
                buffer.clear();
            }
        }
    }

    void close() {
        try (file) {
            flush();
        } catch (IOException fault) {
            throw Disk.failure("close", name, fault);
        }
    }

    private void require(boolean input) {
        if (input != isForInput) {
            throw new BasilError("Cannot " + (input ? "read" : "write") + " \"" + name + "\": it is open for "
                    + (input ? "output" : "input"));
        }
    }

    private long attempt(Step step) {
        try {
            return step.run();
        } catch (IOException fault) {
            throw Disk.failure(isForInput ? "read" : "write", name, fault);
        }
    }
}
