package basil.it.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import basil.cli.command.BasilCommand;
import basil.cli.command.Surroundings;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.ToIntFunction;

/** A folder, an environment and a standard input in which to run commands. */
public final class Workbench {
    private static final Path JAVA_HOME = Path.of(System.getProperty("java.home"));

    /** Only there to turn a hang into a failure. */
    private static final int TIME_LIMIT_MINUTES = 10;

    private final Path folder;
    private final Map<String, String> environment = new HashMap<>();
    private String input = "";

    public Workbench(Path folder) {
        this.folder = folder;
        environment.put("PATH", System.getenv("PATH"));
        environment.put("JAVA_HOME", JAVA_HOME.toString());
        environment.put("LC_ALL", "C.UTF-8");
    }

    public Path path(String name) {
        return folder.resolve(name);
    }

    public Workbench write(String name, String text) throws IOException {
        return write(name, text.getBytes(UTF_8));
    }

    public Workbench write(String name, byte[] bytes) throws IOException {
        Files.createDirectories(path(name).getParent());
        Files.write(path(name), bytes);
        return this;
    }

    public Workbench input(String text) {
        input = text;
        return this;
    }

    public Workbench set(String name, String value) {
        environment.put(name, value);
        return this;
    }

    /** Runs the {@code basil} command in this process. */
    public Outcome basil(String... arguments) {
        return basil(List.of(arguments));
    }

    public Outcome basil(List<String> arguments) {
        return capture(surroundings -> BasilCommand.execute(arguments, surroundings));
    }

    Outcome capture(ToIntFunction<Surroundings> command) {
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        ByteArrayOutputStream error = new ByteArrayOutputStream();
        int status = command.applyAsInt(
                new Surroundings(new ByteArrayInputStream(input.getBytes(UTF_8)), output, error, folder, environment));
        return new Outcome(output.toString(UTF_8), error.toString(UTF_8), status);
    }

    /** Runs {@code java -jar}. */
    public Outcome jar(String jar, List<String> arguments) throws IOException, InterruptedException {
        List<String> command =
                new ArrayList<>(List.of(JAVA_HOME.resolve("bin/java").toString(), "-jar", jar));
        command.addAll(arguments);
        return process(command);
    }

    /** Runs a shell command line, in which {@code $BASIL} is the launcher. */
    public Outcome shell(String line) throws IOException, InterruptedException {
        if (line.contains("$BASIL") || line.contains("${BASIL")) {
            Launcher.build();
        }
        return set("BASIL", Launcher.PATH.toString()).process(List.of("/bin/sh", "-c", line));
    }

    Outcome process(List<String> command) throws IOException, InterruptedException {
        Path in = Files.writeString(Files.createTempFile("basil", ".in"), input);
        Path out = Files.createTempFile("basil", ".out");
        Path err = Files.createTempFile("basil", ".err");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectInput(in.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().clear();
        builder.environment().putAll(environment);
        Process process = builder.start();
        try {
            if (!process.waitFor(TIME_LIMIT_MINUTES, TimeUnit.MINUTES)) {
                throw new AssertionError("still running: " + command);
            }
            return new Outcome(Files.readString(out), Files.readString(err), process.exitValue());
        } finally {
            process.destroyForcibly();
            for (Path file : List.of(in, out, err)) {
                Files.delete(file);
            }
        }
    }
}
