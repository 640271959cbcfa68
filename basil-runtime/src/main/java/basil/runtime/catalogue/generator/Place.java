package basil.runtime.catalogue.generator;

import java.nio.file.Path;

/** A line of a source file. */
record Place(Path file, int line) {
    /** The exception that fails the build. */
    IllegalArgumentException fault(String problem) {
        return new IllegalArgumentException(file + ":" + line + ": " + problem);
    }

    void require(boolean condition, String problem) {
        if (!condition) {
            throw fault(problem);
        }
    }
}
