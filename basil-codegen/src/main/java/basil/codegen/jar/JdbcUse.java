package basil.codegen.jar;

import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Decides whether a program may reach Basil's SQLite driver through JDBC, which finds it without naming its class. */
final class JdbcUse {
    static final String DRIVER = "org/sqlite/JDBC";

    private static final String DRIVERS = UserLibraries.SERVICES + "java.sql.Driver";
    private static final Pattern SQLITE = Pattern.compile("jdbc:sqlite|org[./]sqlite[./]");
    private static final Pattern MANAGER = Pattern.compile("java[./]sql[./]DriverManager");

    private JdbcUse() {}

    /** The URL may be computed, so {@code DriverManager} is reason enough, unless the user brings a driver. */
    static boolean needsSqlite(Collection<byte[]> program, Map<String, byte[]> userFiles) {
        if (userFiles.containsKey(DRIVER + ".class")) {
            return false;
        }
        List<byte[]> libraries = userFiles.entrySet().stream()
                .filter(file -> file.getKey().endsWith(".class"))
                .map(Map.Entry::getValue)
                .toList();
        return mentions(program, SQLITE)
                || mentions(program, MANAGER)
                || (!userFiles.containsKey(DRIVERS) && mentions(libraries, MANAGER));
    }

    private static boolean mentions(Collection<byte[]> classes, Pattern text) {
        return classes.stream()
                .anyMatch(bytes -> text.matcher(new String(bytes, StandardCharsets.ISO_8859_1))
                        .find());
    }
}
