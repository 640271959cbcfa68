package basil.runtime.lib.files;

import basil.runtime.host.TextEncoding;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** The encoding that a built-in is given for a file. */
final class NamedEncodings {
    private static final int LONGEST_MARK = 4;

    private NamedEncodings() {}

    static TextEncoding require(String attempt, String path, String name) {
        TextEncoding encoding = TextEncoding.named(name);
        if (encoding == null) {
            throw FileErrors.of(attempt, path, TextEncoding.unknown(name));
        }
        return encoding;
    }

    /** What is added to a file with a byte-order mark must be in the encoding of the mark. */
    static TextEncoding continuing(Path file, TextEncoding named) throws IOException {
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            return named;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return named.orMarkedBy(in.readNBytes(LONGEST_MARK));
        }
    }
}
