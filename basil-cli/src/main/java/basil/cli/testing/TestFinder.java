package basil.cli.testing;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Finds the files of tests in a folder. */
public final class TestFinder {
    public static final String SUFFIX = "_test.basil";

    private TestFinder() {}

    /**
     * Their paths from {@code base}, depth first and by name. Hidden files and folders are left out. So are links to folders,
     * which may form a loop.
     */
    public static List<Path> under(Path base, Path folder) throws IOException {
        List<Path> found = new ArrayList<>();
        for (Path entry : entriesOf(base.resolve(folder))) {
            String name = entry.getFileName().toString();
            if (name.startsWith(".")) {
                continue;
            }
            if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
                found.addAll(under(base, folder.resolve(name)));
            } else if (name.endsWith(SUFFIX)) {
                found.add(folder.resolve(name));
            }
        }
        return found;
    }

    private static List<Path> entriesOf(Path folder) throws IOException {
        List<Path> entries = new ArrayList<>();
        try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder)) {
            listing.forEach(entries::add);
        } catch (DirectoryIteratorException unreadable) {
            throw unreadable.getCause();
        }
        entries.sort(Comparator.comparing(entry -> entry.getFileName().toString()));
        return entries;
    }
}
