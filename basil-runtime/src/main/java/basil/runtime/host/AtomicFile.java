package basil.runtime.host;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * Replaces a file's content so that a failure leaves the old content whole. The content goes to a new file beside it,
 * which then takes its name. Where that is impossible or would change more than the content, the file is overwritten
 * once the space is secured.
 */
public final class AtomicFile {
    /** Content that is made while it is written, and may fail half-way. */
    public interface Producer {
        void writeTo(OutputStream file) throws IOException;
    }

    private static final int MAX_LINKS = 40;

    private final InputStream content;
    private final long size;

    /** Where a new file gets its permissions from, if not from the umask. */
    private final @Nullable Path model;

    private final boolean isBuild;

    private AtomicFile(InputStream content, long size, @Nullable Path model, boolean isBuild) {
        this.isBuild = isBuild;
        this.content = content;
        this.size = size;
        this.model = model;
    }

    public static void write(Path target, byte[] content) throws IOException {
        write(target, content, false);
    }

    /** With {@code inPlace} the file keeps its identity, so that handles open on it see the new content. */
    public static void write(Path target, byte[] content, boolean inPlace) throws IOException {
        new AtomicFile(new ByteArrayInputStream(content), content.length, null, false).store(target, inPlace);
    }

    /** Writes what a build has made, after removing what killed builds have left in the same folder. */
    public static void writeBuilt(Path target, byte[] content) throws IOException {
        BuildLeftovers.removeFrom(followLinks(target.toAbsolutePath()).resolveSibling("."));
        new AtomicFile(new ByteArrayInputStream(content), content.length, null, true).store(target, false);
    }

    public static void copy(Path source, Path target, boolean inPlace) throws IOException {
        try (InputStream content = Files.newInputStream(source)) {
            new AtomicFile(content, Files.size(source), Files.isRegularFile(source) ? source : null, false)
                    .store(target, inPlace);
        }
    }

    /** The content is finished in a file of its own before the target is touched. A signal removes that file. */
    public static void produce(Path named, boolean inPlace, Producer producer) throws IOException {
        Path target = followLinks(named.toAbsolutePath());
        boolean isNew = Files.notExists(target);
        if (isNew) {
            requireFolder(named, target);
        } else if (Files.isDirectory(target)) {
            throw new FileSystemException(named.toString(), null, "Is a directory");
        }
        boolean isReplaceable = !inPlace && Files.isRegularFile(target, NOFOLLOW_LINKS) && Files.isWritable(target);
        Path successor = isNew ? createBeside(target, false) : isReplaceable ? twinOf(target, false) : null;
        try (Draft draft = new Draft(successor != null ? successor : Files.createTempFile("basil-", ".tmp"))) {
            if (successor != null && !isNew) {
                copyPermissions(target, successor);
            }
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft.file(), WRITE), 1 << 16)) {
                producer.writeTo(out);
            }
            if (successor != null) {
                Files.move(successor, target, StandardCopyOption.ATOMIC_MOVE);
            } else {
                copy(draft.file(), named, inPlace);
            }
        }
    }

    private void store(Path named, boolean inPlace) throws IOException {
        Path target = followLinks(named.toAbsolutePath());
        if (!Files.exists(target)) {
            requireFolder(named, target);
            replace(target, createBeside(target, isBuild), model);
        } else if (Files.isSymbolicLink(target) || !Files.isRegularFile(target)) {
            try (OutputStream device = Files.newOutputStream(target, WRITE, APPEND)) {
                content.transferTo(device);
            }
        } else if (!Files.isWritable(target)) {
            throw new AccessDeniedException(named.toString());
        } else {
            Path twin = inPlace ? null : twinOf(target, isBuild);
            if (twin == null) {
                overwrite(target);
            } else {
                replace(target, twin, target);
            }
        }
    }

    private static void requireFolder(Path named, Path target) throws NoSuchFileException {
        if (!Files.exists(target.resolveSibling("."))) {
            throw new NoSuchFileException(named.toString(), null, "no such folder");
        }
    }

    /** Stops at a link such as {@code /dev/stdout}, which stands for an open stream rather than for a name. */
    private static Path followLinks(Path start) throws IOException {
        Path path = start;
        for (int links = 0; Files.isSymbolicLink(path); links++) {
            if (path.startsWith("/dev/fd") || path.startsWith("/proc")) {
                break;
            } else if (links == MAX_LINKS) {
                throw new FileSystemException(start.toString(), null, "Too many levels of symbolic links");
            }
            path = path.resolveSibling(Files.readSymbolicLink(path));
        }
        return path;
    }

    private static Path createBeside(Path target, boolean isBuild) throws IOException {
        String name = isBuild
                ? BuildLeftovers.newName()
                : ".basil-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp";
        Path temporary = target.resolveSibling(name);
        Files.newOutputStream(temporary, CREATE_NEW, WRITE).close();
        return temporary;
    }

    /** An empty file that can take the target's place, or null if the folder, a hard link or the owner forbids it. */
    private static @Nullable Path twinOf(Path target, boolean isBuild) throws IOException {
        if (!Files.isWritable(target.resolveSibling("."))) {
            return null;
        }
        Path twin = createBeside(target, isBuild);
        if (isUnix(target)) {
            boolean alike = Files.readAttributes(twin, "unix:nlink,uid,gid,dev")
                    .equals(Files.readAttributes(target, "unix:nlink,uid,gid,dev"));
            if (!alike) {
                Files.delete(twin);
                return null;
            }
        }
        return twin;
    }

    private void replace(Path target, Path temporary, @Nullable Path permissionsFrom) throws IOException {
        try {
            try (OutputStream out =
                    isBuild ? BuildLeftovers.openLocked(temporary) : Files.newOutputStream(temporary, WRITE)) {
                if (permissionsFrom != null) {
                    copyPermissions(permissionsFrom, temporary);
                }
                content.transferTo(out);
            }
            Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            Files.deleteIfExists(temporary);
            throw e;
        }
    }

    private static void copyPermissions(Path from, Path to) {
        try {
            Files.setPosixFilePermissions(to, Files.getPosixFilePermissions(from));
        } catch (IOException | UnsupportedOperationException e) {
            // Some file systems have no permissions, and the content matters more.
        }
    }

    private void overwrite(Path target) throws IOException {
        try (FileChannel file = FileChannel.open(target, WRITE)) {
            reserve(file);
            file.truncate(content.transferTo(Channels.newOutputStream(file)));
        }
    }

    /** Grows the file first, so that a full disk shows before any old byte is touched. */
    private void reserve(FileChannel file) throws IOException {
        long oldSize = file.size();
        ByteBuffer zeros = ByteBuffer.allocate(1 << 16);
        try {
            long reached = oldSize;
            while (reached < size) {
                reached += file.write(zeros.clear().limit((int) Math.min(zeros.capacity(), size - reached)), reached);
            }
        } catch (IOException e) {
            file.truncate(oldSize);
            throw e;
        }
    }

    private static boolean isUnix(Path path) {
        return path.getFileSystem().supportedFileAttributeViews().contains("unix");
    }
}
