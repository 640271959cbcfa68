package basil.runtime.dialect.tele;

import basil.runtime.catalogue.Builtin;
import basil.runtime.catalogue.Support;
import basil.runtime.dialect.numbered.Teletype;
import basil.runtime.host.ChildProcess;
import basil.runtime.host.Context;
import basil.runtime.host.Environment;
import basil.runtime.host.FileFaults;
import basil.runtime.host.TextDecoding;
import basil.runtime.lib.system.Commands;
import basil.runtime.value.BasilError;
import basil.runtime.value.Values;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The local machine, in place of Telehack's: its user, its shell, and a memory for {@code PEEK} and {@code POKE}. */
public final class Machine {
    private final Map<Long, Integer> memory = new HashMap<>();

    /**
     * The byte that {@code POKE} last stored at an address, or 0. The memory is the program's own.
     *
     * <pre>{@code
     * 10 POKE 1024, 65: PRINT PEEK(1024) PEEK(1025)
     * --- out
     *  65  0
     * }</pre>
     */
    @Builtin(value = "PEEK", dialects = "tele")
    public static int peek(Context context, long address) {
        return context.part(Machine.class, Machine::new).memory.getOrDefault(address, 0);
    }

    /**
     * Stores the low byte of a number for {@code PEEK}.
     *
     * <pre>{@code
     * 10 POKE 7, 257: PRINT PEEK(7)
     * --- out
     *  1
     * }</pre>
     */
    @Builtin(value = "POKE", dialects = "tele")
    public static void poke(Context context, long address, long value) {
        context.part(Machine.class, Machine::new).memory.put(address, (int) (value & 0xFF));
    }

    /**
     * The user's name on this machine.
     *
     * <pre>{@code
     * 10 PRINT USER$ <> ""
     * --- out
     *  1
     * }</pre>
     */
    @Builtin(value = "USER$", dialects = "tele")
    public static String user(Context context) {
        String name = Environment.of(context).get("USER");
        return name.isEmpty() ? System.getProperty("user.name", "guest") : name;
    }

    /**
     * This machine's name. With an argument, that argument.
     *
     * <pre>{@code
     * 10 PRINT TH_HOSTNAME$("mimsy")
     * --- out
     * mimsy
     * }</pre>
     */
    @Builtin(value = "TH_HOSTNAME$", dialects = "tele")
    public static String host(String name) {
        return name;
    }

    @Builtin(value = "TH_HOSTNAME$", dialects = "tele")
    public static String host(Context context) {
        // Asking the network for it can take seconds.
        for (String name : List.of(
                textOf(Path.of("/proc/sys/kernel/hostname")).strip(),
                Environment.of(context).get("COMPUTERNAME"),
                Environment.of(context).get("HOSTNAME"))) {
            if (!name.isEmpty()) {
                return name;
            }
        }
        return "localhost";
    }

    /**
     * The file {@code .plan} in the folder {@code HOME}, or {@code ""}. Any other user's is {@code ""}.
     *
     * <pre>{@code
     * 10 PRINT "<" TH_PLAN$("nobody at all") ">"
     * --- out
     * <>
     * }</pre>
     */
    @Builtin(value = "TH_PLAN$", dialects = "tele")
    public static String plan(Context context, String user) {
        return user.equals(user(context)) ? plan(context) : "";
    }

    @Builtin(value = "TH_PLAN$", dialects = "tele")
    public static String plan(Context context) {
        String home = Environment.of(context).get("HOME");
        return home.isEmpty()
                ? ""
                : textOf(context.resolve(home).resolve(".plan")).stripTrailing();
    }

    /**
     * Runs a command with this machine's shell. {@code TH_EXEC command$, result$} stores its output instead, with CR
     * LF after each line.
     *
     * <pre>{@code
     * 10 TH_EXEC "echo shown"
     * 20 TH_EXEC "echo kept", R$: PRINT LEN(R$)
     * --- out
     * shown
     *  6
     * }</pre>
     */
    @Builtin(value = "TH_EXEC", dialects = "tele")
    public static void execute(Context context, String command) {
        Commands.shell(context, command);
        Teletype.of(context).setColumn(0);
    }

    @Support
    public static String capture(Context context, String command) {
        try {
            byte[] output = ChildProcess.outputOf(context, command);
            return TextDecoding.decode(output).replace("\r\n", "\n").replace("\n", "\r\n");
        } catch (IOException e) {
            throw new BasilError("TH_EXEC cannot run " + Values.quote(command) + ": " + FileFaults.reason(e));
        }
    }

    private static String textOf(Path file) {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            return TextDecoding.decode(in.readAllBytes());
        } catch (IOException absent) {
            return "";
        }
    }
}
