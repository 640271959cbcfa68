package basil.runtime.host;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Runs another program with the run's environment, working folder and streams, and waits for it. */
public final class ChildProcess {
    public static final boolean ON_WINDOWS = File.separatorChar == '\\';

    private ChildProcess() {}

    /** Gives a command line to the system's shell, and returns the exit status. */
    public static int shell(Context context, String command) throws IOException {
        return run(context, shellWords(context, command));
    }

    /** The same, and gives what the command wrote to its standard output. */
    public static byte[] outputOf(Context context, String command) throws IOException {
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        run(context, shellWords(context, command), output);
        return output.toByteArray();
    }

    /** Starts a shell command that reads nothing and whose output is dropped, and does not wait for it. */
    public static void start(Context context, String command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(shellWords(context, command))
                .directory(new File(context.workingFolder()))
                .redirectOutput(Redirect.DISCARD)
                .redirectError(Redirect.DISCARD);
        Environment.of(context).applyTo(builder.environment());
        context.flush();
        builder.start().getOutputStream().close();
    }

    private static List<String> shellWords(Context context, String command) {
        return ON_WINDOWS
                ? List.of("cmd", "/C", command)
                : List.of("/bin/sh", "-c", inAscii(exports(Environment.of(context)) + command));
    }

    /**
     * Returns the exit status. An input stream given to the context is not passed on, because what the child left
     * unread could never be taken back from its pipe.
     */
    public static int run(Context context, List<String> command) throws IOException {
        return run(context, command, null);
    }

    private static int run(Context context, List<String> command, @Nullable OutputStream captured) throws IOException {
        Console console = context.console();
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(new File(context.workingFolder()))
                .redirectInput(context.givenInput() == null ? Redirect.INHERIT : Redirect.PIPE)
                .redirectOutput(console.ownsProcessOutput() && captured == null ? Redirect.INHERIT : Redirect.PIPE)
                .redirectError(console.ownsProcessError() ? Redirect.INHERIT : Redirect.PIPE)
                .redirectErrorStream(console.sharesOneStream() && captured == null);
        Environment.of(context).applyTo(builder.environment());
        context.flush();
        TerminalModes.expectLines(context);
        Process child = builder.start();
        context.cancellation().whileWaiting(() -> kill(child));
        try {
            child.getOutputStream().close();
            Pump errors = new Pump(child.getErrorStream(), console.errorStream());
            errors.start();
            if (captured == null) {
                pumpOutput(child.getInputStream(), console);
            } else {
                child.getInputStream().transferTo(captured);
            }
            int status = child.waitFor();
            errors.join();
            return status;
        } catch (InterruptedException e) {
            throw ExitSignal.interrupted();
        } finally {
            context.cancellation().whileWaiting(null);
            child.destroy();
        }
    }

    /** Ends a child and all that it has started. The child goes first, or it might go on to its next command. */
    static void kill(Process child) {
        List<ProcessHandle> descendants = child.descendants().toList();
        child.destroyForcibly();
        descendants.forEach(ProcessHandle::destroyForcibly);
    }

    /**
     * A command that starts a program with these very words. Where the JVM would garble them or a variable, the shell spells
     * them out and then becomes the program; each word is quoted, so it interprets none.
     */
    static List<String> verbatim(Context context, List<String> words) {
        boolean isUtf8 = Charset.defaultCharset().equals(StandardCharsets.UTF_8)
                && "UTF-8".equals(System.getProperty("sun.jnu.encoding"));
        if (ON_WINDOWS || isUtf8 || isAscii(String.join("", words) + exports(Environment.of(context)))) {
            return words;
        }
        StringBuilder command = new StringBuilder("exec");
        for (String word : words) {
            command.append(' ').append(quoted(word));
        }
        return shellWords(context, command.toString());
    }

    private static String quoted(String word) {
        return "'" + word.replace("'", "'\\''") + "'";
    }

    private static void pumpOutput(InputStream from, Console to) throws IOException {
        byte[] chunk = new byte[8192];
        for (int count = from.read(chunk); count >= 0; count = from.read(chunk)) {
            to.print(chunk, 0, count);
            to.flush();
        }
    }

    /** Shell commands that set the variables whose values the JVM might garble. */
    private static String exports(Environment environment) {
        StringBuilder script = new StringBuilder();
        for (Map.Entry<String, String> variable : environment.changes().entrySet()) {
            if (!isAscii(variable.getValue()) && variable.getKey().matches("[A-Za-z_][A-Za-z0-9_]*")) {
                script.append("export " + variable.getKey() + "=" + quoted(variable.getValue()) + "; ");
            }
        }
        return script.toString();
    }

    /** The JVM encodes arguments by the locale, which turns other text into question marks unless it is UTF-8. */
    private static String inAscii(String script) {
        if (isAscii(script)) {
            return script;
        }
        StringBuilder escaped = new StringBuilder("eval \"$(printf -- '");
        for (byte b : script.getBytes(StandardCharsets.UTF_8)) {
            if (b < 0 || b == '\\' || b == '%' || b == '\'') {
                escaped.append('\\').append(Integer.toOctalString((b & 0xFF) | 0x200), 1, 4);
            } else {
                escaped.append((char) b);
            }
        }
        return escaped.append("')\"").toString();
    }

    private static boolean isAscii(String text) {
        return text.getBytes(StandardCharsets.UTF_8).length == text.length();
    }

    private static final class Pump extends Thread {
        private final InputStream from;
        private final OutputStream to;

        Pump(InputStream from, OutputStream to) {
            super("basil-child-errors");
            this.from = from;
            this.to = to;
            setDaemon(true);
        }

        @Override
        public void run() {
            try (from) {
                from.transferTo(to);
                to.flush();
            } catch (IOException e) {
                // Nowhere is left to report this.
            }
        }
    }
}
