package basil.runtime.dialect.classic;

import basil.runtime.catalogue.Builtin;
import basil.runtime.catalogue.Support;
import basil.runtime.dialect.numbered.Faults;
import basil.runtime.dialect.numbered.NumberScanner;
import basil.runtime.dialect.numbered.OpenFiles;
import basil.runtime.host.Context;
import basil.runtime.lib.files.FileOperations;
import basil.runtime.value.Values;
import java.nio.file.Files;

/** The statements and functions on sequential files. */
public final class SequentialFiles {
    private SequentialFiles() {}

    /** {@code mode} starts with I, O or A. */
    @Support
    public static void open(Context context, String name, String mode, long number) {
        int kind = mode.isEmpty() ? -1 : "IOA".indexOf(Character.toUpperCase(mode.charAt(0)));
        if (kind < 0) {
            throw Faults.of(Faults.BAD_FILE_MODE, "a file is opened for I, O or A, not " + Values.quote(mode));
        } else if (OpenFiles.of(context).find(number) != null) {
            throw Faults.of(Faults.FILE_ALREADY_OPEN, "#" + number + " is in use");
        }
        OpenFiles.of(context).put(number, new SequentialFile(context, name, "rwa".substring(kind, kind + 1)));
    }

    @Support
    public static String readLine(Context context, long number) {
        return file(context, number).line();
    }

    @Support
    public static String readText(Context context, long number) {
        return file(context, number).field(false);
    }

    @Support
    public static double readNumber(Context context, long number) {
        return NumberScanner.prefix(file(context, number).field(true));
    }

    @Support
    public static void rename(Context context, String name, String newName) {
        requireExisting(context, name);
        if (Files.exists(context.resolve(newName))) {
            throw Faults.of(Faults.FILE_EXISTS, Values.quote(newName));
        }
        FileOperations.move(context, name, newName);
    }

    /**
     * -1 if nothing is left to read in a file, and otherwise 0.
     *
     * <pre>{@code
     * 10 OPEN "N.TXT" FOR OUTPUT AS #1: WRITE #1, 4, 5: CLOSE
     * 20 OPEN "N.TXT" FOR INPUT AS #1
     * 30 WHILE NOT EOF(1): INPUT #1, N: S = S + N: WEND
     * 40 PRINT S
     * --- out
     *  9
     * }</pre>
     */
    @Builtin(
            value = "EOF",
            dialects = {"classic", "viper"})
    public static int atEnd(Context context, long number) {
        return file(context, number).atEnd() ? -1 : 0;
    }

    /**
     * The length of an open file, in bytes.
     *
     * <pre>{@code
     * 10 OPEN "O", #1, "N.TXT": PRINT #1, "DILL": PRINT LOF(1)
     * --- out
     *  5
     * }</pre>
     */
    @Builtin(
            value = "LOF",
            dialects = {"classic", "viper"})
    public static long length(Context context, long number) {
        return file(context, number).length();
    }

    /**
     * Deletes a file.
     *
     * <pre>{@code
     * 10 OPEN "O", #1, "N.TXT": CLOSE: KILL "N.TXT"
     * 20 ON ERROR GOTO 30: KILL "N.TXT"
     * 30 PRINT ERR: END
     * --- out
     *  53
     * }</pre>
     */
    @Builtin(
            value = "KILL",
            dialects = {"classic", "viper"})
    public static void delete(Context context, String name) {
        requireExisting(context, name);
        FileOperations.delete(context, name);
    }

    static SequentialFile file(Context context, long number) {
        return OpenFiles.get(context, number, SequentialFile.class);
    }

    private static void requireExisting(Context context, String name) {
        if (!Files.exists(context.resolve(name))) {
            throw Faults.of(Faults.FILE_NOT_FOUND, Values.quote(name));
        }
    }
}
