package basil.runtime.dialect.smallbasic.system;

import basil.runtime.catalogue.Builtin;
import basil.runtime.dialect.smallbasic.console.Printer;
import basil.runtime.dialect.smallbasic.files.Contents;
import basil.runtime.dialect.smallbasic.text.Enclosures;
import basil.runtime.dialect.smallbasic.value.Faults;
import basil.runtime.dialect.smallbasic.value.Matrix;
import basil.runtime.dialect.smallbasic.value.Notation;
import basil.runtime.dialect.smallbasic.value.Settings;
import basil.runtime.host.Context;
import basil.runtime.host.ExitSignal;
import basil.runtime.host.SourceEncoding;
import basil.runtime.program.CompiledProgram;
import basil.runtime.program.DynamicCode;
import basil.runtime.value.BasilError;

/** {@code CHAIN}. Only a jar that uses it carries the compiler. */
public final class Chains {
    private Chains() {}

    /** What SmallBASIC calls a chained program in its reports. */
    private static final String NAME = "CH_MAIN";

    /**
     * Compiles and runs a file, a text or an array of lines as a program of its own, which shares only the environment
     * and the open files. If it fails, the error is printed and the caller goes on.
     *
     * <pre>{@code
     * chain ["n = 6", "print n * 7"]
     * --- out
     * 42
     * }</pre>
     */
    @Builtin(value = "CHAIN", dialects = "smallbasic")
    public static void chain(Context context, Object source) {
        String text = source instanceof Matrix ? Enclosures.join(source, "\n") : Notation.of(source);
        boolean isFile = !(source instanceof Matrix) && text.indexOf(0) < 0 && Contents.isFile(context, text);
        CompiledProgram program = DynamicCode.compiler(context)
                .chained(
                        context,
                        NAME,
                        isFile ? Contents.read(context, text, SourceEncoding.of(context)) : text,
                        "smallbasic");
        int base = Settings.of(context).base();
        try {
            Settings.setBase(context, 0);
            program.run();
        } catch (ExitSignal exit) {
            if (!exit.isStop()) {
                throw exit;
            }
        } catch (BasilError | ArithmeticException | StackOverflowError failure) {
            Printer.print(
                    context,
                    "\n\r\n * RTE-ERROR AT " + NAME + ":" + lineOf(failure) + " * \r\nDescription:\n"
                            + Faults.caught(failure) + "\r\n\r\n");
        } finally {
            Settings.setBase(context, base);
        }
    }

    private static int lineOf(Throwable failure) {
        for (StackTraceElement frame : failure.getStackTrace()) {
            if (NAME.equals(frame.getFileName())) {
                return frame.getLineNumber();
            }
        }
        return 0;
    }
}
