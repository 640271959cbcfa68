package basil.runtime.dialect.smallbasic.console;

import basil.runtime.catalogue.Builtin;
import basil.runtime.catalogue.Support;
import basil.runtime.dialect.smallbasic.text.Format;
import basil.runtime.dialect.smallbasic.value.Coercions;
import basil.runtime.host.Console;
import basil.runtime.host.Context;
import basil.runtime.host.Surface;
import basil.runtime.value.BasilError;
import org.jspecify.annotations.Nullable;

/** {@code PRINT} and its kin. It keeps track of the column, because {@code TAB} is text that moves to one. */
public final class Printer {
    private static final int TAB_STOP = 8;
    private @Nullable Format format;
    private int column;
    private int row;
    private boolean isTracing;

    private Printer() {}

    static Printer of(Context context) {
        Printer known = context.findPart(Printer.class);
        return known != null ? known : context.addPart(Printer.class, new Printer());
    }

    @Support
    public static void print(Context context, String text) {
        Console console = context.console();
        console.print(console.surface() != null ? text : of(context).advance(text, console.isTerminal()));
    }

    @Support
    public static void log(Context context, String text) {
        context.console().printError(text);
    }

    @Support
    public static void setFormat(Context context, String format) {
        of(context).format = new Format(format);
    }

    @Support
    public static String using(Context context, long position, Object value) {
        Format format = of(context).format;
        if (format == null) {
            throw new BasilError("PRINT USING has no format yet");
        }
        return format.fill((int) position, value);
    }

    /**
     * Prints the number of each line as it runs.
     *
     * <pre>{@code
     * chain ["tron", "x = 1", "troff"]
     * print
     * --- out
     * <2><3>
     * }</pre>
     */
    @Builtin(value = "TRON", dialects = "smallbasic")
    public static void traceOn(Context context) {
        of(context).isTracing = true;
    }

    /**
     * Ends {@code TRON}.
     *
     * <pre>{@code
     * troff
     * print "quiet"
     * --- out
     * quiet
     * }</pre>
     */
    @Builtin(value = "TROFF", dialects = "smallbasic")
    public static void traceOff(Context context) {
        of(context).isTracing = false;
    }

    @Support
    public static void trace(Context context, long line) {
        if (of(context).isTracing) {
            print(context, "<" + line + ">");
        }
    }

    /**
     * Text that moves the cursor to a column, counted from 0, when it is printed.
     *
     * <pre>{@code
     * print "a"; tab(4); "b"
     * --- out
     * a   b
     * }</pre>
     */
    @Builtin(value = "TAB", dialects = "smallbasic")
    public static String tab(long column) {
        return "\033[" + Math.max(0, Math.min(column, 9999)) + "G";
    }

    /**
     * The column of the cursor, from 0.
     *
     * <pre>{@code
     * print "abc";
     * print xpos
     * --- out
     * abc3
     * }</pre>
     */
    @Builtin(value = "XPOS", dialects = "smallbasic")
    public static long column(Context context) {
        Surface picture = context.console().surface();
        return picture != null ? picture.textX() / picture.cellWidth() : of(context).column;
    }

    /**
     * The row of the cursor, from 0.
     *
     * <pre>{@code
     * print "a"
     * print ypos
     * --- out
     * a
     * 1
     * }</pre>
     */
    @Builtin(value = "YPOS", dialects = "smallbasic")
    public static long row(Context context) {
        Surface picture = context.console().surface();
        return picture != null ? picture.textY() / picture.cellHeight() : of(context).row;
    }

    void moveTo(int newColumn, int newRow) {
        column = newColumn;
        row = newRow;
    }

    /** Gives the text with blanks in place of each move to a column, and other escape sequences only for a terminal. */
    private String advance(String text, boolean isTerminal) {
        int escape = text.indexOf("\033[");
        if (escape < 0) {
            return counted(text);
        }
        StringBuilder out = new StringBuilder();
        int start = 0;
        for (; escape >= 0; escape = text.indexOf("\033[", start)) {
            out.append(counted(text.substring(start, escape)));
            int last = escape + 2;
            while (last < text.length() && text.charAt(last) < '@') {
                last++;
            }
            start = Math.min(text.length(), last + 1);
            if (text.startsWith("G", last)) {
                int target = (int) Math.min(9999, Coercions.real(text.substring(escape + 2, last)));
                out.append(counted(" ".repeat(Math.max(0, target - column))));
            } else if (isTerminal) {
                out.append(text, escape, start);
            }
        }
        return out.append(counted(text.substring(start))).toString();
    }

    private String counted(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\n' || c == '\r') {
                moveTo(0, c == '\n' ? row + 1 : row);
            } else {
                column += c == '\t' ? TAB_STOP - column % TAB_STOP : Character.isLowSurrogate(c) ? 0 : 1;
            }
        }
        return text;
    }
}
