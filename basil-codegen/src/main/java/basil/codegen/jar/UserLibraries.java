package basil.codegen.jar;

import basil.codegen.load.ClassPath;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipFile;

/** The files of the user's class path, as they go into one jar. Where two have the same file, the first wins. */
final class UserLibraries {
    static final String SERVICES = "META-INF/services/";

    private static final String VERSIONS = "META-INF/versions/";

    /** Signatures would no longer hold, and the rest describes a jar that is gone. */
    private static final Pattern DROPPED = Pattern.compile(
            "(?i)META-INF/(MANIFEST\\.MF|INDEX\\.LIST|SIG-[^/]*|[^/]*\\.(SF|RSA|DSA|EC))|(.*/)?module-info\\.class");

    private static final Pattern NOTICE = Pattern.compile(
            "(?i)(?!.*\\.class$)(META-INF/(.*/)?)?[^/]*(LICEN[CS]E|NOTICE|COPYING|COPYRIGHT)[^/]*|META-INF/licen[cs]es?/.*");

    private final SortedMap<String, byte[]> files = new TreeMap<>();
    private final Map<String, Attributes> packages = new TreeMap<>();
    private boolean isMultiRelease;

    UserLibraries(List<Path> entries) throws IOException {
        Set<String> titles = new HashSet<>();
        for (Path entry : entries) {
            String title = String.valueOf(entry.getFileName()).replaceFirst("(?i)\\.jar$", "");
            while (!titles.add(title)) {
                title += "_";
            }
            if (Files.isDirectory(entry)) {
                addFolder(entry, title);
            } else {
                addJar(entry, title);
            }
        }
    }

    SortedMap<String, byte[]> files() {
        return files;
    }

    boolean isMultiRelease() {
        return isMultiRelease;
    }

    /** The user's version of a library wins over Basil's. */
    void describePackagesIn(Manifest manifest) {
        packages.forEach((folder, section) ->
                manifest.getEntries().compute(folder, (unused, ours) -> section.isEmpty() ? null : section));
    }

    /** Two lists of providers as one, without comments and repeats. */
    static byte[] mergedServices(byte[] first, byte[] second) {
        return Stream.of(first, second)
                .flatMap(list -> new String(list, StandardCharsets.UTF_8).lines())
                .map(line -> line.replaceFirst("#.*", "").strip())
                .filter(line -> !line.isEmpty())
                .distinct()
                .collect(Collectors.joining("\n", "", "\n"))
                .getBytes(StandardCharsets.UTF_8);
    }

    /** {@code -cp .} must not pack the version history, secrets in {@code .env}, or the jar of the last build. */
    private void addFolder(Path folder, String title) throws IOException {
        for (Path file : ClassPath.filesIn(folder)) {
            String name = folder.relativize(file).toString().replace(File.separatorChar, '/');
            if (!name.startsWith(".") && !name.contains("/.") && !name.endsWith(".jar")) {
                add(name, Files.readAllBytes(file), title);
            }
        }
    }

    private void addJar(Path path, String title) throws IOException {
        try (JarFile jar = new JarFile(path.toFile(), false, ZipFile.OPEN_READ, Runtime.version())) {
            isMultiRelease |= jar.isMultiRelease();
            PackageVersions.of(jar).forEach(packages::putIfAbsent);
            Set<String> earlier = Set.copyOf(files.keySet());
            for (JarEntry entry : Collections.list(jar.entries())) {
                String name = entry.getName();
                boolean isHidden = name.startsWith(VERSIONS)
                        && (!jar.isMultiRelease() || earlier.contains(name.replaceFirst(VERSIONS + "\\d+/", "")));
                if (!isHidden) {
                    try (InputStream in = jar.getInputStream(entry)) {
                        add(name, in.readAllBytes(), title);
                    }
                }
            }
        }
    }

    /** Folders keep their entries, through which libraries list their resources. */
    private void add(String name, byte[] content, String title) {
        if (DROPPED.matcher(name).matches() || ClassPath.isBasil(name)) {
            return;
        } else if (name.endsWith("/")) {
            if (!name.startsWith("META-INF/")) {
                files.putIfAbsent(name, content);
            }
        } else if (name.startsWith(SERVICES)) {
            files.merge(name, content, UserLibraries::mergedServices);
        } else if (NOTICE.matcher(name).matches()) {
            files.put("META-INF/licenses/" + title + "/" + name.replaceFirst("^META-INF/", ""), content);
            // Outside META-INF it may be a resource as well.
            if (!name.startsWith("META-INF/")) {
                files.putIfAbsent(name, content);
            }
        } else {
            files.putIfAbsent(name, content);
        }
    }
}
