package basil.codegen.deps.maven;

import basil.codegen.deps.Resolver;
import basil.codegen.deps.Unresolved;
import basil.codegen.load.Jar;
import basil.runtime.libraries.Coordinate;
import eu.maveniverse.maven.mima.context.Context;
import eu.maveniverse.maven.mima.context.ContextOverrides;
import eu.maveniverse.maven.mima.runtime.standalonestatic.StandaloneStaticRuntime;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.maven.settings.building.DefaultSettingsBuilderFactory;
import org.apache.maven.settings.building.DefaultSettingsBuildingRequest;
import org.apache.maven.settings.building.SettingsBuildingException;
import org.eclipse.aether.ConfigurationProperties;
import org.eclipse.aether.util.repository.SimpleArtifactDescriptorPolicy;

/** Starts Maven Resolver with the user's settings. */
public final class MavenResolver implements Resolver {
    /** Maven's own limit is half an hour. */
    private static final int MOST_SILENT_MILLIS = 60_000;

    public MavenResolver() {}

    @Override
    public List<Jar> resolve(List<Coordinate> coordinates, Setup setup) throws Unresolved {
        Path settings = setup.mavenFolder().resolve("settings.xml");
        ContextOverrides overrides = ContextOverrides.create()
                .withUserSettings(true)
                .withMavenUserHomeOverride(setup.mavenFolder())
                .offline(asksForOffline(settings) || setup.isOffline())
                .checksumPolicy(ContextOverrides.ChecksumPolicy.FAIL)
                .ignoreArtifactDescriptorRepositories(true)
                .artifactDescriptorPolicy(new SimpleArtifactDescriptorPolicy(false, false))
                .configProperties(Map.of(ConfigurationProperties.REQUEST_TIMEOUT, MOST_SILENT_MILLIS))
                .transferListener(new Progress(setup.progress()))
                .build();
        try (Context maven = new StandaloneStaticRuntime().create(overrides)) {
            return new Resolution(maven, coordinates).jars();
        } catch (IllegalStateException | IllegalArgumentException | UncheckedIOException unusable) {
            throw new Unresolved(0, Reasons.of(unusable));
        }
    }

    /** MIMA passes over this setting. The parser's own message quotes the file, which holds passwords. */
    private static boolean asksForOffline(Path settings) throws Unresolved {
        try {
            return new DefaultSettingsBuilderFactory()
                    .newInstance()
                    .build(new DefaultSettingsBuildingRequest().setUserSettingsFile(settings.toFile()))
                    .getEffectiveSettings()
                    .isOffline();
        } catch (SettingsBuildingException invalid) {
            throw new Unresolved(0, Reasons.of(invalid));
        }
    }
}
