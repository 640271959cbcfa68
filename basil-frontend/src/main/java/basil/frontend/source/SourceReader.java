package basil.frontend.source;

import basil.runtime.host.TextEncoding;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Where the compiler gets the files that a program names. */
public interface SourceReader {
    /** Reads a file by the name that diagnostics will show. */
    Source read(String name) throws IOException;

    /** Reads a class file: beside the file that names it or else from the working folder, with or without its suffix. */
    default Source readClass(String name, String callerFolder) throws IOException {
        IOException firstFault = null;
        for (String folder : List.of(new File(name).isAbsolute() ? "" : callerFolder, "")) {
            for (String suffix : List.of("", ".basil")) {
                try {
                    return read(folder + name + suffix);
                } catch (IOException fault) {
                    firstFault = firstFault == null || firstFault instanceof NoSuchFileException ? fault : firstFault;
                }
            }
        }
        throw Objects.requireNonNull(firstFault);
    }

    /** A reader of real files, with relative names starting from {@code folder}. */
    static SourceReader in(Path folder) {
        return in(folder, null);
    }

    /** The same for files in an encoding, if one is named. */
    static SourceReader in(Path folder, @Nullable TextEncoding encoding) {
        return new SourceReader() {
            @Override
            public Source read(String name) throws IOException {
                try (InputStream in = Files.newInputStream(folder.resolve(name))) {
                    return Source.read(name, in, encoding);
                } catch (InvalidPathException e) {
                    throw new NoSuchFileException(name);
                }
            }
        };
    }
}
