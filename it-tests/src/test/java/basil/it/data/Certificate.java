package basil.it.data;

import static org.assertj.core.api.Assertions.assertThat;

import basil.it.harness.Outcome;
import basil.it.harness.Workbench;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.Base64;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;

/** A self-signed certificate for {@code localhost}, and so not for 127.0.0.1. It is made once for all the tests. */
final class Certificate {
    static final String PASSWORD = "changeit";
    static final Path STORE = generate();

    private Certificate() {}

    static Path writeTo(Path file) throws IOException, GeneralSecurityException {
        return writePem(file, "CERTIFICATE", store().getCertificate("test").getEncoded());
    }

    static Path writeKeyTo(Path file) throws IOException, GeneralSecurityException {
        return writePem(
                file,
                "PRIVATE KEY",
                store().getKey("test", PASSWORD.toCharArray()).getEncoded());
    }

    static SSLContext forAServer() throws IOException, GeneralSecurityException {
        KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        keys.init(store(), PASSWORD.toCharArray());
        SSLContext tls = SSLContext.getInstance("TLS");
        tls.init(keys.getKeyManagers(), null, null);
        return tls;
    }

    private static KeyStore store() throws IOException, GeneralSecurityException {
        return KeyStore.getInstance(STORE.toFile(), PASSWORD.toCharArray());
    }

    private static Path writePem(Path file, String kind, byte[] content) throws IOException {
        return Files.writeString(
                file,
                "-----BEGIN " + kind + "-----\n" + Base64.getMimeEncoder().encodeToString(content) + "\n-----END "
                        + kind + "-----\n");
    }

    private static Path generate() {
        try {
            Path folder = Files.createTempDirectory("basil-certificate");
            folder.toFile().deleteOnExit();
            folder.resolve("keys.p12").toFile().deleteOnExit();
            Outcome made = new Workbench(folder)
                    .shell("\"$JAVA_HOME/bin/keytool\" -genkeypair -alias test -keyalg RSA -dname CN=localhost"
                            + " -ext san=dns:localhost -keystore keys.p12 -storepass " + PASSWORD);
            assertThat(made.status()).as(made.error()).isZero();
            return folder.resolve("keys.p12");
        } catch (IOException | InterruptedException failure) {
            throw new AssertionError(failure);
        }
    }
}
