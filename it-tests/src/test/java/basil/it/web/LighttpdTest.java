package basil.it.web;

import static org.assertj.core.api.Assertions.assertThat;

import basil.it.harness.Launcher;
import basil.it.harness.Needs;
import basil.it.harness.Prerequisite;
import basil.it.harness.Slow;
import basil.it.harness.Workbench;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The launcher and a built jar behind a real web server, on loopback. */
@Slow
@Needs(Prerequisite.LIGHTTPD)
class LighttpdTest {

    private static final String PAGE = """
            #CGI_NO_HEADER
            <?basil
            IF ENV$("QUERY_STRING") = "fail" THEN RAISE "asked to"
            PRINT "Status: 201 Created\\r\\nContent-Type: text/plain; charset=utf-8\\r\\nSet-Cookie: a=1\\r\\nSet-Cookie: b=2\\r\\n\\r\\n"
            ?><?= JOIN$(REQUEST$(), ",") ?>|<?= ENV$("HTTP_COOKIE") ?>|<?= READFILE$("beside.txt") ?>""";

    private static final String CONFIGURATION = """
            server.modules = ("mod_cgi", "mod_setenv")
            server.bind = "127.0.0.1"
            server.port = %1$d
            server.document-root = "%2$s/site"
            server.upload-dirs = ("%2$s")
            server.breakagelog = "%2$s/errors.log"
            setenv.add-environment = ("PATH" => env.PATH, "JAVA_HOME" => "%3$s")
            cgi.assign = (".basil" => "%4$s", ".jar" => "%2$s/run-jar")
            """;

    @Test
    void bothAnswerAsCgiPrograms(@TempDir Path folder) throws Exception {
        int port = freePort();
        String javaHome = System.getProperty("java.home");
        Workbench bench = new Workbench(folder)
                .write("site/page.basil", PAGE)
                .write("site/beside.txt", "near")
                .write("run-jar", "#!/bin/sh\nexec \"$JAVA_HOME/bin/java\" -jar \"$1\"\n")
                .write("lighttpd.conf", CONFIGURATION.formatted(port, folder, javaHome, Launcher.PATH));
        assertThat(bench.shell("chmod +x run-jar && \"$BASIL\" build site/page.basil -o site/page.jar")
                        .status())
                .isZero();
        Process server = new ProcessBuilder(
                        Prerequisite.LIGHTTPD.location().orElseThrow().toString(),
                        "-D",
                        "-f",
                        folder + "/lighttpd.conf")
                .start();
        try {
            assertThat(server.errorReader(StandardCharsets.UTF_8).readLine()).contains("server started");
            Visitor visitor = new Visitor(port);
            for (String page : List.of("/page.basil", "/page.jar")) {
                Visitor.Answer answer = visitor.post(page + "?q=th%C3%A9", "n=1+2", "Cookie: seen=yes");
                assertThat(List.of(answer.status(), answer.body())).containsExactly(201, "q=thé,n=1 2|seen=yes|near");
                assertThat(answer.header("set-cookie")).containsExactly("a=1", "b=2");
                Visitor.Answer failure = visitor.get(page + "?fail");
                assertThat(List.of(failure.status(), failure.body()))
                        .containsExactly(500, "500 Internal Server Error\n");
            }
            assertThat(Files.readAllLines(folder.resolve("errors.log")))
                    .filteredOn(line -> !line.startsWith("  | "))
                    .containsExactly("page.basil:3: error: asked to", "page.basil:3: error: asked to");
        } finally {
            server.destroy();
        }
    }

    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }
}
