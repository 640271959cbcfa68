package basil.it.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Where the sources and the scratch files are, and the commands that work on them. */
record Checkout(Path root) {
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
        return java("-cp", root.resolve("it-tests/target/bench/classes"), "basil.it.bench.workload." + className);
    }

    Command javac(Object... arguments) {
        return command(jdkProgram("javac"), arguments);
    }

    Command luajit(Object... arguments) {
        return command("luajit", arguments);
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
