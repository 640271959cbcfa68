package basil.runtime.dialect.smallbasic.files;

import basil.runtime.catalogue.Builtin;
import basil.runtime.catalogue.Support;
import basil.runtime.dialect.smallbasic.value.Coercions;
import basil.runtime.host.Context;
import basil.runtime.lib.files.FileMode;
import basil.runtime.lib.files.FileTable;
import basil.runtime.value.BasilError;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** The numbered files of a run. They are flushed and closed from the lowest up, and the last failure is raised. */
public final class Channels extends FileTable<Channel> {
    private static final int HIGHEST = 256;
    private static final Pattern DEVICE = Pattern.compile("(?i)SOCL:|HTTPS?:|COM\\d:");

    private Channels() {}

    @Support
    public static void open(Context context, String name, String mode, long number) {
        if (number < 1 || number > HIGHEST) {
            throw new BasilError("A file's number is 1 to " + HIGHEST + ", not " + number);
        } else if (of(context).find(number) != null) {
            throw new BasilError("File #" + number + " is already open");
        } else if (DEVICE.matcher(name).lookingAt()) {
            throw new BasilError(
                    "Cannot open \"" + name + "\": sockets, web addresses and serial ports are not supported");
        }
        FileMode access = new FileMode(mode.equals("INPUT") ? 'r' : mode.equals("APPEND") ? 'a' : 'w', false, true);
        of(context).put(number, Disk.attempt(context, "open", name, path -> new Channel(name, access, path)));
    }

    /**
     * Closes a file, or all of them. The end of the program does so too.
     *
     * <pre>{@code
     * open "a.txt" for output as #1
     * close #1
     * print freefile
     * --- out
     * 1
     * }</pre>
     */
    @Builtin(value = "CLOSE", dialects = "smallbasic")
    public static void closeFile(Context context, long file) {
        numbered(context, file);
        of(context).close(file);
    }

    @Builtin(value = "CLOSE", dialects = "smallbasic")
    public static void closeAll(Context context) {
        of(context).close();
    }

    /**
     * The lowest number that no open file has.
     *
     * <pre>{@code
     * open "a.txt" for output as #1
     * print freefile
     * --- out
     * 2
     * }</pre>
     */
    @Builtin(value = "FREEFILE", dialects = "smallbasic")
    public static long free(Context context) {
        for (int number = 1; number <= HIGHEST; number++) {
            if (of(context).find(number) == null) {
                return number;
            }
        }
        throw new BasilError("All " + HIGHEST + " file numbers are in use");
    }

    /**
     * Whether nothing is left to read in a file.
     *
     * <pre>{@code
     * tsave "a.txt", ""
     * open "a.txt" for input as #1
     * print eof(1)
     * --- out
     * 1
     * }</pre>
     */
    @Builtin(value = "EOF", dialects = "smallbasic")
    public static boolean atEnd(Context context, long file) {
        return numbered(context, file).atEnd();
    }

    /**
     * The length of an open file in bytes.
     *
     * <pre>{@code
     * open "a.txt" for output as #1
     * print #1, "dill"
     * print lof(1)
     * --- out
     * 5
     * }</pre>
     */
    @Builtin(value = "LOF", dialects = "smallbasic")
    public static long length(Context context, long file) {
        return numbered(context, file).size();
    }

    /**
     * As a function, the position in a file, in bytes from 0. As a statement, it goes to one.
     *
     * <pre>{@code
     * tsave "a.txt", "fennel"
     * open "a.txt" for input as #1
     * seek #1, 3
     * print input(2, 1); seek(1)
     * --- out
     * ne5
     * }</pre>
     */
    @Builtin(value = "SEEK", dialects = "smallbasic")
    public static long position(Context context, long file) {
        return numbered(context, file).position();
    }

    @Builtin(value = "SEEK", dialects = "smallbasic")
    public static void seek(Context context, long file, long position) {
        numbered(context, file).seek(position);
    }

    /**
     * Reads one byte.
     *
     * <pre>{@code
     * tsave "a.txt", "A"
     * open "a.txt" for input as #1
     * print bgetc(1)
     * --- out
     * 65
     * }</pre>
     */
    @Builtin(value = "BGETC", dialects = "smallbasic")
    public static long readByte(Context context, long file) {
        return numbered(context, file).readByte();
    }

    /**
     * Writes one byte.
     *
     * <pre>{@code
     * open "a.bin" for output as #1
     * bputc #1, 200
     * print lof(1)
     * --- out
     * 1
     * }</pre>
     */
    @Builtin(value = "BPUTC", dialects = "smallbasic")
    public static void writeByte(Context context, long file, long code) {
        numbered(context, file).write((byte) code);
    }

    @Support
    public static void print(Context context, long file, String text) {
        numbered(context, file).write(text.getBytes(StandardCharsets.UTF_8));
    }

    @Support
    public static String line(Context context, long file) {
        return numbered(context, file).readUpTo("");
    }

    @Support
    public static Object field(Context context, long file, String delimiter) {
        return Coercions.typed(numbered(context, file).readUpTo(delimiter));
    }

    public static String characters(Context context, long count, long file) {
        Channel channel = numbered(context, file);
        StringBuilder text = new StringBuilder();
        for (long i = 0; i < count; i++) {
            int c = channel.readCharacter();
            if (c < 0) {
                break;
            }
            text.appendCodePoint(c);
        }
        return text.toString();
    }

    static Channel numbered(Context context, long number) {
        Channel channel = of(context).find(number);
        if (channel == null) {
            throw new BasilError("File #" + number + " is not open");
        }
        return channel;
    }

    private static Channels of(Context context) {
        return context.part(Channels.class, Channels::new);
    }

    @Override
    protected Map<Long, Channel> files() {
        return new TreeMap<>(super.files());
    }

    @Override
    protected BasilError reported(BasilError earlier, BasilError later) {
        return later;
    }
}
