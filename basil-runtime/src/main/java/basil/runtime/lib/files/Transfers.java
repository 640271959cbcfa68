package basil.runtime.lib.files;

import basil.runtime.catalogue.Borrowed;
import basil.runtime.catalogue.Builtin;
import basil.runtime.host.Context;
import basil.runtime.value.Text;
import org.jspecify.annotations.Nullable;

/** Reading and writing through a handle. */
public final class Transfers {
    private Transfers() {}

    /**
     * Whether nothing is left to read. It is true as soon as the last byte has been read.
     *
     * <pre>{@code
     * WRITEFILE "list.txt", "leek\nkale\n"
     * LET f% = FOPEN("list.txt", "r")
     * WHILE NOT FEOF(f%)
     *   PRINTLN UCASE$(FREADLINE$(f%))
     * END WHILE
     * --- out
     * LEEK
     * KALE
     * }</pre>
     */
    @Builtin(value = "FEOF", core = true)
    public static boolean atEnd(Context context, long handle) {
        FileHandle file = HandleTable.of(context).get("FEOF", handle);
        return file.mode.reads() ? file.atEnd("FEOF") : file.position() >= file.size();
    }

    /**
     * Reads the next line, without its LF, CR LF or, in text, lone CR. At the end of the file it gives {@code ""}. A
     * Ctrl-Z that ends a text is not part of it.
     *
     * <pre>{@code
     * WRITEFILE "list.txt", "leek\r\nkale"
     * LET f% = FOPEN("list.txt", "r")
     * PRINTLN FREADLINE$(f%) + " and " + FREADLINE$(f%)
     * --- out
     * leek and kale
     * }</pre>
     */
    @Builtin(value = "FREADLINE$", core = true)
    public static String readLine(Context context, long handle) {
        return HandleTable.of(context).get("FREADLINE$", handle).readLine("FREADLINE$");
    }

    /**
     * Reads {@code count%} characters, or fewer if the file ends first. In a binary mode each character is one byte.
     *
     * <pre>{@code
     * WRITEFILE "word.txt", "épice"
     * PRINTLN FREAD$(FOPEN("word.txt", "r"), 3)
     * PRINTLN ASC%(FREAD$(FOPEN("word.txt", "rb"), 1))
     * --- out
     * épi
     * 195
     * }</pre>
     */
    @Builtin(value = "FREAD$", core = true)
    public static String read(Context context, long handle, long count) {
        return HandleTable.of(context).get("FREAD$", handle).read("FREAD$", count);
    }

    /**
     * Writes a value's text and gives true. In a binary mode each character is one byte, and one above 255 raises.
     *
     * <pre>{@code
     * LET f% = FOPEN("size.txt", "w")
     * FWRITE f%, 30
     * FWRITE f%, " cm"
     * PRINTLN READFILE$("size.txt")
     * --- out
     * 30 cm
     * }</pre>
     */
    @Builtin(value = "FWRITE", core = true)
    public static boolean write(Context context, long handle, @Borrowed @Nullable Object value) {
        HandleTable.of(context).get("FWRITE", handle).write("FWRITE", Text.of(value), false);
        return true;
    }

    /**
     * Writes like {@code FWRITE}, and then a line feed.
     *
     * <pre>{@code
     * LET f% = FOPEN("squares.txt", "w")
     * FOR n% = 1 TO 3
     *   FWRITELN f%, n% * n%
     * NEXT
     * PRINT READFILE$("squares.txt")
     * --- out
     * 1
     * 4
     * 9
     * }</pre>
     */
    @Builtin(value = "FWRITELN", core = true)
    public static boolean writeLine(Context context, long handle, @Borrowed @Nullable Object value) {
        HandleTable.of(context).get("FWRITELN", handle).write("FWRITELN", Text.of(value), true);
        return true;
    }
}
