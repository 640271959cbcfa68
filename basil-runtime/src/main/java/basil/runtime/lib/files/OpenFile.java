package basil.runtime.lib.files;

import basil.runtime.host.InputBuffer;
import basil.runtime.host.OutputBuffer;
import basil.runtime.value.BasilError;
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
 * A buffered file, for every dialect. At most one of its buffers holds anything, so the program's position is
 * {@code offset}, less what is unread, plus what is pending.
 */
public non-sealed class OpenFile extends FileHandle {
    private static final int OUTPUT_CAPACITY = 1 << 14;

    protected final FileChannel channel;
    protected final @Nullable InputBuffer input;
    protected final @Nullable OutputBuffer output;

    /** One list for all the handles on the same file. The others' buffers are settled before this one's are used. */
    private List<OpenFile> twins = new ArrayList<>(List.of(this));

    /** The same as {@code channel}, except in {@code a+}. */
    private FileChannel source;

    private boolean seekable;
    private @Nullable Object identity;

    /** Where the next fetch or send happens. */
    private long offset;

    /** Opens the file as a stream, which is read and written wherever the channel stands. */
    protected OpenFile(String path, FileMode mode, Path file) throws IOException {
        super(path, mode);
        this.channel = FileChannel.open(file, mode.options());
        this.source = channel;
        this.input = mode.reads() ? new Input(Files.isRegularFile(file)) : null;
        this.output = mode.writes() ? new Output() : null;
    }

    /** Opens the file for a handle, which may have twins and keeps its own offset in a regular file. */
    static OpenFile open(String path, FileMode mode, Path file) throws IOException {
        OpenFile opened = new OpenFile(path, mode, file);
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            if (attributes.isDirectory()) {
                throw new IOException("it is a folder");
            }
            opened.seekable = attributes.isRegularFile();
            opened.identity = identity(file, attributes);
            opened.source = mode.appends() && mode.reads() ? FileChannel.open(file) : opened.channel;
            opened.offset = mode.reads() ? 0 : attributes.size();
            return opened;
        } catch (IOException e) {
            opened.channel.close();
            throw e;
        }
    }

    /** A value that is equal for all names of one file. */
    static Object identity(Path file, BasicFileAttributes attributes) throws IOException {
        return attributes.fileKey() != null ? attributes.fileKey() : file.toRealPath();
    }

    boolean is(Object fileIdentity) {
        return fileIdentity.equals(identity);
    }

    void pairWith(OpenFile other) {
        if (identity != null && twins.size() == 1 && other.is(identity)) {
            twins = other.twins;
            twins.add(this);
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
            if (twins.get(i) != this) {
                twins.get(i).flush();
            }
        }
        if (hasEncoding()) {
            skipMark();
            byte[] bytes = encode(builtin, endsLine ? text.concat("\n") : text);
            output.append(bytes, 0, bytes.length);
            return;
        } else if (mode.binary()) {
            output.append(encode(builtin, text), 0, text.length());
        } else {
            output.append(text);
        }
        if (endsLine) {
            output.appendByte('\n');
        }
    }

    /** Text that overwrites the start of a file goes after its byte-order mark. */
    private void skipMark() {
        if (input != null && seekable && offset + lead() == 0) {
            atEnd("FWRITE");
            dropReadAhead();
        }
    }

    @Override
    final boolean isEmpty() {
        return offset + lead() == 0 && size() == 0;
    }

    @Override
    protected long position() {
        if (mode.appends()) {
            drain();
        }
        return offset + lead();
    }

    @Override
    public final long size() {
        drainWithTwins();
        try {
            return channel.size();
        } catch (IOException e) {
            throw failure("measure", e);
        }
    }

    @Override
    protected void seek(long position) {
        if (!seekable) {
            throw notSeekable();
        }
        drainWithTwins();
        if (input != null) {
            if (position > 0 && !hasEncoding()) {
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
        twins.remove(this);
        FileChannel reader = source;
        try (channel;
                reader) {
            drain();
        } catch (IOException e) {
            throw failure("close", e);
        }
    }

    /** How far the buffers put the program ahead of the channel. */
    protected final int lead() {
        return (output == null ? 0 : output.pending()) - (input == null ? 0 : input.unread());
    }

    protected BasilError failure(String verb, IOException cause) {
        return FileErrors.of("Cannot " + verb, path, cause);
    }

    private void drain() {
        if (output != null) {
            output.drain();
        }
    }

    private void drainWithTwins() {
        drain();
        for (int i = 0; i < twins.size(); i++) {
            if (twins.get(i) != this) {
                twins.get(i).drain();
            }
        }
    }

    private void dropReadAhead() {
        if (input != null && seekable && input.unread() > 0) {
            offset -= input.unread();
            input.discard(offset == 0);
        }
    }

    private final class Input extends InputBuffer {
        private final boolean isRegular;

        Input(boolean isRegular) {
            super(mode.binary());
            this.isRegular = isRegular;
        }

        @Override
        protected int fetch(byte[] target, int start, int length) throws IOException {
            ByteBuffer buffer = ByteBuffer.wrap(target, start, length);
            int count = seekable ? source.read(buffer, offset) : source.read(buffer);
            offset += Math.max(0, count);
            return count;
        }

        @Override
        protected boolean canLookAhead() {
            return isRegular;
        }

        @Override
        protected RuntimeException failure(IOException cause) {
            return OpenFile.this.failure("read", cause);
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
            return OpenFile.this.failure("write", cause);
        }
    }
}
