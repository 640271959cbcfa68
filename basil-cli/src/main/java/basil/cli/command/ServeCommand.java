package basil.cli.command;

import basil.cli.serve.Settings;
import basil.cli.serve.WebServer;
import basil.runtime.host.Console;
import basil.runtime.host.ExitSignal;
import basil.runtime.host.FileFaults;
import java.io.IOException;
import java.net.Inet6Address;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code basil serve}. */
@Command(name = "serve", description = "Serve a folder of pages and files over HTTP.", showDefaultValues = true)
final class ServeCommand extends SourceCommand {
    private static final int MEGABYTE = 1 << 20;

    @Parameters(paramLabel = "DIR", description = "The site's folder.")
    private String folder = "";

    @Option(names = "--port", paramLabel = "N", description = "The port; 0 takes a free one.")
    private int port = 8000;

    @Option(names = "--host", paramLabel = "H", description = "The address to listen on.")
    private String host = "127.0.0.1";

    @Option(names = "--dev", description = "Show errors to the visitor, and log every request.")
    private boolean dev;

    @Mixin
    private ClassPathOption classPath = new ClassPathOption();

    @Mixin
    private WarningOption warnings = new WarningOption();

    @Option(names = "--max-body", paramLabel = "MB", description = "The largest request body.")
    private double mostBody = 8;

    @Option(names = "--max-output", paramLabel = "MB", description = "The most that a page may print.")
    private double mostOutput = 16;

    @Option(names = "--timeout", paramLabel = "SECONDS", description = "The longest that a page may run.")
    private double mostSeconds = 10;

    @Override
    public int execute(Workspace given) {
        Workspace workspace = classPath.install(given);
        Path root = workspace.context().resolve(folder);
        require(Files.isDirectory(root), "cannot serve " + folder + ": no such folder");
        require(port >= 0 && port <= 0xFFFF, "--port must be from 0 to 65535");
        require(mostBody >= 0 && mostBody <= 1024, "--max-body must be from 0 to 1024");
        require(mostOutput > 0 && mostOutput <= 1024, "--max-output must be above 0 and at most 1024");
        require(mostSeconds > 0 && mostSeconds <= 600, "--timeout must be above 0 and at most 600");
        InetSocketAddress address = new InetSocketAddress(host, port);
        require(!address.isUnresolved(), "cannot find the host " + host);
        Console console = workspace.context().console();
        Settings settings = new Settings(
                root,
                workspace.surroundings().sourceEncoding(),
                dev,
                warnings.warns(),
                (int) (mostBody * MEGABYTE),
                (int) (mostOutput * MEGABYTE),
                Duration.ofMillis((long) (mostSeconds * 1000)),
                Map.copyOf(
                        Objects.requireNonNullElseGet(workspace.surroundings().environment(), System::getenv)),
                workspace.libraries(),
                entry -> log(console, entry));
        try (WebServer server = new WebServer(address, settings)) {
            String shown = address.getAddress() instanceof Inet6Address && host.contains(":") ? "[" + host + "]" : host;
            log(
                    console,
                    "Serving " + folder + " at http://" + shown + ":"
                            + server.address().getPort() + "/\n");
            new CountDownLatch(1).await();
        } catch (IOException fault) {
            throw new CommandFailure(
                    CommandFailure.FAILED,
                    "cannot listen on " + host + " port " + port + ": " + FileFaults.reason(fault));
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
        return ExitSignal.INTERRUPTED;
    }

    private synchronized void log(Console console, String entry) {
        console.printError(entry);
    }

    private static void require(boolean holds, String complaint) {
        if (!holds) {
            throw new CommandFailure(CommandFailure.WRONG_COMMAND_LINE, complaint);
        }
    }
}
