package basil.runtime.lib.console;

import basil.runtime.catalogue.Borrowed;
import basil.runtime.catalogue.Builtin;
import basil.runtime.host.Context;
import basil.runtime.value.Text;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Standard error. */
public final class ErrorLines {
    private ErrorLines() {}

    /**
     * Prints a line to standard error, as {@code PRINTLN} does to standard output: any values, with tabs between them. What
     * was printed before it is flushed first. In a web page, the line goes to the server's log.
     *
     * <pre>{@code
     * EPRINTLN "no seeds left"
     * PRINTLN "only this is output"
     * --- out
     * only this is output
     * }</pre>
     */
    @Builtin("EPRINTLN")
    public static void printLine(Context context, @Borrowed @Nullable Object... values) {
        StringJoiner line = new StringJoiner("\t", "", "\n");
        for (Object value : values) {
            line.add(Text.of(value));
        }
        context.console().printError(line.toString());
    }
}
