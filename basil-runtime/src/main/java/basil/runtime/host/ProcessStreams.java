package basil.runtime.host;

import java.io.File;
import java.io.IOException;

/**
 * What the process's standard streams are connected to. {@code System.console()} is the last resort: it wants input
 * and output both to be terminals, and on some JDKs it is slow and always there.
 */
public final class ProcessStreams {
    public static final int INPUT = 0;
    public static final int OUTPUT = 1;
    public static final int ERROR = 2;

    private static final String DESCRIPTORS = "/proc/self/fd/";

    private ProcessStreams() {}

    public static boolean isTerminal(int descriptor) {
        String target = target(descriptor);
        if (!target.isEmpty()) {
            return target.startsWith("/dev/pts/") || target.startsWith("/dev/tty") || target.equals("/dev/console");
        } else if (descriptor != INPUT && Runtime.version().feature() < 19) {
            // These JDKs set the property only for a terminal.
            return System.getProperty(descriptor == OUTPUT ? "sun.stdout.encoding" : "sun.stderr.encoding") != null;
        }
        return hasConsole();
    }

    /** The link of a pipe or a socket leads nowhere, so its canonical path stays where it is. */
    static boolean isPipe(int descriptor) {
        return target(descriptor).startsWith("/proc/");
    }

    /** Empty where the system does not tell. */
    private static String target(int descriptor) {
        File link = new File(DESCRIPTORS + descriptor);
        try {
            return link.exists() ? link.getCanonicalPath() : "";
        } catch (IOException e) {
            return "";
        }
    }

    @SuppressWarnings("SystemConsoleNull")
    private static boolean hasConsole() {
        java.io.Console console = System.console();
        try {
            return console != null
                    && (Boolean) java.io.Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException beforeJdk22) {
            return true;
        }
    }
}
