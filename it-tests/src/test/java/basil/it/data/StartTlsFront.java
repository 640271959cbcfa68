package basil.it.data;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import javax.net.ssl.SSLContext;

/** Offers STARTTLS, which GreenMail does not, and then passes everything on to it. */
final class StartTlsFront implements AutoCloseable {
    private final ServerSocket listener = new ServerSocket(0, 5, InetAddress.getLoopbackAddress());
    private final SSLContext tls = Certificate.forAServer();
    private final int backPort;

    StartTlsFront(int backPort) throws Exception {
        this.backPort = backPort;
        new Thread(() -> {
                    while (!listener.isClosed()) {
                        serveOne();
                    }
                })
                .start();
    }

    int port() {
        return listener.getLocalPort();
    }

    @Override
    public void close() throws IOException {
        listener.close();
    }

    private void serveOne() {
        try (Socket client = listener.accept();
                Socket back = new Socket(InetAddress.getLoopbackAddress(), backPort)) {
            skipLine(back);
            for (String answer : List.of("220 ready", "250-hello\r\n250 STARTTLS")) {
                client.getOutputStream().write((answer + "\r\n").getBytes(UTF_8));
                skipLine(client);
            }
            client.getOutputStream().write("220 go on\r\n".getBytes(UTF_8));
            Socket secure = tls.getSocketFactory().createSocket(client, null, true);
            new Thread(() -> copy(back, secure)).start();
            copy(secure, back);
        } catch (IOException hungUp) {
            // The client tells the test.
        }
    }

    private static void skipLine(Socket socket) throws IOException {
        for (int next = 0; next != '\n' && next >= 0; ) {
            next = socket.getInputStream().read();
        }
    }

    private static void copy(Socket from, Socket to) {
        try {
            from.getInputStream().transferTo(to.getOutputStream());
        } catch (IOException hungUp) {
            // The client tells the test.
        }
    }
}
