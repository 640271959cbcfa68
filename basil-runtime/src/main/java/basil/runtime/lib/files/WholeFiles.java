package basil.runtime.lib.files;

import basil.runtime.catalogue.Borrowed;
import basil.runtime.catalogue.Builtin;
import basil.runtime.host.AtomicFile;
import basil.runtime.host.Context;
import basil.runtime.host.StandardInput;
import basil.runtime.host.TextDecoding;
import basil.runtime.value.Text;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/** A file's text in one step. */
public final class WholeFiles {
    private WholeFiles() {}

    /**
     * The text of a file. A byte-order mark selects UTF-8 or UTF-16; without one the file is UTF-8 if that is valid,
     * and otherwise Windows-1252. Line breaks stay as they are.
     *
     * <pre>{@code
     * WRITEFILE "note.txt", "Sow in May.\n"
     * PRINT READFILE$("note.txt")
     * --- out
     * Sow in May.
     * }</pre>
     */
    @Builtin(value = "READFILE$", core = true)
    public static String read(Context context, String path) {
        if (path.equals(StandardStream.INPUT)) {
            return StandardInput.of(context).read(Long.MAX_VALUE);
        }
        String attempt = "READFILE$ cannot read";
        try {
            return TextDecoding.decode(Files.readAllBytes(HandleTable.settle(context, attempt, path)));
        } catch (IOException e) {
            throw FileErrors.of(attempt, path, e);
        }
    }

    /**
     * Creates or replaces a file with a value's text, in UTF-8. If that fails, it raises and the old file stays whole.
     *
     * <pre>{@code
     * WRITEFILE "note.txt", "draft"
     * WRITEFILE "note.txt", "final"
     * PRINTLN READFILE$("note.txt")
     * --- out
     * final
     * }</pre>
     */
    @Builtin(value = "WRITEFILE", core = true)
    public static void write(Context context, String path, @Borrowed @Nullable Object value) {
        byte[] bytes = Text.of(value).getBytes(StandardCharsets.UTF_8);
        if (StandardStream.isOutput(path)) {
            StandardStream.write(context, path, bytes);
            return;
        }
        String attempt = "WRITEFILE cannot write";
        try {
            Path file = HandleTable.settle(context, attempt, path);
            AtomicFile.write(file, bytes, HandleTable.of(context).isOpen(file));
        } catch (IOException e) {
            throw FileErrors.ofCreating(attempt, path, e);
        }
    }

    /**
     * Adds a value's text to the end of a file, in UTF-8. It creates the file if needed.
     *
     * <pre>{@code
     * APPENDFILE "diary.txt", "sowed\n"
     * APPENDFILE "diary.txt", "watered\n"
     * PRINT READFILE$("diary.txt")
     * --- out
     * sowed
     * watered
     * }</pre>
     */
    @Builtin(value = "APPENDFILE", core = true)
    public static void append(Context context, String path, @Borrowed @Nullable Object value) {
        byte[] bytes = Text.of(value).getBytes(StandardCharsets.UTF_8);
        if (StandardStream.isOutput(path)) {
            StandardStream.write(context, path, bytes);
            return;
        }
        String attempt = "APPENDFILE cannot write";
        try {
            Files.write(
                    HandleTable.settle(context, attempt, path),
                    bytes,
                    StandardOpenOption.CREATE,
                    StandardOpenOption.APPEND);
        } catch (IOException e) {
            throw FileErrors.ofCreating(attempt, path, e);
        }
    }
}
