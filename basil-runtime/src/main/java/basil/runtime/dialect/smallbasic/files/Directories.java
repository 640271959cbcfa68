package basil.runtime.dialect.smallbasic.files;

import basil.runtime.catalogue.Builtin;
import basil.runtime.catalogue.Support;
import basil.runtime.dialect.smallbasic.value.Coercions;
import basil.runtime.dialect.smallbasic.value.Literals;
import basil.runtime.dialect.smallbasic.value.Matrix;
import basil.runtime.dialect.smallbasic.value.References;
import basil.runtime.dialect.smallbasic.value.Wildcards;
import basil.runtime.host.Context;
import basil.runtime.host.Environment;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Folders and what is in them. */
public final class Directories {
    private Directories() {}

    /**
     * Makes a folder.
     *
     * <pre>{@code
     * mkdir "seeds"
     * print isdir("seeds")
     * --- out
     * 1
     * }</pre>
     */
    @Builtin(value = "MKDIR", dialects = "smallbasic")
    public static void make(Context context, String folder) {
        Disk.attempt(context, "make", folder, Files::createDirectory);
    }

    /**
     * Removes an empty folder.
     *
     * <pre>{@code
     * mkdir "seeds"
     * rmdir "seeds"
     * print exist("seeds")
     * --- out
     * 0
     * }</pre>
     */
    @Builtin(value = "RMDIR", dialects = "smallbasic")
    public static void remove(Context context, String folder) {
        Disk.attempt(context, "remove", folder, path -> Files.deleteIfExists(folder(path)));
    }

    /**
     * Changes the folder from which relative paths start.
     *
     * <pre>{@code
     * mkdir "seeds"
     * chdir "seeds"
     * print right(cwd, 6)
     * --- out
     * seeds/
     * }</pre>
     */
    @Builtin(value = "CHDIR", dialects = "smallbasic")
    public static void change(Context context, String folder) {
        context.changeFolder(
                Disk.attempt(context, "enter", folder, path -> folder(path).toRealPath())
                        .toString());
    }

    /**
     * The working folder, with a slash at its end.
     *
     * <pre>{@code
     * print isdir(cwd)
     * --- out
     * 1
     * }</pre>
     */
    @Builtin(value = "CWD", dialects = "smallbasic")
    public static String current(Context context) {
        return context.workingFolder().replaceFirst("[/\\\\]?$", "/");
    }

    /**
     * The user's home folder.
     *
     * <pre>{@code
     * print len(home) > 0
     * --- out
     * 1
     * }</pre>
     */
    @Builtin(value = "HOME", dialects = "smallbasic")
    public static String home(Context context) {
        String home = Environment.of(context).get("HOME");
        return home.isEmpty() ? System.getProperty("user.home") : home;
    }

    /**
     * Whether a name is that of a folder.
     *
     * <pre>{@code
     * print isdir(".")
     * --- out
     * 1
     * }</pre>
     */
    @Builtin(value = "ISDIR", dialects = "smallbasic")
    public static boolean isFolder(Context context, String name) {
        return !name.isEmpty() && Files.isDirectory(context.resolve(name));
    }

    /**
     * The sorted names that match a pattern, as for {@code LIKE}. A folder may stand before the pattern.
     *
     * <pre>{@code
     * tsave "b.txt", 1
     * tsave "a.txt", 1
     * print files("*.txt")
     * --- out
     * [a.txt,b.txt]
     * }</pre>
     */
    @Builtin(value = "FILES", dialects = "smallbasic")
    public static Object list(Context context, String pattern) {
        int name = pattern.lastIndexOf('/') + 1;
        String folder = name == 0 ? "." : pattern.substring(0, name);
        Predicate<String> wanted = Wildcards.matcher(context, name == pattern.length() ? "*" : pattern.substring(name));
        return Matrix.of(
                context,
                isFolder(context, folder)
                        ? names(context, folder).stream().filter(wanted).toList()
                        : List.of());
    }

    @Support
    public static void walk(Context context, Object visitor, String folder) {
        walk(context, visitor, folder, name -> true, 0);
    }

    @Support
    public static void walk(Context context, Object visitor, String folder, String pattern) {
        walk(context, visitor, folder, Wildcards.matcher(context, pattern), 0);
    }

    /** False once the visitor has asked to stop. */
    private static boolean walk(Context context, Object visitor, String folder, Predicate<String> wanted, long depth) {
        for (String name : names(context, folder)) {
            String path = folder + (folder.endsWith("/") ? "" : "/") + name;
            File file = context.resolve(path).toFile();
            if (wanted.test(name)) {
                Object entry = Literals.map(
                        "path",
                        folder,
                        "name",
                        name,
                        "depth",
                        depth,
                        "mtime",
                        file.lastModified() / 1000,
                        "size",
                        file.length(),
                        "dir",
                        file.isDirectory() ? 1L : 0L);
                if (!Coercions.isTrue(References.apply(visitor, entry, 0L))) {
                    return false;
                }
            }
            boolean isEntered = file.isDirectory() && file.canRead() && !Contents.isLink(context, path);
            if (isEntered && !walk(context, visitor, path, wanted, depth + 1)) {
                return false;
            }
        }
        return true;
    }

    private static List<String> names(Context context, String folder) {
        return Disk.attempt(context, "list", folder, path -> {
            try (Stream<Path> entries = Files.list(path)) {
                return entries.map(entry -> String.valueOf(entry.getFileName()))
                        .sorted()
                        .toList();
            }
        });
    }

    private static Path folder(Path path) throws IOException {
        if (!Files.isDirectory(path)) {
            throw Files.exists(path)
                    ? new NotDirectoryException(path.toString())
                    : new NoSuchFileException(path.toString());
        }
        return path;
    }
}
