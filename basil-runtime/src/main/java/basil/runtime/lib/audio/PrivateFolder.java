package basil.runtime.lib.audio;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;

/** A folder in which no other user can put or change anything. Without POSIX permissions, its parent's rules hold. */
final class PrivateFolder {
    private static final Set<PosixFilePermission> OWNER_ONLY = Set.copyOf(PosixFilePermissions.fromString("rwx------"));

    private PrivateFolder() {}

    /** Makes the folder if it is missing, and checks it. */
    static void create(Path folder) throws IOException {
        try {
            if (isPosix(folder)) {
                Files.createDirectories(folder, PosixFilePermissions.asFileAttribute(OWNER_ONLY));
            } else {
                Files.createDirectories(folder);
            }
        } catch (FileAlreadyExistsException e) {
            throw new IOException("a file is in the way", e);
        }
        check(folder);
    }

    static void check(Path folder) throws IOException {
        if (!isPosix(folder)) {
            return;
        }
        PosixFileAttributes found = Files.readAttributes(folder, PosixFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
        if (!found.isDirectory()) {
            throw new IOException("it must be a folder, and not a link to one");
        } else if (!OWNER_ONLY.containsAll(found.permissions())) {
            throw new IOException("other users have access to it; its mode must be 700");
        }
        // Java cannot ask who it runs as, but a new file tells. Only root gets this far in another's folder.
        Path probe = Files.createTempFile(folder, "owner", null);
        try {
            if (!Files.getOwner(probe, LinkOption.NOFOLLOW_LINKS).equals(found.owner())) {
                throw new IOException("it belongs to another user");
            }
        } finally {
            Files.deleteIfExists(probe);
        }
    }

    private static boolean isPosix(Path path) {
        return path.getFileSystem().supportedFileAttributeViews().contains("posix");
    }
}
