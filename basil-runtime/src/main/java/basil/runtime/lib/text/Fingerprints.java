package basil.runtime.lib.text;

import basil.runtime.catalogue.Builtin;
import basil.runtime.catalogue.Pure;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.UUID;

/** Short texts that identify something. */
@Pure
public final class Fingerprints {
    private Fingerprints() {}

    /**
     * The SHA-256 hash of a text's UTF-8 bytes, as 64 hexadecimal digits in lower case.
     *
     * <pre>{@code
     * PRINTLN SHA256$("abc")
     * --- out
     * ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad
     * }</pre>
     */
    @Builtin("SHA256$")
    public static String sha256(String text) {
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("every JVM has SHA-256", impossible);
        }
    }

    /**
     * A new random UUID of version 4, in lower case. It comes from the system's secure generator, so neither
     * {@code RANDOMIZE} nor the seed of {@code basil test} repeats it.
     *
     * <pre>{@code
     * PRINTLN LEN(UUID$())
     * PRINTLN UUID$() = UUID$()
     * --- out
     * 36
     * false
     * }</pre>
     */
    @Builtin("UUID$")
    public static String uuid() {
        return UUID.randomUUID().toString();
    }
}
