package basil.runtime.lib.files;

import basil.runtime.catalogue.Builtin;
import basil.runtime.catalogue.Fallible;
import basil.runtime.catalogue.Meaning;
import basil.runtime.catalogue.Means;
import basil.runtime.host.Context;
import basil.runtime.host.FileFaults;
import basil.runtime.host.LastFailure;
import basil.runtime.value.BasilError;
import basil.runtime.value.BasilList;
import basil.runtime.value.Comparison;
import basil.runtime.value.StringArray;
import basil.runtime.value.Values;
import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;

/** What is in a folder. */
public final class Folders {
    private Folders() {}

    /**
     * The sorted names of the files that match a pattern, without their folder, in an array indexed from 0. Folders are
     * left out.
     *
     * <p>In the last part of the pattern, {@code *} stands for any characters and {@code ?} for one; letter case
     * counts. A folder that does not exist raises.
     *
     * <pre>{@code
     * WRITEFILE "b.seed", ""
     * WRITEFILE "a.seed", ""
     * WRITEFILE "c.weed", ""
     * PRINTLN JOIN$(DIR$("*.seed"), " ")
     * --- out
     * a.seed b.seed
     * }</pre>
     */
    @Builtin(value = "DIR$", core = true)
    public static StringArray list(Context context, String pattern) {
        int split = Math.max(pattern.lastIndexOf('/'), pattern.lastIndexOf(File.separatorChar)) + 1;
        String folder = split == 0 ? "." : pattern.substring(0, split);
        String glob = pattern.substring(split);
        return StringArray.of(namesIn(
                context,
                "DIR$ cannot list",
                folder,
                entry -> Glob.matches(glob, entry.getFileName().toString()) && Files.isRegularFile(entry)));
    }

    /**
     * A list of the sorted names of the folders in a folder, without their path. Hidden ones and links to folders are among
     * them. A folder that does not exist raises.
     *
     * <pre>{@code
     * MKDIRS%("garden/south")
     * MKDIRS%("garden/north/shed")
     * PRINTLN FOLDERS("garden")
     * --- out
     * [north, south]
     * }</pre>
     */
    @Builtin("FOLDERS")
    @Means(Meaning.NEW_TEXTS)
    public static BasilList folders(Context context, String path) {
        return new BasilList(namesIn(context, "FOLDERS cannot list", path, entry -> Files.isDirectory(entry)));
    }

    private static List<String> namesIn(
            Context context, String attempt, String folder, DirectoryStream.Filter<Path> wanted) {
        List<String> names = new ArrayList<>();
        try (DirectoryStream<Path> entries =
                Files.newDirectoryStream(FileErrors.locate(context, attempt, folder), wanted)) {
            for (Path entry : entries) {
                names.add(entry.getFileName().toString());
            }
        } catch (IOException e) {
            throw FileErrors.ofCreating(attempt, folder, e);
        } catch (DirectoryIteratorException e) {
            throw FileErrors.of(attempt, folder, "reading it failed");
        }
        names.sort(Comparison::orderText);
        return names;
    }

    /**
     * Deletes an empty folder. It raises if there is none, if the folder holds anything, or if the path is a file or a link.
     *
     * <pre>{@code
     * MKDIRS%("garden/shed")
     * RMDIR "garden/shed"
     * PRINTLN FOLDERS("garden")
     * --- out
     * []
     * }</pre>
     */
    @Builtin("RMDIR")
    public static void remove(Context context, String path) {
        String attempt = "RMDIR cannot delete";
        Path folder = FileErrors.locate(context, attempt, path);
        try {
            BasicFileAttributes found =
                    Files.readAttributes(folder, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
            if (!found.isDirectory()) {
                throw FileErrors.of(
                        attempt, path, "it is a " + (found.isSymbolicLink() ? "link" : "file") + "; use DELETE");
            }
            Files.delete(folder);
        } catch (IOException e) {
            throw FileErrors.ofCreating(attempt, path, e);
        }
    }

    /**
     * Whether there is a file or a folder at a path.
     *
     * <pre>{@code
     * IF NOT EXISTS("settings.txt") THEN WRITEFILE "settings.txt", "shade=1"
     * PRINTLN EXISTS("settings.txt")
     * --- out
     * true
     * }</pre>
     */
    @Builtin("EXISTS")
    public static boolean exists(Context context, String path) {
        try {
            return !path.isEmpty() && Files.exists(context.resolve(path));
        } catch (BasilError impossiblePath) {
            return false;
        }
    }

    /**
     * Creates a folder and any missing ones above it. It gives 1 if the folder is there afterwards, and otherwise 0.
     *
     * <pre>{@code
     * PRINTLN MKDIRS%("garden/beds/north")
     * PRINTLN EXISTS("garden/beds")
     * --- out
     * 1
     * true
     * }</pre>
     */
    @Builtin("MKDIRS%")
    @Fallible
    public static int create(Context context, String path) {
        try {
            Path folder = context.resolve(path);
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            LastFailure.note(context, "");
            return 1;
        } catch (IOException | BasilError e) {
            String reason = e instanceof IOException fault ? FileFaults.reason(fault) : e.getMessage();
            LastFailure.note(context, "cannot make " + Values.quote(path) + ": " + reason);
            return 0;
        }
    }
}
