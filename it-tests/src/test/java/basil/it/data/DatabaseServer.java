package basil.it.data;

import static org.assertj.core.api.Assertions.assertThat;

import basil.it.harness.Checkout;
import basil.it.harness.Outcome;
import basil.it.harness.Prerequisite;
import basil.it.harness.Workbench;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.TimeUnit;

/** A real server on loopback, with its data in a folder, TLS, and the user basil. */
final class DatabaseServer implements AutoCloseable {
    static final String PASSWORD = "s3cret";

    private static final int MOST_ATTEMPTS = 3000;
    private static final boolean IS_ROOT = System.getProperty("user.name").equals("root");

    private final Path folder;
    private final String scheme;
    private final int port;
    private final String command;
    private Process process;

    private DatabaseServer(Path folder, String scheme, String setUp, String command) throws Exception {
        this.folder = folder;
        this.scheme = scheme;
        this.port = freePort();
        Certificate.writeTo(folder.resolve("cert.pem"));
        Files.setPosixFilePermissions(
                Certificate.writeKeyTo(folder.resolve("key.pem")), PosixFilePermissions.fromString("rw-------"));
        // PostgreSQL refuses to run as root.
        String asOwner = IS_ROOT ? "setpriv --reuid=nobody --regid=nogroup --clear-groups " : "";
        Outcome made = new Workbench(folder).shell((IS_ROOT ? "chown -R nobody . && " : "") + asOwner + setUp);
        assertThat(made.status()).as(made.toString()).isZero();
        this.command = "exec " + asOwner + command.replace("PORT", Integer.toString(port));
        start();
    }

    static DatabaseServer postgres(Path folder) throws Exception {
        Path program = Prerequisite.POSTGRES.location().orElseThrow().toRealPath();
        Files.writeString(folder.resolve("password"), PASSWORD);
        return new DatabaseServer(
                folder,
                "postgres",
                program.resolveSibling("initdb")
                        + " -N -D data -U basil --pwfile=password -A scram-sha-256 -E UTF8 --no-locale",
                program + " -D data -h 127.0.0.1 -p PORT -k '' -c fsync=off -c max_connections=30"
                        + " -c ssl=on -c ssl_cert_file=../cert.pem -c ssl_key_file=../key.pem");
    }

    /** Its character set is one that holds few characters, as on many old servers. */
    static DatabaseServer mariadb(Path folder) throws Exception {
        Files.writeString(folder.resolve("start.sql"), """
                CREATE DATABASE IF NOT EXISTS shop CHARACTER SET utf8mb4;
                CREATE USER IF NOT EXISTS basil IDENTIFIED BY '%s';
                GRANT ALL ON *.* TO basil;
                """.formatted(PASSWORD));
        String common =
                " --no-defaults --datadir=\"$PWD/data\" --innodb-log-file-size=4M --innodb-buffer-pool-size=16M";
        return new DatabaseServer(
                folder,
                "mysql",
                "mariadb-install-db" + common + " --skip-test-db --skip-name-resolve",
                Prerequisite.MARIADB.location().orElseThrow() + common
                        + " --bind-address=127.0.0.1 --port=PORT --socket=socket"
                        + " --max-connections=30 --character-set-server=latin1 --init-file=\"$PWD/start.sql\""
                        + " --ssl-cert=\"$PWD/cert.pem\" --ssl-key=\"$PWD/key.pem\"");
    }

    static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    String url() {
        return scheme + "://basil:" + PASSWORD + "@127.0.0.1:" + port + "/" + database();
    }

    String database() {
        return scheme.equals("postgres") ? "postgres" : "shop";
    }

    int port() {
        return port;
    }

    /** A shell command that ends the server at once, with no chance to finish anything. */
    String crashCommand() {
        return "kill -" + (scheme.equals("postgres") ? "QUIT " : "KILL ") + process.pid();
    }

    /** Waits for the server to be gone, and starts it again. */
    void restart() throws Exception {
        process.waitFor();
        start();
    }

    @Override
    public void close() throws IOException {
        new ProcessBuilder("/bin/sh", "-c", crashCommand()).start();
        process.onExit().join();
    }

    private void start() throws Exception {
        process = new ProcessBuilder("/bin/sh", "-c", command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        Workbench bench = new Workbench(folder).set("URL", url());
        for (int attempt = 0;
                bench.basil("-e", "NEW DATABASE(ENV$(\"URL\")).Close()").status() != 0;
                attempt++) {
            assertThat(process.waitFor(100, TimeUnit.MILLISECONDS) || attempt == MOST_ATTEMPTS)
                    .as(() -> Checkout.read(folder.resolve("log")))
                    .isFalse();
        }
    }
}
