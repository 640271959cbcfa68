package basil.it.bench;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A server process on loopback, and the load that {@code wrk} puts on it. */
final class RunningServer implements AutoCloseable {
    /** The outcome of one burst of requests. */
    record Load(long requests, double perSecond) {}

    private static final String QUERY = "?name=Ada+%26+Bo";

    private final Process process;
    private final Path folder;
    private final String address;

    RunningServer(Command command) throws IOException {
        folder = command.folder();
        process = new ProcessBuilder(command.words()).directory(folder.toFile()).start();
        String greeting =
                new BufferedReader(new InputStreamReader(process.getErrorStream(), StandardCharsets.UTF_8)).readLine();
        address = find("(http://127\\.0\\.0\\.1:\\d+/)", String.valueOf(greeting)) + QUERY;
    }

    String page() throws IOException {
        try (InputStream in = URI.create(address).toURL().openStream()) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    /** Raises if any request fails. */
    Load load(int seconds) throws IOException, InterruptedException {
        Command wrk = new Command(List.of("wrk", "-t1", "-c16", "-d" + seconds + "s", address), folder);
        wrk.run();
        String report = Files.readString(wrk.output());
        if (report.contains("Socket errors") || report.contains("Non-2xx")) {
            throw new BenchmarkFailure("some requests failed:\n" + report);
        }
        return new Load(
                Long.parseLong(find("(\\d+) requests in", report)),
                Double.parseDouble(find("Requests/sec:\\s+([\\d.]+)", report)));
    }

    /** The heap that a full collection leaves in use. */
    double liveMegabytes() throws IOException, InterruptedException {
        String tool = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
        Command histogram = new Command(List.of(tool, Long.toString(process.pid()), "GC.class_histogram"), folder);
        histogram.run();
        return Long.parseLong(find("Total\\s+\\d+\\s+(\\d+)", Files.readString(histogram.output()))) / 1e6;
    }

    @Override
    public void close() {
        process.destroy();
    }

    private static String find(String pattern, String text) {
        Matcher found = Pattern.compile(pattern).matcher(text);
        if (!found.find()) {
            throw new BenchmarkFailure("found no " + pattern + " in: " + text);
        }
        return found.group(1);
    }
}
