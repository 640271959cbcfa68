package basil.it.harness;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file that holds output which a person has read. With {@code -Dapprove} the file is rewritten instead of compared. */
public final class Approval {
    private Approval() {}

    public static void check(Path approved, String actual) throws IOException {
        String known = Files.exists(approved) ? Checkout.read(approved) : "";
        if (System.getProperty("approve") == null) {
            assertEquals(
                    known,
                    actual,
                    Checkout.ROOT.relativize(approved) + " differs; if that is intended, run it-tests/approve");
        } else if (!known.equals(actual)) {
            Files.writeString(approved, actual);
        }
    }
}
