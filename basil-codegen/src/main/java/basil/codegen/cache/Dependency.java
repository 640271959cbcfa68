package basil.codegen.cache;

import basil.frontend.source.SourceReader;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A file that a compilation asked for, with its text; null if it could not be read. */
record Dependency(String name, @Nullable String text) {
    static Dependency read(String name, SourceReader reader) {
        try {
            return new Dependency(name, reader.read(name).text());
        } catch (IOException unreadable) {
            return new Dependency(name, null);
        }
    }

    /** A file that has appeared counts as a change too, since it may now be found first. */
    boolean isUnchanged(SourceReader reader) {
        return Objects.equals(text, read(name, reader).text);
    }
}
