package basil.cli.serve;

import basil.frontend.source.SourceReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A file that a page was compiled from, or looked for in vain. */
final class WatchedFile {
    /** A file this young can change again and keep its time stamp, so its text is compared. */
    private static final Duration SETTLING = Duration.ofSeconds(2);

    private final Path path;
    private final String name;
    private final SourceReader reader;
    private final @Nullable String text;

    /** The stamp under which the text is known to be unchanged. */
    private volatile @Nullable List<Object> trusted;

    WatchedFile(Path path, String name, SourceReader reader, @Nullable String text) {
        this.path = path;
        this.name = name;
        this.reader = reader;
        this.text = text;
    }

    boolean isUnchanged() {
        try {
            return isUnchanged(Files.readAttributes(path, BasicFileAttributes.class));
        } catch (IOException unreadable) {
            return text == null;
        }
    }

    /** The same, where the file's attributes have just been read. */
    boolean isUnchanged(BasicFileAttributes file) {
        List<Object> stamp =
                List.of(file.lastModifiedTime(), file.size(), Objects.requireNonNullElse(file.fileKey(), ""));
        if (stamp.equals(trusted)) {
            return true;
        }
        boolean isSettled = Duration.between(file.lastModifiedTime().toInstant(), Instant.now())
                        .abs()
                        .compareTo(SETTLING)
                > 0;
        try {
            boolean isSame = reader.read(name).text().equals(text);
            trusted = isSame && isSettled ? stamp : null;
            return isSame;
        } catch (IOException unreadable) {
            return text == null;
        }
    }
}
