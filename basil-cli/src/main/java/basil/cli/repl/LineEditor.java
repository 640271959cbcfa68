package basil.cli.repl;

import basil.runtime.host.Context;
import basil.runtime.host.Environment;
import basil.runtime.host.StandardInput;
import java.io.IOError;
import java.util.Objects;
import java.util.function.Predicate;
import org.jline.keymap.KeyMap;
import org.jline.reader.EOFError;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser;
import org.jline.reader.Reference;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jspecify.annotations.Nullable;

/** Reads entries on a terminal, with editing, history, highlighting and completion. */
final class LineEditor implements EntryReader {
    private final Context context;
    private final LineReader reader;

    LineEditor(Context context, Terminal terminal, Evaluator evaluator, Predicate<String> isUnfinished) {
        this.context = context;
        LineReaderBuilder builder = LineReaderBuilder.builder()
                .appName("basil")
                .terminal(terminal)
                .parser((text, cursor, purpose) -> parse(text, cursor, purpose, isUnfinished))
                .completer(new Completion(context, evaluator))
                .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                .option(LineReader.Option.CASE_INSENSITIVE, true)
                .option(LineReader.Option.INSERT_TAB, true)
                .option(LineReader.Option.HISTORY_IGNORE_SPACE, false)
                .option(LineReader.Option.HISTORY_REDUCE_BLANKS, false)
                .variable(LineReader.SECONDARY_PROMPT_PATTERN, CONTINUATION)
                .variable(LineReader.BLINK_MATCHING_PAREN, 0)
                .variable(LineReader.ERRORS, 0)
                .variable(LineReader.HISTORY_FILE, HistoryFile.prepare(context));
        if (Environment.of(context).get("NO_COLOR").isEmpty()) {
            builder.highlighter(new Highlighting(evaluator));
        }
        reader = builder.build();
        // These keys start an editor from a part of JLine that is not packed, and would print a stack trace.
        Objects.requireNonNull(reader.getKeyMaps().get(LineReader.EMACS))
                .bind(new Reference(LineReader.BEEP), KeyMap.translate("^X^E"));
    }

    /** A serial line, and some containers, report no size. JLine then shows dots in place of what is typed. */
    static boolean fits(Terminal terminal) {
        try {
            Size size = terminal.getSize();
            return size.getColumns() > 0 && size.getRows() > 0;
        } catch (IOError unknown) {
            return false;
        }
    }

    @Override
    public @Nullable String read() {
        // Keys that a program has fetched and not used were meant for it.
        StandardInput.of(context).discard(false);
        context.flush();
        try {
            return reader.readLine(PROMPT);
        } catch (UserInterruptException abandoned) {
            return "";
        } catch (EndOfFileException | IOError ended) {
            return null;
        }
    }

    private static ParsedLine parse(
            String text, int cursor, Parser.ParseContext purpose, Predicate<String> isUnfinished) {
        if (purpose == Parser.ParseContext.ACCEPT_LINE && isUnfinished.test(text)) {
            throw new EOFError(-1, -1, "unfinished");
        }
        return Word.before(text, cursor);
    }
}
