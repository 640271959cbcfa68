package basil.runtime.lib.files;

import basil.runtime.host.Context;
import basil.runtime.host.Resource;
import basil.runtime.value.BasilError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A run's open files. No number is used twice, so a stale handle raises rather than reach another file. */
final class HandleTable implements Resource {
    private static final int MOST_OPEN = 4096;

    /** Concurrent for the sake of {@link #onShutdown}. */
    private final Map<Long, FileHandle> handles = new ConcurrentHashMap<>();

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
        if (handles.size() >= MOST_OPEN) {
            throw FileErrors.of(attempt, path, MOST_OPEN + " files are open already; close each when it is done");
        }
    }

    long add(FileHandle handle) {
        for (FileHandle other : handles.values()) {
            if (handle instanceof OpenFile file && other instanceof OpenFile otherFile) {
                file.pairWith(otherFile);
            }
        }
        handles.put(++lastNumber, handle);
        return lastNumber;
    }

    FileHandle get(String builtin, long number) {
        FileHandle handle = handles.get(number);
        if (handle == null) {
            String reason = number >= 1 && number <= lastNumber ? "its file is closed" : "FOPEN did not give it";
            throw new BasilError(builtin + " cannot use the handle " + number + ": " + reason);
        }
        return handle;
    }

    boolean isOpen(Path file) throws IOException {
        if (handles.isEmpty() || !Files.exists(file)) {
            return false;
        }
        Object identity = OpenFile.identity(file, Files.readAttributes(file, BasicFileAttributes.class));
        for (FileHandle handle : handles.values()) {
            if (handle instanceof OpenFile open && open.is(identity)) {
                return true;
            }
        }
        return false;
    }

    void close(long number) {
        FileHandle handle = handles.remove(number);
        if (handle != null) {
            handle.close();
        }
    }

    @Override
    public void close() {
        BasilError failure = null;
        for (long number : handles.keySet()) {
            try {
                close(number);
            } catch (BasilError e) {
                failure = failure == null ? e : failure;
            }
        }
        if (failure != null) {
            throw failure;
        }
    }

    @Override
    public void flush() {
        for (FileHandle handle : handles.values()) {
            handle.flush();
        }
    }

    @Override
    public void onShutdown() {
        for (FileHandle handle : handles.values()) {
            handle.onShutdown();
        }
    }
}
