package basil.codegen.load;

import java.io.File;
import java.nio.file.Path;

/**
 * A library's file in the local repository.
 *
 * @param name its coordinate without the version
 */
public record Jar(String name, String version, Path file) {
    /** Text that differs once the file has been replaced or removed. It does not read the file. */
    public String stamp() {
        File plain = file.toFile();
        return plain.length() + " " + plain.lastModified();
    }
}
