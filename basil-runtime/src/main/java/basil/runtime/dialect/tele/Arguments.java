package basil.runtime.dialect.tele;

import basil.runtime.catalogue.Builtin;
import basil.runtime.host.Context;
import basil.runtime.program.LineLabels;
import java.io.File;

/** The program's command line. */
public final class Arguments {
    private Arguments() {}

    /**
     * The program's arguments, with blanks between them.
     *
     * <pre>{@code
     * 10 PRINT "<" ARG$ ">"
     * --- out
     * <>
     * }</pre>
     */
    @Builtin(value = "ARG$", dialects = "tele")
    public static String all(Context context) {
        return String.join(" ", context.arguments());
    }

    /**
     * The number of arguments, counting the program's own name.
     *
     * <pre>{@code
     * 10 PRINT ARGC%
     * --- out
     *  1
     * }</pre>
     */
    @Builtin(value = "ARGC%", dialects = "tele")
    public static int count(Context context) {
        return context.arguments().size() + 1;
    }

    /**
     * An argument, counted from 1, or {@code ""} past the last. Number 0 is the name of the program's file.
     *
     * <pre>{@code
     * 10 PRINT RIGHT$(ARGV$(0), 4)
     * --- out
     * .bas
     * }</pre>
     */
    @Builtin(value = "ARGV$", dialects = "tele")
    public static String at(Context context, long index) {
        return index == 0
                ? new File(LineLabels.sourceName(context)).getName()
                : index > 0 && index < count(context) ? context.arguments().get((int) index - 1) : "";
    }
}
