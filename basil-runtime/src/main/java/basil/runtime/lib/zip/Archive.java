package basil.runtime.lib.zip;

import basil.runtime.host.Cancellation;
import basil.runtime.lib.files.NamedFile;
import basil.runtime.value.BasilError;
import basil.runtime.value.Values;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** An archive that is open for reading. Whatever is wrong with it raises an error that names it. */
final class Archive implements AutoCloseable {
    private final NamedFile file;
    private final ZipFile zip;
    private final List<ZipEntry> entries;
    private final byte[] buffer = new byte[1 << 16];

    private Archive(NamedFile file, Path path, Charset names) throws IOException {
        this.file = file;
        zip = new ZipFile(path.toFile(), names);
        try {
            entries = zip.stream().map(ZipEntry.class::cast).toList();
        } catch (IllegalArgumentException undecodable) {
            zip.close();
            throw new ZipException("bad comment");
        }
    }

    /** The format says that an unmarked name is in the IBM PC's charset, but most programs on Unix write UTF-8. */
    static Archive open(NamedFile file) {
        Path path = file.path();
        try {
            try {
                return new Archive(file, path, StandardCharsets.UTF_8);
            } catch (ZipException notUtf8) {
                return new Archive(file, path, Charset.forName("IBM437"));
            }
        } catch (ZipException e) {
            String message = String.valueOf(e.getMessage());
            if (message.contains("encrypted")) {
                throw file.failure("it needs a password, which is not supported");
            } else if (message.contains("compression method")) {
                throw file.failure("it is compressed by another method than Deflate");
            }
            throw file.failure("it is no ZIP archive, or it is damaged or cut short");
        } catch (IOException e) {
            throw Files.isDirectory(path) ? file.failure("it is a folder") : file.failure(e);
        }
    }

    List<ZipEntry> entries() {
        return entries;
    }

    /**
     * Holds the content to its stated size and checksum, which {@link ZipFile} does not. An {@link IOException} is a
     * fault of {@code out}.
     */
    void copy(ZipEntry entry, OutputStream out) throws IOException {
        CRC32 checksum = new CRC32();
        long left = entry.getSize();
        try (InputStream in = zip.getInputStream(entry)) {
            for (int count = read(entry, in); count >= 0; count = read(entry, in)) {
                Cancellation.check(file.context());
                left -= count;
                if (left < 0) {
                    throw failure(entry, "is larger than the archive says");
                }
                checksum.update(buffer, 0, count);
                out.write(buffer, 0, count);
            }
        }
        if (left > 0 || checksum.getValue() != entry.getCrc()) {
            throw failure(entry, "is damaged");
        }
    }

    BasilError failure(String reason) {
        return file.failure(reason);
    }

    BasilError failure(ZipEntry entry, String complaint) {
        return failure("the entry " + Values.quote(entry.getName()) + " " + complaint);
    }

    @Override
    public void close() {
        try {
            zip.close();
        } catch (IOException e) {
            throw file.failure(e);
        }
    }

    private int read(ZipEntry entry, InputStream in) {
        try {
            return in.read(buffer);
        } catch (IOException e) {
            throw failure(entry, "is damaged");
        }
    }
}
