package basil.runtime.lib.files;

import basil.runtime.catalogue.Borrowed;
import basil.runtime.catalogue.Builtin;
import basil.runtime.host.AtomicFile;
import basil.runtime.host.Context;
import basil.runtime.host.StandardInput;
import basil.runtime.host.TextDecoding;
import basil.runtime.host.TextEncoding;
import basil.runtime.value.Text;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/** A file's text in one step. */
public final class WholeFiles {
    private static final String CANNOT_READ = "READFILE$ cannot read";
    private static final String CANNOT_WRITE = "WRITEFILE cannot write";
    private static final String CANNOT_APPEND = "APPENDFILE cannot write";

    private WholeFiles() {}

    /**
     * The text of a file, with its line breaks as they are. A byte-order mark says how the file is encoded. Without one
     * it is UTF-8 or Windows-1252, whichever fits its bytes, unless {@code encoding$} names another.
     *
     * <p>An encoding is any that Java knows, such as {@code CP437}, {@code ISO-8859-2} or {@code Shift_JIS}. A byte that
     * is not valid in it raises, naming the line.
     *
     * <pre>{@code
     * WRITEFILE "note.txt", "Sow in May.\n"
     * PRINT READFILE$("note.txt")
     * WRITEFILE "dos.txt", "╔═ Menü ═╗", "CP437"
     * PRINTLN READFILE$("dos.txt", "CP437")
     * --- out
     * Sow in May.
     * ╔═ Menü ═╗
     * }</pre>
     */
    @Builtin(value = "READFILE$", core = true)
    public static String read(Context context, String path) {
        return readAs(context, path, null);
    }

    @Builtin(value = "READFILE$", core = true)
    public static String read(Context context, String path, String encoding) {
        return readAs(context, path, NamedEncodings.require(CANNOT_READ, path, encoding));
    }

    /**
     * Creates or replaces a file with a value's text, in UTF-8 or in {@code encoding$}. If that fails, as it does for a
     * character that the encoding lacks, it raises and the old file stays whole.
     *
     * <p>Encodings are named as for {@code READFILE$}. With {@code UTF-16} or {@code UTF-8-BOM} the file starts with a
     * byte-order mark.
     *
     * <pre>{@code
     * WRITEFILE "note.txt", "draft"
     * WRITEFILE "note.txt", "final"
     * TRY
     *   WRITEFILE "note.txt", "3 €", "CP437"
     * CATCH e$
     *   PRINTLN e$
     * END TRY
     * PRINTLN READFILE$("note.txt")
     * --- out
     * WRITEFILE cannot write "note.txt": character 3 of the text ("€", U+20AC) is not in CP437
     * final
     * }</pre>
     */
    @Builtin(value = "WRITEFILE", core = true)
    public static void write(Context context, String path, @Borrowed @Nullable Object value) {
        writeAs(context, path, Text.of(value), null);
    }

    @Builtin(value = "WRITEFILE", core = true)
    public static void write(Context context, String path, @Borrowed @Nullable Object value, String encoding) {
        writeAs(context, path, Text.of(value), NamedEncodings.require(CANNOT_WRITE, path, encoding));
    }

    /**
     * Adds a value's text to the end of a file, in UTF-8 or, as {@code WRITEFILE} does, in {@code encoding$}. It creates
     * the file if needed.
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
        appendAs(context, path, Text.of(value), null);
    }

    @Builtin(value = "APPENDFILE", core = true)
    public static void append(Context context, String path, @Borrowed @Nullable Object value, String encoding) {
        appendAs(context, path, Text.of(value), NamedEncodings.require(CANNOT_APPEND, path, encoding));
    }

    private static String readAs(Context context, String path, @Nullable TextEncoding encoding) {
        try {
            if (path.equals(StandardStream.INPUT)) {
                StandardInput input = StandardInput.of(context);
                return encoding == null
                        ? input.read(Long.MAX_VALUE)
                        : encoding.decode(input.readBytes(Integer.MAX_VALUE));
            }
            return TextDecoding.decode(Files.readAllBytes(HandleTable.settle(context, CANNOT_READ, path)), encoding);
        } catch (IOException e) {
            throw FileErrors.of(CANNOT_READ, path, e);
        }
    }

    private static void writeAs(Context context, String path, String text, @Nullable TextEncoding encoding) {
        try {
            byte[] bytes = encode(text, encoding, true);
            if (StandardStream.isOutput(path)) {
                StandardStream.write(context, path, bytes);
            } else {
                Path file = HandleTable.settle(context, CANNOT_WRITE, path);
                AtomicFile.write(file, bytes, HandleTable.of(context).isOpen(file));
            }
        } catch (IOException e) {
            throw FileErrors.ofCreating(CANNOT_WRITE, path, e);
        }
    }

    private static void appendAs(Context context, String path, String text, @Nullable TextEncoding encoding) {
        try {
            if (StandardStream.isOutput(path)) {
                StandardStream.write(context, path, encode(text, encoding, false));
            } else {
                Path file = HandleTable.settle(context, CANNOT_APPEND, path);
                byte[] bytes = encoding == null
                        ? encode(text, null, false)
                        : encode(
                                text,
                                NamedEncodings.continuing(file, encoding),
                                file.toFile().length() == 0);
                Files.write(file, bytes, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
            }
        } catch (IOException e) {
            throw FileErrors.ofCreating(CANNOT_APPEND, path, e);
        }
    }

    private static byte[] encode(String text, @Nullable TextEncoding encoding, boolean startsFile) throws IOException {
        return encoding == null ? text.getBytes(StandardCharsets.UTF_8) : encoding.encode(text, startsFile);
    }
}
