package basil.it.web;

import basil.cli.command.BasilCommand;
import basil.cli.command.Surroundings;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** {@code basil serve} on a free port, run through the real command in this process. */
public final class ServedSite implements AutoCloseable {
    /** The lock that keeps two servers apart, since a test looks for running pages among all threads. */
    public static final String THREADS = "the threads of a server";

    private static final Pattern ADDRESS = Pattern.compile("at http://127\\.0\\.0\\.1:(\\d+)/");

    private final CompletableFuture<Integer> port = new CompletableFuture<>();
    private final Thread command;

    private final ByteArrayOutputStream log = new ByteArrayOutputStream() {
        @Override
        public void flush() {
            Matcher address = ADDRESS.matcher(toString(StandardCharsets.UTF_8));
            if (address.find()) {
                port.complete(Integer.parseInt(address.group(1)));
            }
        }
    };

    public ServedSite(Path folder, String... options) {
        this(folder, Map.of("PATH", System.getenv("PATH"), "SITE", "herbs"), options);
    }

    public ServedSite(Path folder, Map<String, String> environment, String... options) {
        List<String> words = new ArrayList<>(List.of("serve", ".", "--port", "0"));
        words.addAll(List.of(options));
        Surroundings surroundings = new Surroundings(InputStream.nullInputStream(), log, log, folder, environment);
        command = new Thread(() -> {
            BasilCommand.execute(words, surroundings);
            port.completeExceptionally(new AssertionError(log()));
        });
        command.start();
    }

    public Visitor visitor() {
        return new Visitor(port.orTimeout(2, TimeUnit.MINUTES).join());
    }

    public String log() {
        return log.toString(StandardCharsets.UTF_8);
    }

    @Override
    public void close() {
        command.interrupt();
    }
}
