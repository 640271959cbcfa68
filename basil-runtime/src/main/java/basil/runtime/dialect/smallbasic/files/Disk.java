package basil.runtime.dialect.smallbasic.files;

import basil.runtime.dialect.smallbasic.value.Faults;
import basil.runtime.host.Context;
import basil.runtime.host.FileFaults;
import basil.runtime.value.BasilError;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;

/** Runs an operation on a file and words its failure. {@code CATCH} gets the C library's number and text for it. */
final class Disk {
    private Disk() {}

    /** Something that is done to a path. */
    interface Operation<T> {
        T on(Path path) throws IOException;
    }

    static <T> T attempt(Context context, String verb, String name, Operation<T> operation) {
        context.flush();
        try {
            if (name.isEmpty()) {
                throw new NoSuchFileException(name);
            }
            return operation.on(context.resolve(name));
        } catch (IOException fault) {
            throw failure(verb, name, fault);
        } catch (UncheckedIOException fault) {
            throw failure(verb, name, Objects.requireNonNull(fault.getCause()));
        }
    }

    static BasilError failure(String verb, String name, IOException fault) {
        String reason = FileFaults.reason(fault);
        String caught = fault instanceof NoSuchFileException
                ? "FS(2): NO SUCH FILE OR DIRECTORY"
                : fault instanceof AccessDeniedException
                        ? "FS(13): PERMISSION DENIED"
                        : fault instanceof FileAlreadyExistsException
                                ? "FS(17): FILE EXISTS"
                                : fault instanceof DirectoryNotEmptyException
                                        ? "FS(39): DIRECTORY NOT EMPTY"
                                        : "FS(5): " + reason.toUpperCase(Locale.ROOT);
        return Faults.worded("Cannot " + verb + " \"" + name + "\": " + reason, caught);
    }
}
