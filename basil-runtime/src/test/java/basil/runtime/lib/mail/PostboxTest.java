package basil.runtime.lib.mail;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import basil.runtime.host.Context;
import basil.runtime.host.ExitSignal;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class PostboxTest {
    /** The prompt interrupts only a thread that sleeps, so the request alone must do. */
    @Test
    void cancellingEndsAWaitForTheServer() throws Exception {
        try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                Context context = Context.builder()
                        .output(OutputStream.nullOutputStream())
                        .cancellable()
                        .build()) {
            Postbox box = new Postbox(context, "127.0.0.1", "ann@example.org", "", silent.getLocalPort(), "plain");
            box.limitMillis = 0;
            FutureTask<Object> sending = new FutureTask<>(() -> box.sendEmail("bob@example.org", "Hi", "", "", false));
            new Thread(sending).start();
            try (Socket unused = silent.accept()) {
                context.cancellation().request();

                assertThatThrownBy(() -> sending.get(2, TimeUnit.MINUTES)).hasCauseInstanceOf(ExitSignal.class);
            }
        }
    }
}
