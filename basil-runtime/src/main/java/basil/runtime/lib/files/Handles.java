package basil.runtime.lib.files;

import basil.runtime.catalogue.Builtin;
import basil.runtime.host.Context;
import basil.runtime.host.TextEncoding;
import basil.runtime.value.BasilError;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Opening, closing and moving about in a file. */
public final class Handles {
    private static final String CANNOT_OPEN = "FOPEN cannot open";

    private Handles() {}

    /**
     * Opens a file and gives its handle, which is 1 or more, or raises. The file stays open until {@code FCLOSE} or the
     * end of the program. What is written to it is at once visible to the program's other reads and to {@code SHELL}.
     *
     * <ul>
     *   <li>{@code r} reads a file that exists. {@code w} creates or empties one and writes it. {@code a} creates one
     *       if needed and always writes at its end.
     *   <li>With {@code +} the handle both reads and writes.
     *   <li>With {@code b} each character is one byte. Without it, text is written as UTF-8 and read as by
     *       {@code READFILE$}, or both happen in {@code encoding$}, which is named as for {@code READFILE$}.
     * </ul>
     *
     * <p>The paths {@code /dev/stdin}, {@code /dev/stdout} and {@code /dev/stderr} are the program's standard streams.
     *
     * <pre>{@code
     * LET f% = FOPEN("seeds.txt", "w")
     * FWRITELN f%, "fennel"
     * FCLOSE f%
     * TRY
     *   LET f% = FOPEN("weeds.txt", "r")
     * CATCH e$
     *   PRINTLN e$
     * END TRY
     * --- out
     * FOPEN cannot open "weeds.txt": no such file
     * }</pre>
     */
    @Builtin(value = "FOPEN", core = true)
    public static long open(Context context, String path, String mode) {
        return open(context, path, FileMode.parse(mode), null);
    }

    @Builtin(value = "FOPEN", core = true)
    public static long open(Context context, String path, String mode, String encoding) {
        FileMode parsed = FileMode.parse(mode);
        if (parsed.binary()) {
            throw FileErrors.of(CANNOT_OPEN, path, "a binary mode takes no encoding");
        }
        return open(context, path, parsed, NamedEncodings.require(CANNOT_OPEN, path, encoding));
    }

    private static long open(Context context, String path, FileMode parsed, @Nullable TextEncoding encoding) {
        HandleTable table = HandleTable.of(context);
        table.requireRoom(CANNOT_OPEN, path);
        if (StandardStream.serves(path, parsed)) {
            return table.add(new StandardStream(context, path, parsed).encodedAs(encoding));
        }
        try {
            Path file = HandleTable.settle(context, CANNOT_OPEN, path);
            TextEncoding actual =
                    encoding == null || parsed.letter() == 'w' ? encoding : NamedEncodings.continuing(file, encoding);
            return table.add(OpenFile.open(path, parsed, file).encodedAs(actual));
        } catch (IOException e) {
            throw parsed.letter() == 'r'
                    ? FileErrors.of(CANNOT_OPEN, path, e)
                    : FileErrors.ofCreating(CANNOT_OPEN, path, e);
        }
    }

    /**
     * Writes out what is buffered, closes the file and gives true. A handle that is not open is left alone.
     *
     * <pre>{@code
     * LET f% = FOPEN("seeds.txt", "w")
     * FWRITELN f%, "fennel"
     * FCLOSE f%
     * PRINT READFILE$("seeds.txt")
     * --- out
     * fennel
     * }</pre>
     */
    @Builtin("FCLOSE")
    public static boolean close(Context context, long handle) {
        HandleTable.of(context).close(handle);
        return true;
    }

    /**
     * Hands what is buffered to the operating system, so that other processes see it, and gives true.
     *
     * <pre>{@code
     * LET log% = FOPEN("run.log", "a")
     * FWRITELN log%, "started"
     * PRINTLN FFLUSH(log%)
     * --- out
     * true
     * }</pre>
     */
    @Builtin(value = "FFLUSH", core = true)
    public static boolean flush(Context context, long handle) {
        HandleTable.of(context).get("FFLUSH", handle).flush();
        return true;
    }

    /**
     * The position in a file, in bytes from its start.
     *
     * <pre>{@code
     * LET f% = FOPEN("menu.txt", "w")
     * FWRITE f%, "café"
     * PRINTLN FTELL&(f%)
     * --- out
     * 5
     * }</pre>
     */
    @Builtin(value = "FTELL&", core = true)
    public static long position(Context context, long handle) {
        return HandleTable.of(context).get("FTELL&", handle).position();
    }

    /**
     * Moves to {@code offset%} bytes from the start of the file ({@code whence%} 0), from the current position (1) or
     * from the end (2), and gives true. A position before the start raises.
     *
     * <pre>{@code
     * WRITEFILE "abc.txt", "abcdef"
     * LET f% = FOPEN("abc.txt", "r")
     * FSEEK f%, -2, 2
     * PRINTLN FREAD$(f%, 2)
     * --- out
     * ef
     * }</pre>
     */
    @Builtin(value = "FSEEK", core = true)
    public static boolean seek(Context context, long handle, long offset, long whence) {
        FileHandle file = HandleTable.of(context).get("FSEEK", handle);
        if (whence < 0 || whence > 2) {
            throw new BasilError("FSEEK counts from 0 (the start), 1 (the position) or 2 (the end), not " + whence);
        }
        long position = Math.addExact(offset, whence == 0 ? 0 : whence == 1 ? file.position() : file.size());
        if (position < 0) {
            throw FileErrors.of("FSEEK cannot move in", file.path, "position " + position + " is before the start");
        }
        file.moveTo(position);
        return true;
    }
}
