package basil.runtime.lib.files;

import java.net.URLConnection;
import java.util.Objects;

/** The type under which a file is uploaded or attached. */
public final class MediaTypes {
    private MediaTypes() {}

    public static String ofName(String name) {
        // The JDK takes its argument for a URL, in which # and ? end the name.
        String guess = URLConnection.guessContentTypeFromName(name.replaceAll("[#?]", "_"));
        return Objects.requireNonNullElse(guess, "application/octet-stream");
    }
}
