package basil.codegen.jar;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Where the files come from that a jar holds beside its program. */
interface Library {
    /** A file by its path in a jar; null if it is missing or the JDK's own. */
    byte @Nullable [] read(String path) throws IOException;

    static Library in(ClassLoader loader) {
        return new Library() {
            @Override
            public byte @Nullable [] read(String path) throws IOException {
                // Asking the JDK's loader means a search of every module, which Basil's own names can do without.
                if (path.startsWith("java/")
                        || (!path.startsWith("basil/")
                                && ClassLoader.getPlatformClassLoader().getResource(path) != null)) {
                    return null;
                }
                try (InputStream in = loader.getResourceAsStream(path)) {
                    return in == null ? null : in.readAllBytes();
                }
            }
        };
    }
}
