package basil.codegen.cache;

import basil.codegen.load.ClassPath;
import basil.frontend.source.Source;
import basil.frontend.source.SourceReader;
import basil.runtime.host.Context;
import basil.runtime.host.Environment;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The cache's place for one source. It is also the reader to compile with, since it must know what else is read. */
public final class CompileCache implements SourceReader {
    private final CacheFolder folder;
    private final SourceReader reader;
    private final String key;
    private final long fileName;
    private final List<Dependency> dependencies = new ArrayList<>();

    private CompileCache(File root, SourceReader reader, String key) {
        this.folder = new CacheFolder(root);
        this.reader = reader;
        this.key = key;
        this.fileName = CacheFolder.nameFor(key);
    }

    /** Null if there can be no cache. {@code options} names whatever else decides the compiler's output. */
    public static @Nullable CompileCache open(Context context, Source source, String options, SourceReader reader) {
        File root = CacheFolder.rootFor(Environment.of(context));
        String build = root == null ? null : CompilerBuild.identify();
        if (root == null || build == null) {
            return null;
        }
        try {
            return new CompileCache(
                    root, reader, build + javaClasses() + options + '\0' + source.name() + '\0' + source.text());
        } catch (IOException unreadableClassPath) {
            return null;
        }
    }

    /** Calls to Java are compiled against the JDK and the class path. */
    private static String javaClasses() throws IOException {
        String classPath =
                Thread.currentThread().getContextClassLoader() instanceof ClassPath user ? user.identity() : "";
        return System.getProperty("java.specification.version") + ' ' + classPath + ' ';
    }

    public @Nullable Executable find() {
        byte[] bytes = folder.read(fileName);
        CacheEntry entry = bytes == null ? null : CacheEntry.decode(bytes, key);
        if (entry == null) {
            return null;
        }
        for (Dependency dependency : entry.dependencies()) {
            if (!dependency.isUnchanged(reader)) {
                return null;
            }
        }
        return entry.executable();
    }

    @Override
    public Source read(String name) throws IOException {
        Source source = null;
        try {
            source = reader.read(name);
            return source;
        } finally {
            dependencies.add(new Dependency(name, source == null ? null : source.text()));
        }
    }

    public void store(Executable executable) {
        try {
            folder.write(fileName, new CacheEntry(key, dependencies, executable).encode());
        } catch (IOException unwritable) {
            // The next run compiles again.
        }
    }
}
