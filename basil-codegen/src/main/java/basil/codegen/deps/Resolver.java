package basil.codegen.deps;

import basil.codegen.load.Jar;
import basil.runtime.libraries.Coordinate;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** Finds libraries with all that they need, and downloads what the local repository lacks. */
public interface Resolver {
    /**
     * Where and how to look.
     *
     * @param mavenFolder the user's {@code .m2}
     * @param progress receives whole lines, from any thread
     */
    record Setup(Path mavenFolder, boolean isOffline, Consumer<String> progress) {}

    /** The jars, in the order of a class path. */
    List<Jar> resolve(List<Coordinate> coordinates, Setup setup) throws Unresolved;
}
