package basil.runtime.lib.files;

import basil.runtime.host.InputBuffer;
import basil.runtime.host.Resource;
import basil.runtime.host.TextEncoding;
import basil.runtime.value.BasilError;
import java.io.CharConversionException;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** What {@code FOPEN} opened. Each {@code builtin} is the name that an error mentions. */
abstract sealed class FileHandle implements Resource permits OpenFile, StandardStream {
    protected final String path;
    final FileMode mode;

    /** Both are null unless the program has named an encoding. */
    private @Nullable TextEncoding encoding;

    private @Nullable TextReader reader;

    FileHandle(String path, FileMode mode) {
        this.path = path;
        this.mode = mode;
    }

    /** The buffer to read from, up to date with all that the program has written. */
    abstract InputBuffer reading(String builtin);

    abstract void write(String builtin, String text, boolean endsLine);

    /** Whether what is written next is the first thing in the file. */
    abstract boolean isEmpty();

    abstract long position();

    abstract long size();

    abstract void seek(long position);

    final FileHandle encodedAs(@Nullable TextEncoding named) {
        encoding = named;
        reader = named == null ? null : new TextReader(named);
        return this;
    }

    final boolean atEnd(String builtin) {
        return reader == null ? reading(builtin).atEnd() : reader.atEnd(reading(builtin));
    }

    final String readLine(String builtin) {
        try {
            return reader == null ? reading(builtin).readLine() : reader.readLine(reading(builtin));
        } catch (CharConversionException invalid) {
            throw FileErrors.of(builtin + " cannot read", path, invalid);
        }
    }

    final String read(String builtin, long count) {
        try {
            return reader == null ? reading(builtin).read(count) : reader.read(reading(builtin), count);
        } catch (CharConversionException invalid) {
            throw FileErrors.of(builtin + " cannot read", path, invalid);
        }
    }

    final void moveTo(long position) {
        seek(position);
        if (reader != null) {
            reader.moved(position == 0);
        }
    }

    final boolean hasEncoding() {
        return encoding != null;
    }

    /** The bytes of a text that is about to be written. */
    final byte[] encode(String builtin, String text) {
        if (encoding == null) {
            return mode.binary() ? bytesOf(builtin, text) : text.getBytes(StandardCharsets.UTF_8);
        }
        try {
            byte[] bytes = encoding.encode(text, encoding.isMarked() && isEmpty());
            if (reader != null && bytes.length > 0) {
                reader.moved(false);
            }
            return bytes;
        } catch (CharConversionException unfit) {
            throw FileErrors.of(builtin + " cannot write", path, unfit);
        }
    }

    final BasilError notReadable(String builtin) {
        return FileErrors.of(builtin + " cannot read", path, "it is not open for reading");
    }

    final BasilError notWritable(String builtin) {
        return FileErrors.of(builtin + " cannot write", path, "it is not open for writing");
    }

    final BasilError notSeekable() {
        return FileErrors.of("FSEEK cannot move in", path, "it is not a regular file");
    }

    /** The bytes of a text in a binary mode. */
    private byte[] bytesOf(String builtin, String text) {
        byte[] bytes = new byte[text.length()];
        for (int i = 0; i < bytes.length; i++) {
            if (text.charAt(i) > 0xFF) {
                throw FileErrors.of(
                        builtin + " cannot write",
                        path,
                        "a binary mode takes characters up to 255, not " + text.codePointAt(i));
            }
            bytes[i] = (byte) text.charAt(i);
        }
        return bytes;
    }
}
