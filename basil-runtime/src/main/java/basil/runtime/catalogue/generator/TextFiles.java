package basil.runtime.catalogue.generator;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The generator's reading and writing. */
final class TextFiles {
    private TextFiles() {}

    /** Sorted, so that the output does not depend on the file system. */
    static List<Path> under(Path folder, String extension) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(extension))
                    .sorted()
                    .toList();
        }
    }

    static String read(Path file) throws IOException {
        return Files.readString(file).replace("\r\n", "\n");
    }

    /** Leaves an unchanged file alone, since a newer one makes Maven recompile the modules that follow. */
    static void update(Path file, String text) throws IOException {
        if (!Files.exists(file) || !read(file).equals(text)) {
            Files.createDirectories(file.getParent());
            Files.writeString(file, text);
        }
    }
}
