package basil.cli.repl;

import basil.frontend.bind.Dialect;
import basil.frontend.source.Source;
import basil.runtime.host.Context;
import basil.runtime.host.Environment;
import basil.runtime.host.ExitSignal;
import basil.runtime.host.StandardInput;
import basil.runtime.lib.terminal.Device;
import org.jline.terminal.Terminal;
import org.jspecify.annotations.Nullable;

/** Reads entries and carries them out until the input ends. */
public final class Prompt {
    private static final String END_MARK = ";;";

    private final Context context;
    private final Interrupts interrupts;
    private final Evaluator evaluator;
    private final Commands commands;

    /** If {@code ownsProcess}, Ctrl-C stops the entry that is running instead of the process. */
    public Prompt(Context context, Dialect dialect, boolean ownsProcess) {
        this.context = context;
        this.interrupts = new Interrupts(context, ownsProcess);
        this.evaluator = new Evaluator(context, dialect, interrupts);
        this.commands = new Commands(context, evaluator);
    }

    /** Runs {@code file} first, if there is one. Gives the exit status. */
    public int run(@Nullable Source file, String version) {
        try (interrupts) {
            EntryReader reader = openReader(version);
            if (file != null) {
                evaluator.runProgram(file);
            }
            for (String entry = reader.read(); entry != null; entry = reader.read()) {
                carryOut(entry);
            }
            return 0;
        } catch (ExitSignal exit) {
            return exit.status();
        }
    }

    private EntryReader openReader(String version) {
        boolean isInteractive =
                StandardInput.isTerminal(context) && context.console().isTerminal();
        if (!isInteractive) {
            return new PlainReader(context, this::isUnfinished, false);
        }
        context.console().print("Basil " + version + ". Type :help for help, or :quit to leave.\n");
        Terminal terminal = Device.of(context).terminal();
        KeyboardStream.install(context);
        if (terminal == null
                || Environment.of(context).get("TERM").startsWith(Terminal.TYPE_DUMB)
                || !LineEditor.fits(terminal)) {
            return new PlainReader(context, this::isUnfinished, true);
        }
        interrupts.attach(terminal);
        return new LineEditor(context, terminal, evaluator, this::isUnfinished);
    }

    private boolean isUnfinished(String text) {
        return !text.stripTrailing().endsWith(END_MARK)
                && text.lines().anyMatch(line -> !line.isBlank() && !commands.isCommand(line))
                && evaluator.session().isUnfinished(text + "\n");
    }

    /** A paste arrives as one text. Its commands and numbered lines are taken one by one, and the code between whole. */
    private void carryOut(String text) {
        StringBuilder code = new StringBuilder();
        for (String line : text.lines().toList()) {
            boolean isMarked = line.stripTrailing().endsWith(END_MARK);
            String unmarked = isMarked ? line.substring(0, line.lastIndexOf(END_MARK)) : line;
            if (commands.isCommand(unmarked) && (code.isEmpty() || !isUnfinished(code.toString()))) {
                runCode(code);
                commands.carryOut(unmarked);
            } else {
                code.append(line).append('\n');
            }
        }
        runCode(code);
    }

    private void runCode(StringBuilder code) {
        String text = code.toString().stripTrailing();
        code.setLength(0);
        if (!text.isEmpty()) {
            evaluator.runTyped(text.endsWith(END_MARK) ? text.substring(0, text.length() - END_MARK.length()) : text);
        }
    }
}
