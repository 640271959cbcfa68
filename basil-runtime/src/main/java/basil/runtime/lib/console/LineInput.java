package basil.runtime.lib.console;

import basil.runtime.catalogue.Builtin;
import basil.runtime.host.Context;
import basil.runtime.host.StandIn;
import basil.runtime.host.StandardInput;
import basil.runtime.host.Surface;
import basil.runtime.host.TerminalModes;

/** Standard input by the line. */
public final class LineInput {
    private LineInput() {}

    /**
     * Prints the prompt, if any, and reads a line from standard input, without its line break. At the end of the input
     * it gives {@code ""}, which {@code EOF} tells apart from an empty line.
     *
     * <pre>{@code
     * LET herb$ = INPUT$("Which herb? ")
     * PRINTLN "Sowing " + herb$
     * --- in
     * chervil
     * --- out
     * Which herb? Sowing chervil
     * }</pre>
     */
    @Builtin(value = "INPUT$", aliases = "INPUT", core = true)
    public static String line(Context context) {
        return read(context, "INPUT$");
    }

    @Builtin(value = "INPUT$", aliases = "INPUT", core = true)
    public static String line(Context context, String prompt) {
        TerminalModes.expectLines(context);
        context.console().print(prompt);
        return line(context);
    }

    /**
     * Whether standard input has ended. It waits until that is known. For a file, see {@code FEOF}.
     *
     * <pre>{@code
     * LET total = 0
     * WHILE NOT EOF()
     *   LET total = total + VAL(INPUT$())
     * END WHILE
     * PRINTLN total
     * --- in
     * 12
     * 30
     * --- out
     * 42
     * }</pre>
     */
    @Builtin("EOF")
    public static boolean atEnd(Context context) {
        return context.findPart(StandIn.class) == null
                && StandardInput.of(context).atEnd();
    }

    /** Reads a line for the built-in or statement {@code request}. */
    public static String read(Context context, String request) {
        Surface window = Surface.withKeyboard(context);
        if (window != null) {
            return window.readLine();
        }
        StandIn standIn = context.findPart(StandIn.class);
        return standIn != null
                ? standIn.answer(request)
                : StandardInput.of(context).readLine();
    }
}
