package basil.codegen.deps;

import static java.nio.charset.StandardCharsets.UTF_8;

import basil.codegen.cache.ResolutionCache;
import basil.codegen.load.ClassPath;
import basil.codegen.load.Jar;
import basil.runtime.host.Environment;
import basil.runtime.host.ExitSignal;
import basil.runtime.libraries.Coordinate;
import basil.runtime.libraries.LibrarySource;
import basil.runtime.libraries.OnDemand;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;

/**
 * Fetches libraries for all the programs of one command or one host, and gives programs with the same jars the same
 * classes. It is thread-safe, and does nothing until it is asked for a library.
 */
public final class Libraries implements LibrarySource {
    private final Environment environment;
    private final OutputStream progress;
    private final boolean isOffline;
    private final boolean usesCache;
    private final Map<List<Object>, WeakReference<ClassPath>> classPaths = new HashMap<>();
    private final Map<String, FutureTask<ClassLoader>> onDemand = new HashMap<>();
    private @Nullable Repository repository;

    /** {@code environment} tells where the user's home and cache are. */
    public Libraries(Environment environment, OutputStream progress) {
        this(environment, progress, false, true);
    }

    private Libraries(Environment environment, OutputStream progress, boolean isOffline, boolean usesCache) {
        this.environment = environment;
        this.progress = progress;
        this.isOffline = isOffline;
        this.usesCache = usesCache;
    }

    /** Like this one, but it never downloads. */
    public Libraries offline() {
        return new Libraries(environment, progress, true, usesCache);
    }

    /** Like this one, but it neither reads nor writes Basil's cache. */
    public Libraries uncached() {
        return new Libraries(environment, progress, isOffline, false);
    }

    /** The classes of {@code base}, and those of the jars. */
    public synchronized ClassLoader classPath(ClassLoader base, List<Jar> jars) throws IOException {
        if (jars.isEmpty()) {
            return base;
        }
        List<Object> key = new ArrayList<>(List.of(base));
        for (Jar jar : jars) {
            key.add(jar.file() + " " + jar.stamp());
        }
        for (Iterator<WeakReference<ClassPath>> each = classPaths.values().iterator(); each.hasNext(); ) {
            if (each.next().refersTo(null)) {
                each.remove();
            }
        }
        WeakReference<ClassPath> known = classPaths.get(key);
        ClassPath classPath = known == null ? null : known.get();
        if (classPath == null) {
            classPath = ClassPath.extending(base, jars);
            classPaths.put(key, new WeakReference<>(classPath));
        }
        return classPath;
    }

    /** The exception's message is for the user. */
    public List<Jar> jarsOf(OnDemand library) throws IOException {
        try {
            return jarsOf(library.coordinates());
        } catch (Unresolved failure) {
            throw new IOException(
                    "cannot get " + library.title() + ", "
                            + library.coordinates().get(failure.position()) + ": " + failure.getMessage(),
                    failure);
        }
    }

    /** A download has a thread of its own, so that it goes on when a page runs out of time. */
    @Override
    public ClassLoader open(OnDemand library) throws IOException {
        FutureTask<ClassLoader> opening = openingOf(library);
        try {
            return opening.get();
        } catch (InterruptedException cancelled) {
            throw ExitSignal.interrupted();
        } catch (ExecutionException failure) {
            synchronized (this) {
                onDemand.remove(library.entry(), opening);
            }
            throw new IOException(Objects.requireNonNull(failure.getCause()).getMessage(), failure);
        }
    }

    List<Jar> jarsOf(List<Coordinate> coordinates) throws Unresolved {
        return repository().jarsOf(coordinates);
    }

    private synchronized FutureTask<ClassLoader> openingOf(OnDemand library) {
        return onDemand.computeIfAbsent(library.entry(), unused -> {
            FutureTask<ClassLoader> opening =
                    new FutureTask<>(() -> ClassPath.extending(Libraries.class.getClassLoader(), jarsOf(library)));
            Thread fetcher = new Thread(opening, "basil-fetch");
            fetcher.setDaemon(true);
            fetcher.start();
            return opening;
        });
    }

    private synchronized Repository repository() {
        if (repository == null) {
            repository = new Repository(
                    new Resolver.Setup(Repository.mavenFolder(environment), isOffline, this::show),
                    usesCache ? ResolutionCache.open(environment) : null);
        }
        return repository;
    }

    private void show(String line) {
        try {
            progress.write(("basil: " + line + "\n").getBytes(UTF_8));
            progress.flush();
        } catch (IOException nobodyListens) {
            // The download matters more.
        }
    }
}
