package basil.codegen.deps.maven;

import basil.runtime.host.FileFaults;
import java.net.UnknownHostException;
import java.nio.file.FileSystemException;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.maven.model.building.ModelBuildingException;
import org.apache.maven.settings.building.SettingsBuildingException;
import org.apache.maven.settings.building.SettingsProblem;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.resolution.ArtifactDescriptorException;
import org.eclipse.aether.resolution.VersionRangeResolutionException;
import org.eclipse.aether.resolution.VersionResolutionException;
import org.eclipse.aether.transfer.ArtifactNotFoundException;
import org.eclipse.aether.transfer.ArtifactTransferException;
import org.eclipse.aether.transfer.ChecksumFailureException;
import org.jspecify.annotations.Nullable;

/** Says in a few words what one of Maven's chains of exceptions means. */
final class Reasons {
    private Reasons() {}

    /** The artifact that could not be had, if the failure names one. */
    static @Nullable Artifact artifactOf(Throwable failure) {
        ArtifactTransferException transfer = among(failure, ArtifactTransferException.class);
        VersionRangeResolutionException range = among(failure, VersionRangeResolutionException.class);
        ArtifactDescriptorException descriptor = among(failure, ArtifactDescriptorException.class);
        if (transfer != null) {
            return transfer.getArtifact();
        } else if (range != null) {
            return range.getResult().getRequest().getArtifact();
        }
        return descriptor == null ? null : descriptor.getResult().getRequest().getArtifact();
    }

    static String of(Throwable failure, List<RemoteRepository> repositories, boolean isOffline) {
        ArtifactTransferException transfer = among(failure, ArtifactTransferException.class);
        ChecksumFailureException checksum = among(failure, ChecksumFailureException.class);
        ModelBuildingException model = among(failure, ModelBuildingException.class);
        boolean lacksVersion = among(failure, VersionRangeResolutionException.class) != null
                || among(failure, VersionResolutionException.class) != null;
        String places = repositories.stream().map(RemoteRepository::getUrl).collect(Collectors.joining(" or "));
        if (isOffline && (transfer != null || lacksVersion)) {
            return "it is not in the local repository, and nothing is downloaded when offline";
        } else if (transfer instanceof ArtifactNotFoundException) {
            return transfer.getArtifact().getExtension().equals("pom")
                    ? "there is no such library at " + places
                    : "it has no such file at " + places + "; a bill of materials needs @pom";
        } else if (transfer != null) {
            String place = transfer.getRepository() == null
                    ? places
                    : transfer.getRepository().getUrl();
            return checksum == null
                    ? "downloading from " + place + " failed: " + of(failure)
                    : "its file at " + place
                            + (checksum.getExpected() == null
                                            || checksum.getExpected().isEmpty()
                                    ? " has no checksum"
                                    : " does not match its checksum");
        } else if (lacksVersion) {
            return "no such version was found at " + places;
        }
        return model == null
                ? of(failure)
                : "its POM is not valid: " + model.getProblems().get(0).getMessage();
    }

    static String of(Throwable failure) {
        SettingsBuildingException settings = among(failure, SettingsBuildingException.class);
        if (settings != null) {
            SettingsProblem problem =
                    Collections.min(settings.getProblems(), Comparator.comparing(SettingsProblem::getSeverity));
            return problem.getSource() + " is not valid"
                    + (problem.getLineNumber() > 0
                            ? " at line " + problem.getLineNumber()
                            : ": " + problem.getMessage());
        } else if (among(failure, UnknownHostException.class) != null) {
            return "the host cannot be found";
        }
        Throwable root = failure;
        while (root.getCause() != null) {
            root = root.getCause();
        }
        return root instanceof FileSystemException file
                ? file.getFile() + ": " + FileFaults.reason(file)
                : String.valueOf(root.getMessage());
    }

    private static <T extends Throwable> @Nullable T among(@Nullable Throwable failure, Class<T> kind) {
        return failure == null || kind.isInstance(failure) ? kind.cast(failure) : among(failure.getCause(), kind);
    }
}
