package basil.runtime.lib.files;

import basil.runtime.catalogue.Builtin;
import basil.runtime.host.AtomicFile;
import basil.runtime.host.Context;
import java.io.IOException;
import java.nio.file.AccessMode;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Copying, moving and deleting files. */
public final class FileOperations {
    private FileOperations() {}

    /**
     * Copies a file, replacing any file at the target. If that fails, it raises and the old target stays whole.
     *
     * <pre>{@code
     * WRITEFILE "plan.txt", "three beds"
     * COPY "plan.txt", "plan.bak"
     * PRINTLN READFILE$("plan.bak")
     * --- out
     * three beds
     * }</pre>
     */
    @Builtin(value = "COPY", core = true)
    public static void copy(Context context, String source, String target) {
        String attempt = "COPY cannot copy";
        Path from = HandleTable.settle(context, attempt, source);
        if (Files.isDirectory(from)) {
            throw FileErrors.of(attempt, source, "it is a folder");
        }
        String attemptTo = attempt + " \"" + source + "\" to";
        try {
            from.getFileSystem().provider().checkAccess(from, AccessMode.READ);
        } catch (IOException e) {
            throw FileErrors.of(attempt, source, e);
        }
        try {
            if (StandardStream.isOutput(target)) {
                StandardStream.write(context, target, Files.readAllBytes(from));
            } else {
                Path to = FileErrors.locate(context, attemptTo, target);
                AtomicFile.copy(from, to, HandleTable.of(context).isOpen(to));
            }
        } catch (IOException e) {
            throw FileErrors.ofCreating(attemptTo, target, e);
        }
    }

    /**
     * Moves a file or a folder to a new path, replacing any file there. The target names the file itself, and its
     * folder must exist. A file may move to another file system.
     *
     * <pre>{@code
     * WRITEFILE "plan.txt", "three beds"
     * MKDIRS%("archive")
     * MOVE "plan.txt", "archive/2024.txt"
     * PRINTLN EXISTS("plan.txt") + " " + EXISTS("archive/2024.txt")
     * --- out
     * false true
     * }</pre>
     */
    @Builtin(value = "MOVE", core = true)
    public static void move(Context context, String source, String target) {
        String attempt = "MOVE cannot move";
        Path from = HandleTable.settle(context, attempt, source);
        move(attempt, source, from, target, FileErrors.locate(context, attempt + " a file to", target));
    }

    /**
     * Gives a file or a folder a new name in the folder where it is, replacing any file of that name.
     *
     * <pre>{@code
     * MKDIRS%("beds")
     * WRITEFILE "beds/old.txt", "chives"
     * RENAME "beds/old.txt", "new.txt"
     * PRINTLN READFILE$("beds/new.txt")
     * --- out
     * chives
     * }</pre>
     */
    @Builtin(value = "RENAME", core = true)
    public static void rename(Context context, String path, String name) {
        String attempt = "RENAME cannot rename";
        Path from = HandleTable.settle(context, attempt, path);
        Path asPath = FileErrors.locate(context, attempt + " a file to", name);
        Path beside = from.resolveSibling(name);
        // A new name that repeats the file's folder can only mean that same folder.
        boolean repeatsFolder = asPath.resolveSibling("x")
                .normalize()
                .equals(from.resolveSibling("x").normalize());
        move(attempt, path, from, name, repeatsFolder ? asPath : beside);
    }

    /**
     * Deletes a file. It raises if there is none, or if the path is a folder.
     *
     * <pre>{@code
     * WRITEFILE "scratch.txt", ""
     * DELETE "scratch.txt"
     * PRINTLN EXISTS("scratch.txt")
     * --- out
     * false
     * }</pre>
     */
    @Builtin(value = "DELETE", core = true)
    public static void delete(Context context, String path) {
        String attempt = "DELETE cannot delete";
        Path file = HandleTable.settle(context, attempt, path);
        if (Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS)) {
            throw FileErrors.of(attempt, path, "it is a folder");
        }
        try {
            Files.delete(file);
        } catch (IOException e) {
            throw FileErrors.of(attempt, path, e);
        }
    }

    private static void move(String attempt, String source, Path from, String target, Path to) {
        if (Files.notExists(from, LinkOption.NOFOLLOW_LINKS)) {
            throw FileErrors.of(attempt, source, "no such file");
        }
        try {
            try {
                Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
            } catch (AtomicMoveNotSupportedException otherFileSystem) {
                moveAcross(from, to);
            }
        } catch (IOException e) {
            throw FileErrors.ofCreating(attempt + " \"" + source + "\" to", target, e);
        }
    }

    /** {@code Files.move} would delete the old target before it knows that the copy succeeds. */
    private static void moveAcross(Path from, Path to) throws IOException {
        if (Files.isRegularFile(from, LinkOption.NOFOLLOW_LINKS) && Files.exists(to)) {
            AtomicFile.copy(from, to, false);
            Files.delete(from);
        } else {
            Files.move(from, to);
        }
    }
}
