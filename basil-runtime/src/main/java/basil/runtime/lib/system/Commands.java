package basil.runtime.lib.system;

import basil.runtime.catalogue.Borrowed;
import basil.runtime.catalogue.Builtin;
import basil.runtime.catalogue.Fallible;
import basil.runtime.host.CapturedProcess;
import basil.runtime.host.ChildProcess;
import basil.runtime.host.Context;
import basil.runtime.host.FileFaults;
import basil.runtime.host.LastFailure;
import basil.runtime.value.Access;
import basil.runtime.value.BasilDict;
import basil.runtime.value.BasilError;
import basil.runtime.value.DictValue;
import basil.runtime.value.Sequences;
import basil.runtime.value.Text;
import basil.runtime.value.Values;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Other programs. */
public final class Commands {
    private Commands() {}

    /**
     * Runs a command line with {@code /bin/sh}, or {@code cmd} on Windows, waits for it and gives its exit status. The
     * command shares the program's console, environment and working folder, and sees all that the program has written.
     * A command that fails does not raise.
     *
     * <pre>{@code
     * SHELL "echo from the shell"
     * PRINTLN SHELL("exit 3")
     * --- out
     * from the shell
     * 3
     * }</pre>
     */
    @Builtin(value = "SHELL", core = true)
    @Fallible
    public static int shell(Context context, String command) {
        try {
            int status = ChildProcess.shell(context, command);
            LastFailure.note(context, status == 0 ? "" : "the command ended with status " + status);
            return status;
        } catch (IOException e) {
            throw new BasilError("SHELL cannot run " + Values.quote(command) + ": " + FileFaults.reason(e));
        }
    }

    /**
     * Runs a program without a shell, waits for it, and gives a dictionary of its exit {@code status} and of what it wrote
     * to standard output and standard error, as {@code out} and {@code err}. The command is a list or an array of the
     * program and its arguments. Each arrives as it is, so blanks, quotes and {@code *} mean nothing special.
     *
     * <p>The program reads {@code input$}, or else nothing. It has the environment and the working folder of the Basil
     * program, and sees all that has been written to files. A name without a slash is looked for on the {@code PATH}. A
     * program that cannot be started raises; one that fails does not. Ctrl-C and the time limit of a request stop it.
     *
     * <pre>{@code
     * LET result = RUN(["sort"], "sage\ndill\n")
     * IF result.status = 0 THEN PRINT result.out
     * --- out
     * dill
     * sage
     * }</pre>
     */
    @Builtin("RUN")
    @Fallible
    public static DictValue run(Context context, @Borrowed @Nullable Object command) {
        return run(context, command, "");
    }

    @Builtin("RUN")
    @Fallible
    public static DictValue run(Context context, @Borrowed @Nullable Object command, String input) {
        List<String> words = wordsOf(command);
        String program = Values.quote(words.get(0));
        try {
            CapturedProcess ended = CapturedProcess.run(context, words, input.getBytes(StandardCharsets.UTF_8));
            LastFailure.note(context, ended.status() == 0 ? "" : program + " ended with status " + ended.status());
            return new BasilDict()
                    .with("status", (long) ended.status())
                    .with("out", ended.output())
                    .with("err", ended.error());
        } catch (IOException e) {
            throw new BasilError("RUN cannot run " + program + ": " + reasonOf(e));
        }
    }

    private static List<String> wordsOf(@Nullable Object command) {
        Object items = Sequences.readable(command);
        if (items == null) {
            throw BasilError.expectedBy("RUN", "a list of a program and its arguments", command);
        } else if (Access.count(items) == 0) {
            throw new BasilError("RUN has no program to run: the list is empty");
        }
        List<String> words = new ArrayList<>();
        for (int i = 0; i < Access.count(items); i++) {
            Object item = Access.nth(items, i);
            if (!(item instanceof String || Values.isNumeric(item))) {
                throw BasilError.expectedBy("RUN", "a String or a number as item " + (i + 1), item);
            }
            words.add(Text.of(item));
            if (words.get(i).indexOf(0) >= 0) {
                throw new BasilError("RUN cannot pass item " + (i + 1) + ": it holds CHR$(0)");
            }
        }
        return words;
    }

    /** The JVM wraps the system's reason, as in {@code error=7, Argument list too long}, in a message with the whole path. */
    private static String reasonOf(IOException fault) {
        String inner =
                fault.getCause() == null ? "" : String.valueOf(fault.getCause().getMessage());
        return FileFaults.reason(
                inner.startsWith("error=") ? new IOException(inner.substring(inner.indexOf(' ') + 1)) : fault);
    }
}
