package basil.runtime.lib.files;

import basil.runtime.host.InputBuffer;
import basil.runtime.host.OutputBuffer;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A buffered file. At most one of its buffers holds anything, so the program's position is {@code offset}, less what
 * is unread, plus what is pending.
 */
final class OpenFile extends FileHandle {
    private static final int OUTPUT_CAPACITY = 1 << 14;

    private final FileChannel channel;

    /** The same as {@code channel}, except in {@code a+}. */
    private final FileChannel source;

    private final boolean seekable;
    private final Object identity;
    private final @Nullable Input input;
    private final @Nullable Output output;

    /** The other handles on the same file. Their buffers are settled before this one's are used. */
    private final List<OpenFile> twins = new ArrayList<>();

    /** Where the next fetch or send happens. */
    private long offset;

    private OpenFile(String path, FileMode mode, Path file, FileChannel channel) throws IOException {
        super(path, mode);
        BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
        if (attributes.isDirectory()) {
            throw new IOException("it is a folder");
        }
        this.channel = channel;
        this.seekable = attributes.isRegularFile();
        this.identity = identity(file, attributes);
        this.source = mode.appends() && mode.reads() ? FileChannel.open(file) : channel;
        this.input = mode.reads() ? new Input() : null;
        this.output = mode.writes() ? new Output() : null;
        this.offset = mode.reads() ? 0 : attributes.size();
    }

    static OpenFile open(String path, FileMode mode, Path file) throws IOException {
        FileChannel channel = FileChannel.open(file, mode.options());
        try {
            return new OpenFile(path, mode, file, channel);
        } catch (IOException e) {
            channel.close();
            throw e;
        }
    }

    /** A value that is equal for all names of one file. */
    static Object identity(Path file, BasicFileAttributes attributes) throws IOException {
        return attributes.fileKey() != null ? attributes.fileKey() : file.toRealPath();
    }

    boolean is(Object fileIdentity) {
        return identity.equals(fileIdentity);
    }

    void pairWith(OpenFile other) {
        if (other.is(identity)) {
            twins.add(other);
            other.twins.add(this);
        }
    }

    @Override
    InputBuffer reading(String builtin) {
        if (input == null) {
            throw notReadable(builtin);
        }
        drainWithTwins();
        return input;
    }

    @Override
    void write(String builtin, String text, boolean endsLine) {
        if (output == null) {
            throw notWritable(builtin);
        }
        dropReadAhead();
        for (int i = 0; i < twins.size(); i++) {
            twins.get(i).flush();
        }
        if (mode.binary()) {
            output.append(bytesOf(builtin, text), 0, text.length());
        } else {
            output.append(text);
        }
        if (endsLine) {
            output.appendByte('\n');
        }
    }

    @Override
    long position() {
        if (mode.appends()) {
            drain();
        }
        return offset - (input == null ? 0 : input.unread()) + (output == null ? 0 : output.pending());
    }

    @Override
    long size() {
        drainWithTwins();
        try {
            return channel.size();
        } catch (IOException e) {
            throw FileErrors.of("Cannot measure", path, e);
        }
    }

    @Override
    void seek(long position) {
        if (!seekable) {
            throw notSeekable();
        }
        drainWithTwins();
        if (input != null) {
            if (position > 0) {
                input.findEncoding();
            }
            input.discard(position == 0);
        }
        offset = position;
    }

    /** Read-ahead goes too, since whoever asks for a flush may be about to change the file. */
    @Override
    public void flush() {
        drain();
        dropReadAhead();
    }

    @Override
    public void onShutdown() {
        if (output != null) {
            output.onShutdown();
        }
    }

    @Override
    public void close() {
        for (OpenFile twin : twins) {
            twin.twins.remove(this);
        }
        try (channel;
                source) {
            drain();
        } catch (IOException e) {
            throw FileErrors.of("Cannot close", path, e);
        }
    }

    private void drain() {
        if (output != null) {
            output.drain();
        }
    }

    private void drainWithTwins() {
        drain();
        for (int i = 0; i < twins.size(); i++) {
            twins.get(i).drain();
        }
    }

    private void dropReadAhead() {
        if (input != null && seekable && input.unread() > 0) {
            offset -= input.unread();
            input.discard(offset == 0);
        }
    }

    private final class Input extends InputBuffer {
        Input() {
            super(mode.binary());
        }

        @Override
        protected int fetch(byte[] target, int start, int length) throws IOException {
            ByteBuffer buffer = ByteBuffer.wrap(target, start, length);
            int count = seekable ? source.read(buffer, offset) : source.read(buffer);
            offset += Math.max(0, count);
            return count;
        }

        @Override
        protected RuntimeException failure(IOException cause) {
            return FileErrors.of("Cannot read", path, cause);
        }
    }

    private final class Output extends OutputBuffer {
        Output() {
            super(OUTPUT_CAPACITY);
        }

        @Override
        protected void send(byte[] bytes, int start, int length) throws IOException {
            ByteBuffer buffer = ByteBuffer.wrap(bytes, start, length);
            while (buffer.hasRemaining()) {
                offset += seekable && !mode.appends() ? channel.write(buffer, offset) : channel.write(buffer);
            }
            if (seekable && mode.appends()) {
                offset = channel.size();
            }
            if (seekable && input != null) {
                input.discard(false);
            }
        }

        @Override
        protected RuntimeException failure(IOException cause) {
            return FileErrors.of("Cannot write", path, cause);
        }
    }
}
