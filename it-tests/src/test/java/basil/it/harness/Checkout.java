package basil.it.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The files of the project itself. Maven runs the tests in the module's folder. */
public final class Checkout {
    public static final Path ROOT = Path.of("").toAbsolutePath().getParent();
    public static final Path PROGRAMS = ROOT.resolve("it-tests/programs");

    /** Whether Maven was given {@code -Dquick}. */
    public static final boolean IS_QUICK_RUN = System.getProperty("quick") != null;

    private Checkout() {}

    /** The files in or below a folder whose names end in {@code suffix}, sorted. */
    public static List<Path> files(Path folder, String suffix) {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(
                            file -> Files.isRegularFile(file) && file.toString().endsWith(suffix))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Path jarOf(Class<?> type) {
        return Path.of(URI.create(
                type.getProtectionDomain().getCodeSource().getLocation().toString()));
    }

    public static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
