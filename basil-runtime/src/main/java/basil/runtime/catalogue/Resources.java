package basil.runtime.catalogue;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Reads what the generator wrote. */
final class Resources {
    private Resources() {}

    static String read(String name) {
        try (InputStream in = open(name)) {
            if (in == null) {
                throw new IllegalStateException(name + " is missing; the runtime's Maven build writes it");
            }
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The module goes first, since a class loader would search every module of the JDK before the class path. */
    private static @Nullable InputStream open(String name) throws IOException {
        InputStream in = Resources.class.getModule().getResourceAsStream(name);
        return in != null ? in : Resources.class.getResourceAsStream("/" + name);
    }
}
