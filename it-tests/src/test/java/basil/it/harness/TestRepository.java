package basil.it.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A Maven repository in a folder, and a home whose settings send every request there. */
public final class TestRepository {
    private final Path folder;

    public TestRepository(Path folder) throws IOException {
        this.folder = folder;
        Files.createDirectories(remote());
        mirror(remote().toUri().toString(), "");
    }

    public Path home() {
        return folder.resolve("home");
    }

    public Path remote() {
        return folder.resolve("remote");
    }

    /** Writes the settings. {@code more} are further elements. */
    public void mirror(String url, String more) throws IOException {
        Files.writeString(
                Files.createDirectories(home().resolve(".m2")).resolve("settings.xml"), """
                <settings>
                  <mirrors><mirror><id>test</id><mirrorOf>*</mirrorOf><url>%s</url></mirror></mirrors>
                  %s
                </settings>
                """.formatted(url, more));
    }

    /** A need is a coordinate, which a blank and further elements may follow. */
    public void publish(String coordinate, byte[] jar, String... needs) throws IOException {
        write(fileOf(coordinate, "jar"), jar);
        publishPom(coordinate, dependencies(needs));
    }

    public void publishBill(String coordinate, String... managed) throws IOException {
        publishPom(
                coordinate,
                "<packaging>pom</packaging><dependencyManagement>" + dependencies(managed) + "</dependencyManagement>");
    }

    /** Publishes the jar that this process has a class from, under the coordinate that its place in a repository gives. */
    public String publishJarOf(Class<?> type, String group, String... needs) throws IOException {
        Path jar = Checkout.jarOf(type);
        String coordinate = group + ":" + jar.getParent().getParent().getFileName() + ":"
                + jar.getParent().getFileName();
        publish(coordinate, Files.readAllBytes(jar), needs);
        return coordinate;
    }

    public Path fileOf(String coordinate, String suffix) {
        String[] parts = coordinate.split(":", -1);
        return remote().resolve(String.join(
                "/", parts[0].replace('.', '/'), parts[1], parts[2], parts[1] + "-" + parts[2] + "." + suffix));
    }

    private void publishPom(String coordinate, String content) throws IOException {
        write(
                fileOf(coordinate, "pom"),
                ("<project><modelVersion>4.0.0</modelVersion>" + elementsOf(coordinate) + content + "</project>")
                        .getBytes(UTF_8));
    }

    private static String dependencies(String... needs) {
        return Stream.of(needs)
                .map(need -> (need + " ").split(" ", 2))
                .map(parts -> "<dependency>" + elementsOf(parts[0]) + parts[1] + "</dependency>")
                .collect(Collectors.joining("", "<dependencies>", "</dependencies>"));
    }

    private static String elementsOf(String coordinate) {
        String[] parts = coordinate.split(":", -1);
        return "<groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version>"
                .formatted(parts[0], parts[1], parts[2]);
    }

    /** Writes a file with its checksum. */
    public void write(Path file, byte[] content) throws IOException {
        Files.createDirectories(file.getParent());
        Files.write(file, content);
        try {
            Files.writeString(
                    Path.of(file + ".sha1"),
                    HexFormat.of().formatHex(MessageDigest.getInstance("SHA-1").digest(content)));
        } catch (java.security.NoSuchAlgorithmException everyJdkHasIt) {
            throw new AssertionError(everyJdkHasIt);
        }
    }
}
