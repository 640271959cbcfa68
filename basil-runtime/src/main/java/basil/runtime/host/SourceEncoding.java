package basil.runtime.host;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** The encoding of the sources that a program loads as it runs, which is that of its own. */
public final class SourceEncoding {
    /** Holds the encoding's name in a jar that was built with one. */
    public static final String RESOURCE = "basil/program/source-encoding";

    private SourceEncoding() {}

    /** Null if none was named. */
    public static @Nullable TextEncoding of(Context context) {
        String name = context.sourceEncoding() != null ? context.sourceEncoding() : packed();
        return name == null ? null : TextEncoding.named(name);
    }

    private static @Nullable String packed() {
        try (InputStream in = SourceEncoding.class.getResourceAsStream("/" + RESOURCE)) {
            return in == null ? null : new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException unreadable) {
            return null;
        }
    }
}
