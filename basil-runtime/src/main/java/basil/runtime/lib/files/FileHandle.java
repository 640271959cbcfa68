package basil.runtime.lib.files;

import basil.runtime.host.InputBuffer;
import basil.runtime.host.Resource;
import basil.runtime.value.BasilError;

/** What {@code FOPEN} opened. Each {@code builtin} is the name that an error mentions. */
abstract sealed class FileHandle implements Resource permits OpenFile, StandardStream {
    protected final String path;
    final FileMode mode;

    FileHandle(String path, FileMode mode) {
        this.path = path;
        this.mode = mode;
    }

    /** The buffer to read from, up to date with all that the program has written. */
    abstract InputBuffer reading(String builtin);

    abstract void write(String builtin, String text, boolean endsLine);

    abstract long position();

    abstract long size();

    abstract void seek(long position);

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
    final byte[] bytesOf(String builtin, String text) {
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
