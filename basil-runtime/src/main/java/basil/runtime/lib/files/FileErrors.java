package basil.runtime.lib.files;

import basil.runtime.host.Context;
import basil.runtime.host.FileFaults;
import basil.runtime.value.BasilError;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** The wording of this package's errors. A path appears as the program gave it. */
final class FileErrors {
    private FileErrors() {}

    /** {@code attempt} reads like "READFILE$ cannot read". */
    static BasilError of(String attempt, String path, String reason) {
        return new BasilError(attempt + " \"" + path + "\": " + reason);
    }

    static BasilError of(String attempt, String path, IOException cause) {
        return of(attempt, path, FileFaults.reason(cause));
    }

    /** Where the file would have been created, what is missing is its folder. */
    static BasilError ofCreating(String attempt, String path, IOException cause) {
        return of(attempt, path, cause instanceof NoSuchFileException ? "no such folder" : FileFaults.reason(cause));
    }

    /** Resolves a path. An empty one would otherwise mean the working folder. */
    static Path locate(Context context, String attempt, String path) {
        if (path.isEmpty()) {
            throw of(attempt, path, "the path is empty");
        }
        return context.resolve(path);
    }
}
