package basil.runtime.lib.sqlite;

import java.io.File;
import java.nio.file.Files;
import java.sql.SQLException;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteJDBCLoader;

/**
 * Loads SQLite itself, once for the process. The driver unpacks it to a file and deletes that only on an orderly exit,
 * which a web server does not grant a CGI program. So it gets a private folder, which goes as soon as the file is loaded.
 */
final class NativeLibrary {
    private static final String FOLDER_PROPERTY = "org.sqlite.tmpdir";

    /** Held because a logger that is collected forgets its level. */
    private static final Logger DRIVER_LOG = Logger.getLogger("org.sqlite");

    private static final @Nullable String FAILURE = load();

    private NativeLibrary() {}

    static void require() throws SQLException {
        if (FAILURE != null) {
            throw new SQLException(FAILURE);
        }
    }

    private static @Nullable String load() {
        DRIVER_LOG.setLevel(Level.OFF);
        String parent = System.getProperty(FOLDER_PROPERTY, System.getProperty("java.io.tmpdir"));
        try {
            // Windows cannot delete a loaded library; there the driver clears up at its next start.
            if (File.separatorChar == '\\') {
                SQLiteJDBCLoader.initialize();
            } else {
                loadBelow(parent);
            }
            return null;
        } catch (Exception | LinkageError e) {
            return "SQLite cannot be loaded from " + parent + " (" + e + "); -D" + FOLDER_PROPERTY
                    + "=DIR names another folder, which must allow writing and executing";
        }
    }

    private static void loadBelow(String parent) throws Exception {
        File folder = Files.createTempDirectory(new File(parent).toPath(), "basil-sqlite")
                .toFile();
        try {
            System.setProperty(FOLDER_PROPERTY, folder.getPath());
            SQLiteJDBCLoader.initialize();
        } finally {
            System.setProperty(FOLDER_PROPERTY, parent);
            File[] unpacked = folder.listFiles();
            for (File file : unpacked == null ? new File[0] : unpacked) {
                file.delete();
            }
            folder.delete();
        }
    }
}
