package basil.cli.serve;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Decides what a request's path names. Nothing that is outside the folder or hidden in it has a name. */
final class SiteFolder {
    private static final List<String> INDEXES = List.of("index.basil", "index.html");

    /** {@code file} has no symbolic link in it. */
    sealed interface Target {
        /** {@code pathInfo} is what follows the page's own name in the path. */
        record Page(Path file, BasicFileAttributes attributes, String name, String pathInfo) implements Target {}

        record Static(Path file) implements Target {}

        /** A folder that was asked for without its closing slash. */
        record Folder() implements Target {}
    }

    private final Path root;

    SiteFolder(Path folder) throws IOException {
        this.root = folder.toRealPath();
    }

    Path root() {
        return root;
    }

    /** What a decoded path names; null for nothing. */
    @Nullable
    Target find(String path) {
        try {
            return path.startsWith("/") ? walk(path) : null;
        } catch (IOException | InvalidPathException missing) {
            return null;
        }
    }

    private @Nullable Target walk(String path) throws IOException {
        Path current = root;
        for (int start = 1, end; start < path.length(); start = end + 1) {
            end = path.indexOf('/', start) < 0 ? path.length() : path.indexOf('/', start);
            String name = path.substring(start, end);
            if (name.isEmpty() || name.startsWith(".") || name.indexOf('\\') >= 0 || name.indexOf(':') >= 0) {
                return null;
            }
            current = current.resolve(name);
            BasicFileAttributes attributes =
                    Files.readAttributes(current, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
            if (attributes.isSymbolicLink() || File.separatorChar != '/') {
                current = current.toRealPath();
                if (!isVisible(current)) {
                    return null;
                }
                attributes = Files.readAttributes(current, BasicFileAttributes.class);
            }
            if (!attributes.isDirectory()) {
                return attributes.isRegularFile()
                        ? file(current, attributes, path.substring(0, end), path.substring(end))
                        : null;
            }
        }
        return path.endsWith("/") ? index(path) : new Target.Folder();
    }

    private @Nullable Target index(String folder) {
        for (String name : INDEXES) {
            Target index = find(folder + name);
            if (index != null && !(index instanceof Target.Folder)) {
                return index;
            }
        }
        return null;
    }

    private boolean isVisible(Path real) {
        boolean isVisible = real.startsWith(root);
        for (int i = root.getNameCount(); isVisible && i < real.getNameCount(); i++) {
            isVisible = !real.getName(i).toString().startsWith(".");
        }
        return isVisible;
    }

    private static @Nullable Target file(Path real, BasicFileAttributes attributes, String name, String rest) {
        if (isPage(name) && isPage(real.toString())) {
            // A page may make a file's name of the rest, which must not lead upwards.
            boolean hasDotSegment = (rest + "/").contains("/../") || (rest + "/").contains("/./");
            return hasDotSegment ? null : new Target.Page(real, attributes, name, rest);
        }
        return rest.isEmpty() ? new Target.Static(real) : null;
    }

    private static boolean isPage(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(".basil");
    }
}
