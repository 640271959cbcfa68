package basil.runtime.dialect.tele;

import basil.runtime.catalogue.Builtin;
import basil.runtime.catalogue.Support;
import basil.runtime.dialect.numbered.Answers;
import basil.runtime.dialect.numbered.OpenFiles;
import basil.runtime.dialect.numbered.Teletype;
import basil.runtime.host.Context;
import basil.runtime.host.FileFaults;
import basil.runtime.lib.files.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The statements and functions on files. */
public final class RecordFiles {
    private RecordFiles() {}

    /** A file that is missing is empty, and is made by the first write. A number that is in use is closed first. */
    @Support
    public static void open(Context context, String name, long number) {
        OpenFiles.close(context, number);
        OpenFiles.of(context).flush();
        OpenFiles.of(context).put(number, new RecordFile(name, context.resolve(name)));
    }

    @Support
    public static void seek(Context context, long number, long record) {
        file(context, number).seek(record);
    }

    @Support
    public static String readLine(Context context, long number) {
        return file(context, number).read(false);
    }

    @Support
    public static String readItem(Context context, long number) {
        return file(context, number).read(true);
    }

    @Support
    public static void truncate(Context context, long number) {
        file(context, number).truncate();
    }

    /**
     * -1 if a file has no further record, and otherwise 0.
     *
     * <pre>{@code
     * 10 OPEN "NEW.TXT", AS #1: PRINT EOF(1)
     * --- out
     *  -1
     * }</pre>
     */
    @Builtin(value = "EOF", dialects = "tele")
    public static int atEnd(Context context, long number) {
        return file(context, number).atEnd() ? -1 : 0;
    }

    /**
     * 3 if a file has no further record, and otherwise 2, for text.
     *
     * <pre>{@code
     * 10 OPEN "N.TXT", AS #1: PRINT# 1, "SAGE"
     * 20 READ #1, 1: PRINT TYP(1)
     * --- out
     *  2
     * }</pre>
     */
    @Builtin(value = "TYP", dialects = "tele")
    public static int nextType(Context context, long number) {
        return file(context, number).atEnd() ? 3 : 2;
    }

    /**
     * The number of the record that was read or written last, and 1 before any.
     *
     * <pre>{@code
     * 10 OPEN "N.TXT", AS #1: PRINT# 1, "A": PRINT# 1, "B"
     * 20 PRINT REC(1)
     * --- out
     *  2
     * }</pre>
     */
    @Builtin(value = "REC", dialects = "tele")
    public static long record(Context context, long number) {
        return file(context, number).record();
    }

    /**
     * The number of the item that {@code READ} takes next from its record. Commas in {@code PRINT #} make items.
     *
     * <pre>{@code
     * 10 OPEN "N.TXT", AS #1: PRINT #1; 7, 8, 9
     * 20 READ #1, 1; A, B: PRINT ITM(1)
     * --- out
     *  3
     * }</pre>
     */
    @Builtin(value = "ITM", dialects = "tele")
    public static int item(Context context, long number) {
        return file(context, number).item();
    }

    /**
     * The names of the files in the working folder, sorted and with blanks between them.
     *
     * <pre>{@code
     * 10 OPEN "A.TXT", AS #1: PRINT# 1, "X": CLOSE #1
     * 20 PRINT LEFT$(DIR$, 5)
     * --- out
     * A.TXT
     * }</pre>
     */
    @Builtin(value = "DIR$", dialects = "tele")
    public static String directory(Context context) {
        context.flush();
        return String.join(" ", Folders.list(context, "*").data());
    }

    /**
     * Deletes a file, after asking. {@code SCRATCH name$; result$} does not ask, and stores the message.
     *
     * <pre>{@code
     * 10 OPEN "A.TXT", AS #1: PRINT# 1, "X": CLOSE #1
     * 20 SCRATCH "A.TXT"
     * --- in
     * y
     * --- out
     * ARE YOU SURE? Y/n A.TXT removed.
     * }</pre>
     */
    @Builtin(value = "SCRATCH", dialects = "tele")
    public static void scratch(Context context, String name) {
        if (Answers.askLine(context, "ARE YOU SURE? Y/n ").strip().equalsIgnoreCase("Y")) {
            Teletype.of(context).item(scratchQuietly(context, name) + "\n");
        }
    }

    /** Failure is only a message, as programs delete files that may not be there. */
    @Support
    public static String scratchQuietly(Context context, String name) {
        context.flush();
        Path path = context.resolve(name);
        try {
            if (Files.isDirectory(path)) {
                throw new IOException("it is a folder");
            }
            Files.delete(path);
            return name + " removed.";
        } catch (IOException fault) {
            return name + " not removed: " + FileFaults.reason(fault);
        }
    }

    private static RecordFile file(Context context, long number) {
        return OpenFiles.get(context, number, RecordFile.class);
    }
}
