package basil.cli.repl;

import org.jspecify.annotations.Nullable;

/** Where entries come from. */
interface EntryReader {
    String PROMPT = "> ";
    String CONTINUATION = ". ";

    /** One or more lines that are not unfinished; null at the end of the input. */
    @Nullable
    String read();
}
