package basil.runtime.lib.audio;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.ThreadLocalRandom;

/**
 * A recording on its way to a file. It grows beside that file and takes its name only when it is kept. Nothing is
 * copied, so keeping a long take is as quick as keeping a short one.
 */
final class Take {
    /** A WAV file counts its bytes in 32 bits. */
    static final long MOST_BYTES = 0xFFFF_FFFFL - WavWriter.HEADER_BYTES;

    private final NamedFile file;
    private final Path target;
    private final Path growing;
    private final WavWriter writer;

    Take(NamedFile file, Pcm format) throws IOException {
        this.file = file;
        try {
            target = replaceable(file.path());
            growing = target.resolveSibling("unfinished-"
                    + Integer.toHexString(ThreadLocalRandom.current().nextInt()) + ".wav");
            writer = new WavWriter(growing, format);
        } catch (IOException e) {
            throw file.cannot("write", e);
        }
        inheritPermissions();
    }

    void add(byte[] frames) throws IOException {
        try {
            writer.add(frames);
        } catch (IOException e) {
            throw file.cannot("write", e);
        }
    }

    /** A take that was stopped before its first frame replaces nothing. */
    void keep() throws IOException {
        try {
            writer.add(new byte[0]);
            writer.close();
            if (writer.isEmpty() && Files.exists(target)) {
                Files.delete(growing);
            } else {
                Files.move(growing, target, StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException e) {
            throw file.cannot("write", e);
        }
    }

    /** Gives the failure to report. A performance cannot be repeated, so what was recorded stays, and is named. */
    IOException abandon(Exception cause) {
        try {
            writer.close();
            if (writer.isEmpty()) {
                Files.delete(growing);
            }
        } catch (IOException e) {
            cause.addSuppressed(e);
        }
        String rest = writer.isEmpty() ? "" : "; what was recorded is in \"" + growing + "\"";
        return new IOException(cause.getMessage() + rest, cause);
    }

    private static Path replaceable(Path path) throws IOException {
        if (!Files.exists(path)) {
            if (!Files.isDirectory(path.resolveSibling("."))) {
                throw new IOException("no such folder");
            }
            return path;
        } else if (!Files.isRegularFile(path)) {
            throw new IOException(Files.isDirectory(path) ? "it is a folder" : "it is not an ordinary file");
        } else if (!Files.isWritable(path)) {
            throw new AccessDeniedException(path.toString());
        }
        return path.toRealPath();
    }

    private void inheritPermissions() {
        try {
            Files.setPosixFilePermissions(growing, Files.getPosixFilePermissions(target));
        } catch (IOException | UnsupportedOperationException e) {
            // There is no old file, or its file system has no permissions.
        }
    }
}
