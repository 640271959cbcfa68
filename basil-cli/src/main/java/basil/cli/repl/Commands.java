package basil.cli.repl;

import basil.runtime.catalogue.Manual;
import basil.runtime.host.Context;
import basil.runtime.host.ExitSignal;
import basil.runtime.program.Style;
import basil.runtime.value.BasilError;
import basil.runtime.value.Spelling;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The lines that are the prompt's own business rather than code. */
final class Commands {
    static final List<String> NAMES =
            List.of(":help", ":vars", ":load", ":reset", ":quit", ":list", ":run", ":new", ":save", ":renumber");

    private static final Pattern COLON_COMMAND = Pattern.compile("\\s*(:\\p{L}+)\\s*(.*?)\\s*");

    /** The old words, where what follows could not continue a statement. */
    private static final Pattern OLD_COMMAND =
            Pattern.compile("(?i)\\s*(LIST(?=\\s*\\d*\\s*-?\\s*\\d*\\s*$)|REN(?:UM|UMBER)?(?=[\\s\\d,]*$)"
                    + "|(?:NEW|QUIT|SYSTEM)(?=\\s*$)"
                    + "|(?:RUN|LOAD|SAVE)(?=\\s*$|\\s*\"|\\s+[\\p{L}\\d_./~]))\\s*(.*?)\\s*");

    private static final String HELP = """
            Type a statement to run it, or an expression to see its value. An open block goes on
            in the next line; ;; ends it regardless. Tab completes, and Ctrl-C stops a program.

              :help NAME    the manual's entry for a keyword or built-in
              :vars         the variables, functions and types
              :load FILE    run a file, and keep its variables, functions and types
              :reset        forget them all, and close open files
              :quit         leave, as does Ctrl-D

            A line that starts with a number goes into the program, and the number alone deletes it.

              LIST [A-B]    show the program
              RUN [FILE]    run it
              NEW           empty it
              LOAD FILE     read it from a file
              SAVE [FILE]   write it to a file
              RENUMBER      number it in tens; RENUMBER 100, 5 gives the start and the step
            """;

    private final Context context;
    private final Evaluator evaluator;
    private final ProgramBuffer buffer = new ProgramBuffer();
    private final BufferCommands old;

    Commands(Context context, Evaluator evaluator) {
        this.context = context;
        this.evaluator = evaluator;
        this.old = new BufferCommands(context, evaluator, buffer);
    }

    boolean isCommand(String line) {
        return buffer.isEdit(line) || match(line) != null;
    }

    /** {@code :quit} throws {@link ExitSignal}. */
    void carryOut(String line) {
        try {
            Matcher command = match(line);
            if (command == null) {
                buffer.edit(line);
            } else {
                carryOut(command.group(1).toLowerCase(Locale.ROOT), command.group(2));
            }
        } catch (BasilError refusal) {
            context.console()
                    .printError(Style.of(context.colorErrors()).error("error:") + " " + refusal.getMessage() + "\n");
        }
    }

    /** A variable or function that is spelt exactly like an old word wins over it. */
    private @Nullable Matcher match(String line) {
        Matcher colon = COLON_COMMAND.matcher(line);
        Matcher word = OLD_COMMAND.matcher(line);
        if (colon.matches()) {
            return colon;
        }
        return word.matches()
                        && !evaluator.variables().containsKey(word.group(1))
                        && !evaluator.session().definitions().containsKey(word.group(1))
                ? word
                : null;
    }

    private void carryOut(String name, String argument) {
        switch (name) {
            case ":help" -> context.console().print(argument.isEmpty() ? HELP : entryFor(argument));
            case ":vars" -> context.console().print(Inventory.of(evaluator));
            case ":load" -> evaluator.runProgram(old.read(argument));
            case ":reset" -> evaluator.reset();
            case ":quit", ":exit", ":q", "quit", "system" -> throw new ExitSignal(0);
            case ":list", "list" -> context.console().print(buffer.listing(argument, evaluator.session()));
            case ":run", "run" -> old.run(argument);
            case ":new", "new" -> old.clear();
            case ":renumber", "renumber", "renum", "ren" -> buffer.renumber(argument, evaluator.session());
            case "load" -> old.load(argument);
            case ":save", "save" -> old.save(argument);
            default -> {
                String near = Spelling.nearest(name, NAMES);
                throw new BasilError("there is no command " + name + "; "
                        + (near == null ? "see :help" : "did you mean " + near + "?"));
            }
        }
    }

    private String entryFor(String name) {
        for (Map.Entry<String, String> own : evaluator.session().definitions().entrySet()) {
            if (own.getKey().equalsIgnoreCase(name)) {
                return own.getValue() + "\n";
            }
        }
        Manual manual = evaluator.manual();
        Manual.Entry entry = manual.find(name);
        if (entry != null) {
            return entry.text();
        } else if (NAMES.contains(":" + name.toLowerCase(Locale.ROOT).replace(":", ""))) {
            return HELP;
        }
        throw new BasilError(ManualSearch.complaintAbout(name, manual));
    }
}
