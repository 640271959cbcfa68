package basil.codegen.deps;

import basil.codegen.load.ClassPath;
import basil.codegen.load.Jar;
import basil.codegen.load.LoadedProgram;
import basil.frontend.ir.Program;
import basil.frontend.ir.Requirement;
import basil.frontend.source.Diagnostics;
import basil.frontend.source.Problem;
import basil.runtime.host.FileFaults;
import basil.runtime.libraries.Coordinate;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The libraries of one program, or of one prompt, and the loader that has them. A program is bound once to learn what
 * all its files ask for, and again when that is there. So versions are settled over the whole program, as Maven would.
 */
public final class Linkage {
    private final @Nullable Libraries libraries;
    private final boolean grows;
    private final ClassLoader base = LoadedProgram.usualParent();
    private ClassLoader loader = base;

    /** By the text of the coordinate. */
    private Map<String, Requirement> met = Map.of();

    private List<Jar> jars = List.of();

    private Linkage(@Nullable Libraries libraries, boolean grows) {
        this.libraries = libraries;
        this.grows = grows;
    }

    /** Without {@code libraries}, a {@code #DEPS} line only gets a warning. */
    public static Linkage forProgram(@Nullable Libraries libraries) {
        return new Linkage(libraries, false);
    }

    /** Objects of the earlier libraries live on, so one loader takes in the later ones. */
    public static Linkage forPrompt(@Nullable Libraries libraries) {
        return new Linkage(libraries, true);
    }

    public ClassLoader loader() {
        return loader;
    }

    public List<Jar> jars() {
        return jars;
    }

    /** Binds with every library in sight, and leaves {@link #loader} as the thread's context class loader. */
    public Program bind(Supplier<Program> binding, Diagnostics diagnostics) {
        int earlier = diagnostics.count();
        Thread.currentThread().setContextClassLoader(loader);
        Program program = binding.get();
        while (libraries != null && lacksAnyOf(program)) {
            diagnostics.keepFirst(earlier);
            if (!meet(withThoseOf(program), libraries, diagnostics)) {
                return program;
            }
            Thread.currentThread().setContextClassLoader(loader);
            program = binding.get();
        }
        for (Requirement each : program.requirements()) {
            if (libraries == null) {
                diagnostics.report(Problem.DEPS_IGNORED.at(each.span(), each.coordinate()));
            } else if (!met.containsKey(each.coordinate().toString())) {
                diagnostics.report(Problem.DEPS_COMMENT.at(each.span(), each.coordinate() + " has no version"));
            }
        }
        return program;
    }

    /** Whether this binding of the program is going to be thrown away. */
    public boolean lacksAnyOf(Program program) {
        return libraries != null && withThoseOf(program).size() > met.size();
    }

    /** A coordinate without a version counts only beside a bill of materials. */
    private Map<String, Requirement> withThoseOf(Program program) {
        List<Requirement> all = new ArrayList<>(met.values());
        all.addAll(program.requirements());
        boolean hasBill = false;
        for (Requirement each : all) {
            hasBill |= each.coordinate().isBill();
        }
        Map<String, Requirement> wanted = new LinkedHashMap<>();
        for (Requirement each : all) {
            if (hasBill || !each.coordinate().version().isEmpty()) {
                wanted.putIfAbsent(each.coordinate().toString(), each);
            }
        }
        return wanted;
    }

    /** False, with an error, if a library cannot be had. */
    private boolean meet(Map<String, Requirement> wanted, Libraries source, Diagnostics diagnostics) {
        List<Requirement> requirements = new ArrayList<>(wanted.values());
        try {
            List<Jar> found = source.jarsOf(coordinatesOf(requirements));
            if (grows) {
                grow(found, requirements);
            } else {
                loader = source.classPath(base, found);
                jars = found;
            }
            met = wanted;
            return true;
        } catch (Unresolved failure) {
            report(requirements.get(failure.position()), String.valueOf(failure.getMessage()), diagnostics);
        } catch (IOException unreadable) {
            report(requirements.get(met.size()), FileFaults.reason(unreadable), diagnostics);
        }
        return false;
    }

    private static void report(Requirement failed, String reason, Diagnostics diagnostics) {
        diagnostics.report(Problem.UNRESOLVED.at(failed.span(), failed.coordinate(), reason));
    }

    /** Maven would take one of two versions without a word. */
    private List<Coordinate> coordinatesOf(List<Requirement> requirements) throws Unresolved {
        List<Coordinate> coordinates = new ArrayList<>();
        Map<String, Requirement> versioned = new HashMap<>();
        for (Requirement each : requirements) {
            Coordinate coordinate = each.coordinate();
            Requirement other = coordinate.version().isEmpty() ? null : versioned.putIfAbsent(coordinate.name(), each);
            if (other != null && !other.coordinate().version().equals(coordinate.version())) {
                throw grows && met.containsValue(other)
                        ? inUse(coordinates.size(), other.coordinate().version())
                        : new Unresolved(
                                coordinates.size(),
                                "line " + other.span().lineSeenFrom(each.span()) + " asks for version "
                                        + other.coordinate().version() + ", and a program can have only one");
            }
            coordinates.add(coordinate);
        }
        return coordinates;
    }

    /** A library that is loaded stays at its version, which matters only if a line asks for another. */
    private void grow(List<Jar> found, List<Requirement> requirements) throws Unresolved, IOException {
        Map<String, String> versions = new HashMap<>();
        jars.forEach(jar -> versions.put(jar.name(), jar.version()));
        for (int i = met.size(); i < requirements.size(); i++) {
            String name = requirements.get(i).coordinate().name();
            String loaded = versions.get(name);
            if (loaded != null
                    && found.stream()
                            .anyMatch(jar ->
                                    jar.name().equals(name) && !jar.version().equals(loaded))) {
                throw inUse(i, loaded);
            }
        }
        List<Jar> added =
                found.stream().filter(jar -> !versions.containsKey(jar.name())).toList();
        if (loader instanceof ClassPath classPath) {
            classPath.addAll(added);
        } else {
            loader = ClassPath.extending(loader, added);
        }
        jars = Stream.concat(jars.stream(), added.stream()).toList();
    }

    private static Unresolved inUse(int position, String version) {
        return new Unresolved(position, "version " + version + " is in use; start the prompt again to change it");
    }
}
