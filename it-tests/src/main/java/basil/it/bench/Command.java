package basil.it.bench;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A process to time. Its output goes to a file, so that no reader competes with it for a core. */
record Command(List<String> words, Path folder) {
    private static final String GNU_TIME = "/usr/bin/time";

    /** Runs it to a successful end, and gives the seconds that took. */
    double run() throws IOException, InterruptedException {
        // Emptying a large file takes time, which must not count.
        Files.deleteIfExists(output());
        ProcessBuilder builder = new ProcessBuilder(words)
                .directory(folder.toFile())
                .redirectOutput(output().toFile())
                .redirectError(Redirect.INHERIT);
        builder.environment().put("XDG_CACHE_HOME", folder.resolve("cache").toString());
        long start = System.nanoTime();
        int status = start(builder).waitFor();
        double seconds = (System.nanoTime() - start) / 1e9;
        if (status != 0) {
            throw new BenchmarkFailure(this + " ended with status " + status);
        }
        return seconds;
    }

    /** Runs it under GNU time, for its peak memory. */
    Cost cost() throws IOException, InterruptedException {
        Path report = folder.resolve("peak-memory.txt");
        List<String> watched = new ArrayList<>(List.of(GNU_TIME, "-f", "%M", "-o", report.toString()));
        watched.addAll(words);
        double seconds = new Command(watched, folder).run();
        return new Cost(seconds, Long.parseLong(Files.readString(report).strip()) / 1024.0);
    }

    /** What the latest command in this folder printed. */
    Path output() {
        return folder.resolve("output.txt");
    }

    /** Raises unless this command, which has just run, printed the same as the file holds. */
    void checkOutput(Path expected) throws IOException {
        if (Files.mismatch(expected, output()) >= 0) {
            throw new BenchmarkFailure(this + " printed " + output() + ", which differs from " + expected);
        }
    }

    @Override
    public String toString() {
        return String.join(" ", words);
    }

    private Process start(ProcessBuilder builder) {
        try {
            return builder.start();
        } catch (IOException missing) {
            throw new BenchmarkFailure("cannot start " + words.get(0) + "; is it installed?");
        }
    }
}
