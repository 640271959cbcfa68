package basil.codegen.deps.maven;

import basil.codegen.deps.Unresolved;
import basil.codegen.load.Jar;
import basil.runtime.libraries.Coordinate;
import eu.maveniverse.maven.mima.context.Context;
import eu.maveniverse.maven.mima.context.ContextOverrides;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.eclipse.aether.RepositoryException;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.resolution.ArtifactDescriptorException;
import org.eclipse.aether.resolution.ArtifactDescriptorRequest;
import org.eclipse.aether.resolution.ArtifactResult;
import org.eclipse.aether.resolution.DependencyRequest;
import org.eclipse.aether.resolution.DependencyResolutionException;
import org.eclipse.aether.util.artifact.JavaScopes;
import org.eclipse.aether.util.filter.DependencyFilterUtils;

/** Resolves one list of coordinates, as the dependencies of one project. */
final class Resolution {
    private final RepositorySystem system;
    private final RepositorySystemSession session;
    private final List<RemoteRepository> repositories;
    private final List<Coordinate> coordinates;
    private final List<Dependency> managed = new ArrayList<>();

    /** By the position of the coordinate. */
    private final SortedMap<Integer, Dependency> direct = new TreeMap<>();

    Resolution(Context maven, List<Coordinate> coordinates) {
        this.system = maven.repositorySystem();
        this.session = maven.repositorySystemSession();
        this.coordinates = coordinates;
        List<RemoteRepository> named = new ArrayList<>(maven.contextOverrides().getRepositories());
        // As in Maven, the user's repositories come first, so Central never hears of what they have.
        named.sort(Comparator.comparing(each -> each.getId().equals(ContextOverrides.CENTRAL.getId())));
        this.repositories = system.newResolutionRepositories(session, named);
    }

    List<Jar> jars() throws Unresolved {
        for (int i = 0; i < coordinates.size(); i++) {
            if (coordinates.get(i).isBill()) {
                importBill(i);
            }
        }
        for (int i = 0; i < coordinates.size(); i++) {
            if (!coordinates.get(i).isBill()) {
                direct.put(i, new Dependency(artifactAt(i), JavaScopes.COMPILE));
            }
        }
        try {
            return resolve(direct.values()).stream()
                    .map(ArtifactResult::getArtifact)
                    .filter(artifact -> artifact.getExtension().equals("jar"))
                    .map(Resolution::jarOf)
                    .toList();
        } catch (DependencyResolutionException failure) {
            throw unresolved(culpritOf(failure), failure);
        }
    }

    private void importBill(int position) throws Unresolved {
        try {
            managed.addAll(system.readArtifactDescriptor(
                            session, new ArtifactDescriptorRequest(artifactAt(position), repositories, ""))
                    .getManagedDependencies());
        } catch (ArtifactDescriptorException failure) {
            throw unresolved(position, failure);
        }
    }

    private Artifact artifactAt(int position) throws Unresolved {
        Coordinate wanted = coordinates.get(position);
        String version = wanted.version();
        if (version.isEmpty()) {
            version = managed.stream()
                    .map(Dependency::getArtifact)
                    .filter(each -> isNamed(each, wanted))
                    .findFirst()
                    .orElseThrow(() -> new Unresolved(position, "it has no version, and no @pom line gives it one"))
                    .getVersion();
        }
        return new DefaultArtifact(
                wanted.group(),
                wanted.artifact(),
                wanted.classifier(),
                wanted.type().isEmpty() ? "jar" : wanted.type(),
                version.endsWith("+") ? "[" + version.replaceFirst("\\.?\\+$", "") + ",)" : version);
    }

    private List<ArtifactResult> resolve(Collection<Dependency> dependencies) throws DependencyResolutionException {
        CollectRequest graph = new CollectRequest(List.copyOf(dependencies), managed, repositories);
        return system.resolveDependencies(
                        session,
                        new DependencyRequest(graph, DependencyFilterUtils.classpathFilter(JavaScopes.RUNTIME)))
                .getArtifactResults();
    }

    /** The coordinate that names the missing artifact, or else the first that cannot be resolved alone. */
    private int culpritOf(DependencyResolutionException failure) {
        Artifact missing = Reasons.artifactOf(failure);
        for (int position : direct.keySet()) {
            if (direct.size() == 1 || (missing != null && isNamed(missing, coordinates.get(position)))) {
                return position;
            }
        }
        for (Map.Entry<Integer, Dependency> each : direct.entrySet()) {
            try {
                resolve(List.of(each.getValue()));
            } catch (DependencyResolutionException alone) {
                return each.getKey();
            }
        }
        return direct.lastKey();
    }

    private Unresolved unresolved(int position, RepositoryException failure) {
        Artifact missing = Reasons.artifactOf(failure);
        String through = missing == null || isNamed(missing, coordinates.get(position))
                ? ""
                : "it needs " + missing.getGroupId() + ":" + missing.getArtifactId() + ":" + missing.getVersion()
                        + ", but ";
        return new Unresolved(position, through + Reasons.of(failure, repositories, session.isOffline()));
    }

    private static boolean isNamed(Artifact artifact, Coordinate coordinate) {
        return artifact.getGroupId().equals(coordinate.group())
                && artifact.getArtifactId().equals(coordinate.artifact());
    }

    private static Jar jarOf(Artifact artifact) {
        String name = new Coordinate(artifact.getGroupId(), artifact.getArtifactId(), "", artifact.getClassifier(), "")
                .name();
        return new Jar(name, artifact.getBaseVersion(), artifact.getFile().toPath());
    }
}
