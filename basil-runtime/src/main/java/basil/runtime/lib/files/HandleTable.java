package basil.runtime.lib.files;

import basil.runtime.host.Context;
import basil.runtime.value.BasilError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** Basil's handles. No number is used twice, so a stale handle raises rather than reach another file. */
final class HandleTable extends FileTable<FileHandle> {
    private static final int MOST_OPEN = 4096;

    private long lastNumber;

    static HandleTable of(Context context) {
        HandleTable known = context.findPart(HandleTable.class);
        return known != null ? known : context.addPart(HandleTable.class, new HandleTable());
    }

    /** Resolves a path for an operation on a whole file, which must see what the handles have written. */
    static Path settle(Context context, String attempt, String path) {
        of(context).flush();
        return FileErrors.locate(context, attempt, path);
    }

    void requireRoom(String attempt, String path) {
        if (files().size() >= MOST_OPEN) {
            throw FileErrors.of(attempt, path, MOST_OPEN + " files are open already; close each when it is done");
        }
    }

    long add(FileHandle handle) {
        for (FileHandle other : files().values()) {
            if (handle instanceof OpenFile file && other instanceof OpenFile otherFile) {
                file.pairWith(otherFile);
            }
        }
        put(++lastNumber, handle);
        return lastNumber;
    }

    FileHandle get(String builtin, long number) {
        FileHandle handle = find(number);
        if (handle == null) {
            String reason = number >= 1 && number <= lastNumber ? "its file is closed" : "FOPEN did not give it";
            throw new BasilError(builtin + " cannot use the handle " + number + ": " + reason);
        }
        return handle;
    }

    boolean isOpen(Path file) throws IOException {
        if (files().isEmpty() || !Files.exists(file)) {
            return false;
        }
        Object identity = OpenFile.identity(file, Files.readAttributes(file, BasicFileAttributes.class));
        for (FileHandle handle : files().values()) {
            if (handle instanceof OpenFile open && open.is(identity)) {
                return true;
            }
        }
        return false;
    }
}
