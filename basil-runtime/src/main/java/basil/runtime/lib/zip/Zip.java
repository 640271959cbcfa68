package basil.runtime.lib.zip;

import static java.util.stream.Collectors.joining;

import basil.runtime.catalogue.Builtin;
import basil.runtime.host.Context;
import basil.runtime.lib.files.NamedFile;
import basil.runtime.value.BasilError;
import java.util.zip.ZipEntry;

/** The built-ins for ZIP archives. Those that act give {@code ""}, as the original's do, and raise on failure. */
public final class Zip {
    private static final long MOST_BYTES = 1L << 30;

    private Zip() {}

    /**
     * Makes an archive of one file, which has its own name there unless {@code entry$} gives another. If that fails, it
     * raises and any old archive stays whole.
     *
     * <pre>{@code
     * WRITEFILE "plan.txt", "three beds"
     * ZIP_COMPRESS_FILE "plan.txt", "plan.zip", "garden/plan.txt"
     * PRINTLN ZIP_LIST$("plan.zip")
     * --- out
     * garden/plan.txt
     * }</pre>
     */
    @Builtin("ZIP_COMPRESS_FILE")
    public static String compressFile(Context context, String path, String archive) {
        return compressFile(context, path, archive, "");
    }

    @Builtin("ZIP_COMPRESS_FILE")
    public static String compressFile(Context context, String path, String archive, String entry) {
        new Packing(context, "ZIP_COMPRESS_FILE", archive).ofFile(path, entry);
        return "";
    }

    /**
     * Makes an archive of everything in a folder and below it, with names that start inside the folder. The archive may
     * lie in the folder, and is then left out. If packing fails, it raises and any old archive stays whole.
     *
     * <pre>{@code
     * MKDIRS%("garden/beds")
     * WRITEFILE "garden/beds/north.txt", "kale"
     * ZIP_COMPRESS_DIR "garden", "garden.zip"
     * PRINTLN ZIP_LIST$("garden.zip")
     * --- out
     * beds/
     * beds/north.txt
     * }</pre>
     */
    @Builtin("ZIP_COMPRESS_DIR")
    public static String compressFolder(Context context, String folder, String archive) {
        new Packing(context, "ZIP_COMPRESS_DIR", archive).ofFolder(folder);
        return "";
    }

    /**
     * The names in an archive, with a line feed between them. That of a folder ends in {@code /}.
     *
     * <pre>{@code
     * WRITEFILE "plan.txt", "three beds"
     * ZIP_COMPRESS_FILE "plan.txt", "plan.zip"
     * FOR EACH name$ IN SPLIT$(ZIP_LIST$("plan.zip"), "\n")
     *   PRINTLN name$
     * NEXT
     * --- out
     * plan.txt
     * }</pre>
     */
    @Builtin("ZIP_LIST$")
    public static String list(Context context, String archive) {
        try (Archive opened = Archive.open(new NamedFile(context, "ZIP_LIST$ cannot read", archive))) {
            return opened.entries().stream().map(ZipEntry::getName).collect(joining("\n"));
        }
    }

    /**
     * Unpacks an archive into a folder, which is made if need be, and replaces files of the same names. It raises
     * before it writes anything if an entry would leave the folder, or if the files add up to more than
     * {@code mostBytes%}, which is 1 GiB unless given.
     *
     * <pre>{@code
     * WRITEFILE "plan.txt", "three beds"
     * ZIP_COMPRESS_FILE "plan.txt", "plan.zip"
     * ZIP_EXTRACT_ALL "plan.zip", "copy"
     * PRINTLN READFILE$("copy/plan.txt")
     * --- out
     * three beds
     * }</pre>
     */
    @Builtin("ZIP_EXTRACT_ALL")
    public static String extract(Context context, String archive, String folder) {
        return extract(context, archive, folder, MOST_BYTES);
    }

    @Builtin("ZIP_EXTRACT_ALL")
    public static String extract(Context context, String archive, String folder, long mostBytes) {
        if (mostBytes < 0) {
            throw BasilError.expectedBy("ZIP_EXTRACT_ALL", "a limit of 0 or more", mostBytes);
        }
        try (Archive opened = Archive.open(new NamedFile(context, "ZIP_EXTRACT_ALL cannot unpack", archive))) {
            new Unpacking(opened, new NamedFile(context, "ZIP_EXTRACT_ALL cannot write", folder)).run(mostBytes);
        }
        return "";
    }
}
