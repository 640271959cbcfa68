package basil.it.bench;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Where the sources and the scratch files are, and the commands that work on them. */
record Checkout(Path root) {
    private static final String WORKLOAD_PACKAGE = "basil.it.bench.workload.";

    /** Lets the launcher build the compiler now, so that no timed run does. */
    void prepare() throws IOException, InterruptedException {
        Files.createDirectories(scratch());
        basil("--version").run();
    }

    Path benchmarks() {
        return root.resolve("it-tests/benchmarks");
    }

    /** Every command runs here. What it leaves stays, for a profiler to pick up. */
    Path scratch() {
        return root.resolve("it-tests/target/bench/work");
    }

    Path write(String name, String text) throws IOException {
        return Files.writeString(scratch().resolve(name), text);
    }

    Command basil(Object... arguments) {
        return command(root.resolve("basil"), arguments);
    }

    Command java(Object... arguments) {
        return command(jdkProgram("java"), arguments);
    }

    Command javaWorkload(String className) {
        return java("-cp", classes(), WORKLOAD_PACKAGE + className);
    }

    /** With the same Gson as Basil decodes JSON with. */
    Command javaWorkloadWithGson(String className) throws IOException {
        Path libraries = root.resolve("basil-cli/target/launcher/lib");
        StringBuilder classPath = new StringBuilder(classes().toString());
        try (DirectoryStream<Path> jars = Files.newDirectoryStream(libraries, "gson-*.jar")) {
            jars.forEach(jar -> classPath.append(File.pathSeparator).append(jar));
        }
        return java("-cp", classPath, WORKLOAD_PACKAGE + className);
    }

    Command javac(Object... arguments) {
        return command(jdkProgram("javac"), arguments);
    }

    Command luajit(Object... arguments) {
        return command("luajit", arguments);
    }

    private Path classes() {
        return root.resolve("it-tests/target/bench/classes");
    }

    private static Path jdkProgram(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name);
    }

    private Command command(Object program, Object[] arguments) {
        List<String> words = new ArrayList<>(List.of(program.toString()));
        for (Object argument : arguments) {
            words.add(argument.toString());
        }
        return new Command(words, scratch());
    }
}
