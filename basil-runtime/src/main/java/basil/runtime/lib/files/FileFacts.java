package basil.runtime.lib.files;

import basil.runtime.catalogue.Builtin;
import basil.runtime.catalogue.Pure;
import basil.runtime.host.Context;
import basil.runtime.lib.dates.IsoDate;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.BasicFileAttributes;

/** What the file system knows about a file. */
@Pure
public final class FileFacts {
    private FileFacts() {}

    /**
     * The size of a file in bytes, with all that the program has written to it. It raises if there is no such file, or if
     * the path is a folder.
     *
     * <pre>{@code
     * WRITEFILE "herb.txt", "café"
     * PRINTLN FILE_SIZE%("herb.txt")
     * --- out
     * 5
     * }</pre>
     */
    @Builtin("FILE_SIZE%")
    public static long size(Context context, String path) {
        String attempt = "FILE_SIZE% cannot measure";
        BasicFileAttributes attributes = attributesOf(context, attempt, path);
        if (attributes.isDirectory()) {
            throw FileErrors.of(attempt, path, "it is a folder");
        }
        return attributes.size();
    }

    /**
     * When a file or a folder was last changed, as a local date and time like that of {@code NOW$}. It raises if there is none.
     *
     * <pre>{@code
     * WRITEFILE "herb.txt", "dill"
     * PRINTLN DATE_DIFF%(FILE_TIME$("herb.txt"), NOW$(), "days")
     * --- out
     * 0
     * }</pre>
     */
    @Builtin("FILE_TIME$")
    public static String time(Context context, String path) {
        return IsoDate.textOf(attributesOf(context, "FILE_TIME$ cannot examine", path)
                .lastModifiedTime()
                .toInstant());
    }

    private static BasicFileAttributes attributesOf(Context context, String attempt, String path) {
        try {
            return Files.readAttributes(HandleTable.settle(context, attempt, path), BasicFileAttributes.class);
        } catch (IOException e) {
            throw FileErrors.of(attempt, path, e);
        }
    }
}
