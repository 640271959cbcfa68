package basil.runtime.interop;

import basil.runtime.catalogue.Support;
import basil.runtime.host.Console;
import basil.runtime.host.Context;
import basil.runtime.host.ExitSignal;
import basil.runtime.program.ErrorReport;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

/** Readies a run for Java code. */
public final class JavaHost {
    private JavaHost() {}

    /**
     * A program that has the process to itself takes over {@code System.out}, which keeps the two in order, and reports
     * the errors of other threads.
     */
    @Support
    public static void prepare(Context context) {
        context.share();
        if (context.console().ownsProcessOutput()) {
            System.setOut(new PrintStream(new ConsoleStream(context.console()), false, StandardCharsets.UTF_8));
            Thread.setDefaultUncaughtExceptionHandler(new ThreadEndings(context));
        }
    }

    private static final class ThreadEndings implements Thread.UncaughtExceptionHandler {
        private final Context context;

        ThreadEndings(Context context) {
            this.context = context;
        }

        /** {@code EXIT} has no other way out of a thread that Java started. Ctrl-C at the prompt ends only the thread. */
        @Override
        public void uncaughtException(Thread thread, Throwable ending) {
            if (!(ending instanceof ExitSignal exit)) {
                ErrorReport.print(
                        ending instanceof VirtualMachineError ? ending : JavaErrors.translate(ending), context);
            } else if (exit.status() != ExitSignal.INTERRUPTED) {
                System.exit(exit.status());
            }
        }
    }

    private static final class ConsoleStream extends OutputStream {
        private final Console console;

        ConsoleStream(Console console) {
            this.console = console;
        }

        @Override
        public void write(int value) {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) {
            console.print(bytes, offset, length);
        }

        @Override
        public void flush() {
            console.flush();
        }
    }
}
