package basil.runtime.lib.files;

import basil.runtime.host.AtomicFile;
import basil.runtime.host.Context;
import basil.runtime.value.BasilError;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A file that a program named to a built-in of another package, which so treats handles and errors as this one does.
 * {@code attempt} reads like "ZIP_LIST$ cannot read".
 */
public record NamedFile(Context context, String attempt, String name) {
    /** The file's place, with everything that the program wrote through a handle on the disk. */
    public Path path() {
        return HandleTable.settle(context, attempt, name);
    }

    /** What lies at a relative path in this folder. */
    public NamedFile child(String relative) {
        return new NamedFile(context, attempt, name + (name.endsWith("/") ? "" : "/") + relative);
    }

    /** Makes the folders that lead to the file. */
    public void makeFolders() throws IOException {
        Path folder = path().getParent();
        if (folder != null) {
            makeFolder(folder);
        }
    }

    public static void makeFolder(Path folder) throws IOException {
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
        } catch (FileAlreadyExistsException e) {
            throw new FileSystemException(folder.toString(), null, "Not a directory");
        }
    }

    /** If the producer fails, any old file stays whole. */
    public void replace(AtomicFile.Producer producer) throws IOException {
        Path file = path();
        AtomicFile.produce(file, HandleTable.of(context).isOpen(file), producer);
    }

    public BasilError failure(String reason) {
        return FileErrors.of(attempt, name, reason);
    }

    public BasilError failure(IOException cause) {
        return FileErrors.of(attempt, name, cause);
    }
}
