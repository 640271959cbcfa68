package basil.codegen.load;

import basil.runtime.host.FileFaults;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.jspecify.annotations.Nullable;

/** The user's jars and folders of classes. Their version of a library wins over the one that Basil has. */
public final class ClassPath extends URLClassLoader {
    private static final List<String> OWN_PACKAGES =
            List.of("basil/runtime/", "basil/frontend/", "basil/codegen/", "basil/cli/", "basil/program/");

    static {
        registerAsParallelCapable();
    }

    private final List<Path> entries = new ArrayList<>();

    private ClassPath(ClassLoader parent) {
        super(new URL[0], parent);
    }

    /** The classes of {@code base} and then of the jars. Those of a class path are loaded anew, so that they see the jars. */
    public static ClassPath extending(ClassLoader base, List<Jar> jars) throws IOException {
        ClassPath classPath = new ClassPath(base instanceof ClassPath ? base.getParent() : base);
        for (Path entry : base instanceof ClassPath user ? user.entries : List.<Path>of()) {
            classPath.add(entry);
        }
        classPath.addAll(jars);
        return classPath;
    }

    /** Reads lists as {@code java -cp} does, but refuses what is missing. The exception's message is for the user. */
    public static ClassPath of(List<String> lists, Path folder) throws IOException {
        ClassPath classPath = new ClassPath(ClassPath.class.getClassLoader());
        for (String list : lists) {
            for (String entry : list.split(File.pathSeparator, -1)) {
                try {
                    classPath.addWritten(entry, folder);
                } catch (IOException | InvalidPathException fault) {
                    String reason =
                            fault instanceof IOException io ? FileFaults.reason(io) : "no file can have this name";
                    throw new IOException("cannot use " + entry + " on the class path: " + reason, fault);
                }
            }
        }
        return classPath;
    }

    /** Whether a path in a jar belongs to Basil or to the program, of which there must be one copy. */
    public static boolean isBasil(String path) {
        return OWN_PACKAGES.stream().anyMatch(path::startsWith);
    }

    /** The files in and below a folder, sorted. */
    public static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            return files.filter(Files::isRegularFile).sorted().toList();
        } catch (UncheckedIOException fault) {
            throw new IOException(fault.getMessage(), fault);
        }
    }

    public void addAll(List<Jar> jars) throws IOException {
        for (Jar jar : jars) {
            try {
                add(jar.file());
            } catch (IOException damaged) {
                throw new IOException(
                        jar.file() + " cannot be read as a jar; delete it, and it is downloaded again", damaged);
            }
        }
    }

    /** In the order of search, with the jars that manifests name. */
    public List<Path> entries() {
        return List.copyOf(entries);
    }

    /** Text that differs whenever a class or a list of services does. */
    public String identity() throws IOException {
        CRC32 crc = new CRC32();
        for (Path entry : entries) {
            boolean isFolder = Files.isDirectory(entry);
            for (Path file : isFolder ? filesIn(entry) : List.of(entry)) {
                if (!isFolder || file.toString().endsWith(".class") || file.startsWith(entry.resolve("META-INF"))) {
                    crc.update(file.toString().getBytes(StandardCharsets.UTF_8));
                    try (InputStream in = new CheckedInputStream(Files.newInputStream(file), crc)) {
                        in.transferTo(OutputStream.nullOutputStream());
                    }
                }
            }
        }
        return Long.toString(crc.getValue());
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        String path = name.replace('.', '/') + ".class";
        if (name.startsWith("java.")
                || isBasil(path)
                || findResource(path) == null
                || getPlatformClassLoader().getResource(path) != null) {
            return super.loadClass(name, resolve);
        }
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            return loaded != null ? loaded : findClass(name);
        }
    }

    @Override
    public @Nullable URL getResource(String name) {
        URL own = findResource(name);
        return own != null ? own : super.getResource(name);
    }

    private void addWritten(String entry, Path folder) throws IOException {
        if (entry.equals("*") || entry.endsWith("/*") || entry.endsWith(File.separator + "*")) {
            try (Stream<Path> files = Files.list(folder.resolve(entry.substring(0, entry.length() - 1)))) {
                for (Path file : files.sorted().toList()) {
                    if (file.toString().toLowerCase(Locale.ROOT).endsWith(".jar")) {
                        add(file);
                    }
                }
            }
        } else if (!entry.isEmpty()) {
            add(folder.resolve(entry));
        }
    }

    private void add(Path written) throws IOException {
        Path entry = written.toRealPath();
        if (entries.contains(entry)) {
            return;
        }
        String[] references = Files.isDirectory(entry) ? new String[0] : referencesOf(entry);
        entries.add(entry);
        addURL(entry.toUri().toURL());
        for (String reference : references) {
            try {
                // Java passes over what a manifest names in vain, and so do we.
                Path named = Path.of(entry.toUri().resolve(reference));
                if (!reference.isEmpty() && Files.exists(named)) {
                    add(named);
                }
            } catch (IllegalArgumentException | java.nio.file.FileSystemNotFoundException noFile) {
                // Nor does it follow an address that is no file's.
            }
        }
    }

    private static String[] referencesOf(Path jar) throws IOException {
        try (JarFile file = new JarFile(jar.toFile(), false)) {
            Manifest manifest = file.getManifest();
            String references =
                    manifest == null ? null : manifest.getMainAttributes().getValue(Attributes.Name.CLASS_PATH);
            return references == null ? new String[0] : references.split(" ", -1);
        } catch (java.util.zip.ZipException noZip) {
            throw new IOException(jar.getFileName() + " is not a jar", noZip);
        }
    }
}
