package basil.runtime.lib.zip;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import basil.runtime.host.Cancellation;
import basil.runtime.lib.files.NamedFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashSet;
import java.util.Set;
import java.util.zip.ZipEntry;

/** Writes an archive's entries into a folder, once all of them are known to belong there. It makes no links. */
final class Unpacking {
    private final Archive archive;
    private final NamedFile folder;
    private final Path root;

    Unpacking(Archive archive, NamedFile folder) {
        this.archive = archive;
        this.folder = folder;
        this.root = folder.path();
    }

    void run(long mostBytes) {
        long room = mostBytes;
        Set<Path> files = new HashSet<>();
        for (ZipEntry entry : archive.entries()) {
            Path place = placeOf(entry);
            if (EntryNames.leadsOut(entry.getName()) || !place.startsWith(root) || isBehindLinkOut(place)) {
                throw archive.failure(entry, "would leave the folder");
            } else if (!EntryNames.isFolder(entry.getName()) && !files.add(place)) {
                throw archive.failure(entry, "is there twice");
            } else if (entry.getSize() < 0 || entry.getSize() > room) {
                throw archive.failure(
                        "its files add up to more than " + mostBytes + " bytes; a third argument raises the limit");
            }
            room -= entry.getSize();
        }
        try {
            NamedFile.makeFolder(root);
        } catch (IOException e) {
            throw folder.failure(e);
        }
        archive.entries().forEach(this::write);
    }

    private Path placeOf(ZipEntry entry) {
        try {
            return root.resolve(relativeName(entry));
        } catch (InvalidPathException e) {
            throw archive.failure(entry, "has a name that no file can have here");
        }
    }

    /** A link that was in the folder before may lead anywhere. One that leads nowhere is not trusted either. */
    private boolean isBehindLinkOut(Path place) {
        for (Path step = place; step != null && !step.equals(root); step = step.getParent()) {
            if (Files.exists(step, NOFOLLOW_LINKS)) {
                try {
                    return !step.toRealPath().startsWith(root.toRealPath());
                } catch (IOException dangling) {
                    return true;
                }
            }
        }
        return false;
    }

    private void write(ZipEntry entry) {
        Cancellation.check(folder.context());
        NamedFile file = folder.child(relativeName(entry));
        try {
            if (EntryNames.isFolder(entry.getName())) {
                NamedFile.makeFolder(file.path());
            } else {
                file.makeFolders();
                file.replace(out -> archive.copy(entry, out));
                restoreTime(file.path(), entry.getLastModifiedTime());
            }
        } catch (IOException e) {
            throw file.failure(e);
        }
    }

    private static void restoreTime(Path file, FileTime time) {
        try {
            Files.setLastModifiedTime(file, time);
        } catch (IOException notTheOwner) {
            // The content matters more.
        }
    }

    private static String relativeName(ZipEntry entry) {
        return String.join("/", EntryNames.steps(entry.getName()));
    }
}
