package basil.codegen.cache;

import basil.runtime.host.Environment;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * The files of the cache. They are spread over a few subfolders, each with its own bound, so that making room reads one
 * short listing. A file is written under another name and renamed, so no process ever sees part of one.
 */
final class CacheFolder {
    static final int SUBFOLDERS = 16;
    static final int MOST_FILES = 32;
    static final long MOST_BYTES = 16L << 20;

    private final File root;

    CacheFolder(File root) {
        this.root = root;
    }

    /** Null if the user has no place for a cache. */
    static @Nullable File rootFor(Environment environment) {
        String home = environment.get("HOME");
        String system = System.getProperty("os.name", "");
        String usual = system.startsWith("Windows")
                ? environment.get("LOCALAPPDATA")
                : home.isEmpty() ? "" : home + (system.startsWith("Mac") ? "/Library/Caches" : "/.cache");
        for (String base : List.of(environment.get("XDG_CACHE_HOME"), usual)) {
            if (new File(base).isAbsolute()) {
                return new File(base, "basil");
            }
        }
        return null;
    }

    static long nameFor(String key) {
        CRC32 crc = new CRC32();
        crc.update(key.getBytes(StandardCharsets.UTF_8));
        return ((long) key.hashCode() << Integer.SIZE) | crc.getValue();
    }

    /** The file's bytes, or null. Reading counts as use. */
    byte @Nullable [] read(long name) {
        File file = fileFor(name);
        if (!file.isFile() || file.length() > MOST_BYTES) {
            return null;
        }
        try (InputStream in = new FileInputStream(file)) {
            file.setLastModified(System.currentTimeMillis());
            return in.readAllBytes();
        } catch (IOException unreadable) {
            return null;
        }
    }

    void write(long name, byte[] bytes) throws IOException {
        File file = fileFor(name);
        File folder = Objects.requireNonNull(file.getParentFile());
        if (bytes.length > MOST_BYTES) {
            return;
        } else if (root.mkdirs()) {
            keepPrivate();
        }
        folder.mkdir();
        makeRoom(folder, bytes.length);
        File partial = new File(file + "." + System.nanoTime());
        if (!partial.createNewFile()) {
            return;
        }
        try {
            try (OutputStream out = new FileOutputStream(partial)) {
                out.write(bytes);
            }
            // Windows does not rename onto an existing file.
            if (!partial.renameTo(file) && file.delete()) {
                partial.renameTo(file);
            }
        } finally {
            partial.delete();
        }
    }

    /** Entries hold source text. */
    private void keepPrivate() {
        root.setReadable(false, false);
        root.setWritable(false, false);
        root.setExecutable(false, false);
        root.setReadable(true);
        root.setWritable(true);
        root.setExecutable(true);
    }

    /** Deletes the files that have gone unused the longest. */
    private static void makeRoom(File folder, long needed) {
        List<File> files = new ArrayList<>(List.of(Objects.requireNonNullElse(folder.listFiles(), new File[0])));
        long total = needed;
        for (File file : files) {
            total += file.length();
        }
        while (!files.isEmpty() && (files.size() >= MOST_FILES || total > MOST_BYTES)) {
            File oldest = files.get(0);
            for (File file : files) {
                oldest = file.lastModified() < oldest.lastModified() ? file : oldest;
            }
            total -= oldest.length();
            oldest.delete();
            files.remove(oldest);
        }
    }

    private File fileFor(long name) {
        return new File(new File(root, Integer.toHexString(Math.floorMod(name, SUBFOLDERS))), Long.toHexString(name));
    }
}
