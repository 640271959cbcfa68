package basil.codegen.deps;

import basil.codegen.cache.ResolutionCache;
import basil.codegen.load.ClassPath;
import basil.codegen.load.Jar;
import basil.runtime.host.Environment;
import basil.runtime.libraries.AdapterLoader;
import basil.runtime.libraries.Coordinate;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The user's Maven repositories, behind a cache. The resolver is loaded only for what the cache does not know. */
final class Repository {
    private static final String RESOLVER = "basil.codegen.deps.maven.MavenResolver";

    /** Beside our own jar. The resolver's jars are on no class path, where a program's libraries would find them. */
    private static final String RESOLVER_FOLDER = "resolver";

    private final Resolver.Setup setup;
    private final @Nullable ResolutionCache cache;
    private @Nullable Resolver resolver;

    Repository(Resolver.Setup setup, @Nullable ResolutionCache cache) {
        this.setup = setup;
        this.cache = cache;
    }

    static Path mavenFolder(Environment environment) {
        String home = environment.get("HOME");
        return new File(new File(home).isAbsolute() ? home : System.getProperty("user.home"), ".m2").toPath();
    }

    List<Jar> jarsOf(List<Coordinate> coordinates) throws Unresolved {
        List<Jar> jars = cache == null ? null : cache.find(coordinates);
        if (jars == null) {
            jars = resolve(coordinates);
            if (cache != null && coordinates.stream().noneMatch(Coordinate::moves)) {
                cache.store(coordinates, jars);
            }
        }
        return jars;
    }

    /** One at a time, so that two pages do not download the same file. */
    private synchronized List<Jar> resolve(List<Coordinate> coordinates) throws Unresolved {
        try {
            if (resolver == null) {
                resolver = AdapterLoader.load(RESOLVER, Resolver.class, resolverJars(), Resolver.class.getClassLoader())
                        .getConstructor()
                        .newInstance();
            }
            return resolver.resolve(coordinates, setup);
        } catch (ReflectiveOperationException | NoClassDefFoundError | IOException | URISyntaxException missing) {
            throw new Unresolved(
                    0,
                    "the resolver is neither in lib/" + RESOLVER_FOLDER + " nor on the class path (" + missing + ")");
        }
    }

    private static URL[] resolverJars() throws IOException, URISyntaxException {
        CodeSource origin = Resolver.class.getProtectionDomain().getCodeSource();
        List<URL> jars = new ArrayList<>();
        if (origin != null && origin.getLocation().getProtocol().equals("file")) {
            Path folder = Path.of(origin.getLocation().toURI()).resolveSibling(RESOLVER_FOLDER);
            for (Path jar : Files.isDirectory(folder) ? ClassPath.filesIn(folder) : List.<Path>of()) {
                jars.add(jar.toUri().toURL());
            }
        }
        return jars.toArray(new URL[0]);
    }
}
