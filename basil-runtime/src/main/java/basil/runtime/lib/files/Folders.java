package basil.runtime.lib.files;

import basil.runtime.catalogue.Builtin;
import basil.runtime.catalogue.Fallible;
import basil.runtime.host.Context;
import basil.runtime.host.FileFaults;
import basil.runtime.host.LastFailure;
import basil.runtime.value.BasilError;
import basil.runtime.value.Comparison;
import basil.runtime.value.StringArray;
import basil.runtime.value.Values;
import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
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
        List<String> names = new ArrayList<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(context.resolve(folder))) {
            for (Path entry : entries) {
                String name = entry.getFileName().toString();
                if (Glob.matches(glob, name) && Files.isRegularFile(entry)) {
                    names.add(name);
                }
            }
        } catch (IOException e) {
            throw FileErrors.ofCreating("DIR$ cannot list", folder, e);
        } catch (DirectoryIteratorException e) {
            throw FileErrors.of("DIR$ cannot list", folder, "reading it failed");
        }
        names.sort(Comparison::orderText);
        return StringArray.of(names);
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
