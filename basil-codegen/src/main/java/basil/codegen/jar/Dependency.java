package basil.codegen.jar;

import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;

/** The third-party libraries that a jar may hold, and what each needs beyond the classes that bytecode names. */
enum Dependency {
    ASM("ASM", "org/objectweb/asm/", Needs.OUR_NOTICE),
    GSON("Gson", "com/google/gson/", Needs.OUR_NOTICE),
    COMMONS_CSV("Commons-CSV", "org/apache/commons/csv/", Needs.ITS_NOTICES),
    COMMONS_IO("Commons-IO", "org/apache/commons/io/", Needs.ITS_NOTICES),
    COMMONS_CODEC("Commons-Codec", "org/apache/commons/codec/", Needs.ITS_NOTICES),
    SQLITE("SQLite-JDBC", "org/sqlite/", Needs.ITS_NOTICES, "org/sqlite/JDBC.class"),
    BYTE_BUDDY("ByteBuddy", "net/bytebuddy/", Needs.ITS_NOTICES, "net/bytebuddy/ByteBuddy.class"),
    JLINE(
            "JLine",
            "org/jline/",
            Needs.OUR_NOTICE,
            "org/jline/terminal/Terminal.class",
            "org/jline/terminal/impl/jni/JniTerminalProvider.class",
            "org/jline/nativ/CLibrary.class");

    private enum Needs {
        /** Its own jar has no licence text, so this module's resources do. */
        OUR_NOTICE,
        ITS_NOTICES
    }

    private static final Pattern NOTICE =
            Pattern.compile("META-INF/(.*/)?(LICENSE|NOTICE)[^/]*|META-INF/licenses/[^/]+");

    /** What describes the library's own jar, and would be wrong in another. */
    private static final Pattern PACKAGING =
            Pattern.compile("META-INF/(MANIFEST\\.MF|versions/.*|native-image/.*|.*/pom\\.xml)|module-info\\.class");

    private final String title;
    private final String folder;
    private final Needs needs;

    /**
     * A class from each jar that is packed whole, because native code and services look classes up by name. All
     * platforms come along, so the jar runs anywhere.
     */
    @SuppressWarnings("ImmutableEnumChecker") // Made by List.of.
    private final List<String> wholeJars;

    Dependency(String title, String folder, Needs needs, String... wholeJars) {
        this.wholeJars = List.of(wholeJars);
        this.title = title;
        this.folder = folder;
        this.needs = needs;
    }

    /** Adds the rest of what this library needs, if the files hold any of its classes. */
    void complete(SortedMap<String, byte[]> files, Manifest manifest, ClassLoader loader) throws IOException {
        SortedMap<String, byte[]> classes = files.subMap(folder, folder + Character.MAX_VALUE);
        if (classes.isEmpty()) {
            return;
        }
        URL member = Objects.requireNonNull(loader.getResource(classes.firstKey()));
        if (needs == Needs.OUR_NOTICE) {
            String notice = "META-INF/NOTICE-" + title + ".txt";
            files.put(notice, readAll(Objects.requireNonNull(loader.getResourceAsStream(notice), notice)));
        } else {
            copyFromJarOf(member, false, files);
        }
        for (String whole : wholeJars) {
            copyFromJarOf(Objects.requireNonNull(loader.getResource(whole), whole), true, files);
            manifest.getMainAttributes().putValue("Enable-Native-Access", "ALL-UNNAMED");
        }
        try (JarFile jar = jarOf(member)) {
            PackageVersions.of(jar).forEach((packed, section) -> {
                if (!section.isEmpty()
                        && !files.subMap(packed, packed + Character.MAX_VALUE).isEmpty()) {
                    manifest.getEntries().put(packed, section);
                }
            });
        }
    }

    private JarFile jarOf(URL member) throws IOException {
        if (!(member.openConnection() instanceof JarURLConnection connection)) {
            throw new IOException(title + " is not in a jar of its own");
        }
        // A cached jar is shared, and must not be closed.
        connection.setUseCaches(false);
        return connection.getJarFile();
    }

    private void copyFromJarOf(URL member, boolean isWhole, SortedMap<String, byte[]> files) throws IOException {
        try (JarFile jar = jarOf(member)) {
            for (JarEntry entry : Collections.list(jar.entries())) {
                String name = entry.getName();
                if (NOTICE.matcher(name).matches()) {
                    String file = name.substring(name.lastIndexOf('/') + 1);
                    files.put("META-INF/licenses/" + title + "/" + file, readAll(jar.getInputStream(entry)));
                } else if (isWhole
                        && !entry.isDirectory()
                        && !PACKAGING.matcher(name).matches()) {
                    files.put(name, readAll(jar.getInputStream(entry)));
                }
            }
        }
    }

    private static byte[] readAll(InputStream in) throws IOException {
        try (in) {
            return in.readAllBytes();
        }
    }
}
