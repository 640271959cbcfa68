package basil.runtime.dialect.smallbasic.files;

import basil.runtime.catalogue.Builtin;
import basil.runtime.catalogue.Support;
import basil.runtime.dialect.smallbasic.text.Enclosures;
import basil.runtime.dialect.smallbasic.value.Matrix;
import basil.runtime.dialect.smallbasic.value.Notation;
import basil.runtime.host.AtomicFile;
import basil.runtime.host.ChildProcess;
import basil.runtime.host.Context;
import basil.runtime.host.TextDecoding;
import basil.runtime.host.TextEncoding;
import basil.runtime.value.BasilError;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Whole files. */
public final class Contents {
    private Contents() {}

    @Support
    public static Object load(Context context, Object file) {
        return load(context, file, 0);
    }

    /** {@code file} is a name, or the number of an open file. */
    @Support
    public static Object load(Context context, Object file, long asText) {
        String text = file instanceof Number number
                ? Channels.characters(context, Long.MAX_VALUE, number.longValue())
                : read(context, Notation.of(file), null);
        return asText != 0
                ? text
                : Matrix.of(
                        context,
                        text.isEmpty()
                                ? List.of()
                                : List.of(TextDecoding.withLineFeeds(text).split("\n", -1)));
    }

    public static String read(Context context, String name, @Nullable TextEncoding encoding) {
        return Disk.attempt(context, "read", name, path -> TextDecoding.decode(Files.readAllBytes(path), encoding));
    }

    /**
     * Writes a value to a file: an array with a line for each element, and anything else as its text.
     *
     * <pre>{@code
     * tsave "herbs.txt", ["dill", "mint"]
     * tload "herbs.txt", lines
     * print lines[1]
     * --- out
     * mint
     * }</pre>
     */
    @Builtin(value = "TSAVE", dialects = "smallbasic")
    public static void save(Context context, Object file, Object value) {
        String text = value instanceof Matrix lines ? Enclosures.join(lines, "\n") : Notation.of(value);
        if (file instanceof Number number) {
            Channels.print(context, number.longValue(), text);
            return;
        }
        Disk.attempt(context, "write", Notation.of(file), path -> {
            AtomicFile.write(path, text.getBytes(StandardCharsets.UTF_8));
            return path;
        });
    }

    /**
     * Gives a file another name or place.
     *
     * <pre>{@code
     * tsave "a.txt", 1
     * rename "a.txt", "b.txt"
     * print exist("a.txt"); exist("b.txt")
     * --- out
     * 01
     * }</pre>
     */
    @Builtin(value = "RENAME", dialects = "smallbasic")
    public static void rename(Context context, String file, String target) {
        Disk.attempt(
                context,
                "rename",
                file,
                path -> Files.move(path, context.resolve(target), StandardCopyOption.REPLACE_EXISTING));
    }

    /**
     * Deletes a file, if there is one.
     *
     * <pre>{@code
     * tsave "a.txt", 1
     * kill "a.txt"
     * print exist("a.txt")
     * --- out
     * 0
     * }</pre>
     */
    @Builtin(value = "KILL", dialects = "smallbasic")
    public static void delete(Context context, String file) {
        if (Directories.isFolder(context, file) && !isLink(context, file)) {
            throw new BasilError("Cannot delete \"" + file + "\": it is a folder; use RMDIR");
        }
        Disk.attempt(context, "delete", file, Files::deleteIfExists);
    }

    /**
     * Whether there is a file or folder of this name.
     *
     * <pre>{@code
     * print exist("."); exist("nothing")
     * --- out
     * 10
     * }</pre>
     */
    @Builtin(value = "EXIST", dialects = "smallbasic")
    public static boolean exists(Context context, String name) {
        return !name.isEmpty() && Files.exists(context.resolve(name));
    }

    /**
     * Whether a name is that of an ordinary file.
     *
     * <pre>{@code
     * print isfile(".")
     * --- out
     * 0
     * }</pre>
     */
    @Builtin(value = "ISFILE", dialects = "smallbasic")
    public static boolean isFile(Context context, String name) {
        return Files.isRegularFile(context.resolve(name));
    }

    /**
     * Whether a name is that of a symbolic link.
     *
     * <pre>{@code
     * print islink(".")
     * --- out
     * 0
     * }</pre>
     */
    @Builtin(value = "ISLINK", dialects = "smallbasic")
    public static boolean isLink(Context context, String name) {
        return Files.isSymbolicLink(context.resolve(name));
    }

    /**
     * When a file was last changed, as in {@code 2025-07-04 09:30 PM}.
     *
     * <pre>{@code
     * print len(timestamp("."))
     * --- out
     * 19
     * }</pre>
     */
    @Builtin(value = "TIMESTAMP", dialects = "smallbasic")
    public static String timestamp(Context context, String file) {
        return DateTimeFormatter.ofPattern("yyyy-MM-dd hh:mm a", Locale.US)
                .format(Disk.attempt(context, "find", file, Files::getLastModifiedTime)
                        .toInstant()
                        .atZone(ZoneId.systemDefault()));
    }

    /**
     * The permissions of a file as the bits of a Unix mode; 0 if there is no such file.
     *
     * <pre>{@code
     * print access("nothing")
     * --- out
     * 0
     * }</pre>
     */
    @Builtin(value = "ACCESS", dialects = "smallbasic")
    public static long permissions(Context context, String file) {
        if (!exists(context, file)) {
            return 0;
        }
        return Disk.attempt(
                context,
                "find",
                file,
                path -> ChildProcess.ON_WINDOWS
                        ? (Files.isWritable(path) ? 0666 : 0444)
                        : (Integer) Files.getAttribute(path, "unix:mode") & 07777);
    }

    /**
     * Sets the permissions of a file to the bits of a Unix mode.
     *
     * <pre>{@code
     * tsave "a.txt", 1
     * chmod "a.txt", 0o640
     * print oct(access("a.txt"))
     * --- out
     * 640
     * }</pre>
     */
    @Builtin(value = "CHMOD", dialects = "smallbasic")
    public static void setPermissions(Context context, String file, long mode) {
        Disk.attempt(
                context,
                "change",
                file,
                path -> ChildProcess.ON_WINDOWS
                        ? Files.setAttribute(path, "dos:readonly", (mode & 0200) == 0)
                        : Files.setAttribute(path, "unix:mode", (int) mode & 07777));
    }
}
