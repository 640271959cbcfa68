package basil.codegen.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import basil.codegen.load.Jar;
import basil.runtime.host.Environment;
import basil.runtime.libraries.Coordinate;
import java.io.File;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Remembers the jars that a list of coordinates came to, so that a script which is being edited needs no resolver. */
public final class ResolutionCache {
    private static final String END = "\nend";

    private final CacheFolder folder;

    private ResolutionCache(File root) {
        this.folder = new CacheFolder(root);
    }

    /** Null if there can be no cache. */
    public static @Nullable ResolutionCache open(Environment environment) {
        File root = CacheFolder.rootFor(environment);
        return root == null ? null : new ResolutionCache(root);
    }

    /** Null if the coordinates are new, or if one of their files has changed. */
    public @Nullable List<Jar> find(List<Coordinate> coordinates) {
        String key = keyOf(coordinates);
        byte[] bytes = folder.read(CacheFolder.nameFor(key));
        String entry = bytes == null ? "" : new String(bytes, UTF_8);
        return entry.startsWith(key) && entry.startsWith(END, Math.max(key.length(), entry.length() - END.length()))
                ? JarList.decode(entry.substring(key.length(), entry.length() - END.length()))
                : null;
    }

    public void store(List<Coordinate> coordinates, List<Jar> jars) {
        String key = keyOf(coordinates);
        try {
            folder.write(CacheFolder.nameFor(key), (key + JarList.encode(jars) + END).getBytes(UTF_8));
        } catch (IOException unwritable) {
            // The next compilation resolves again.
        }
    }

    /** A library's dependencies can differ between versions of Java. */
    private static String keyOf(List<Coordinate> coordinates) {
        return "libraries " + System.getProperty("java.specification.version") + " " + coordinates + "\n";
    }
}
