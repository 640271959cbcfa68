package basil.cli.repl;

import basil.runtime.host.Context;
import basil.runtime.host.StandardInput;
import java.util.StringJoiner;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads entries line by line from the input that programs read too: a pipe, or a terminal without editing. */
final class PlainReader implements EntryReader {
    private final Context context;
    private final Predicate<String> isUnfinished;
    private final boolean prompts;

    PlainReader(Context context, Predicate<String> isUnfinished, boolean prompts) {
        this.context = context;
        this.isUnfinished = isUnfinished;
        this.prompts = prompts;
    }

    @Override
    public @Nullable String read() {
        StandardInput input = StandardInput.of(context);
        StringJoiner entry = new StringJoiner("\n");
        for (String prompt = PROMPT; ; prompt = CONTINUATION) {
            if (prompts) {
                context.console().printControl(prompt);
            }
            if (input.atEnd()) {
                return entry.length() == 0 ? null : entry.toString();
            } else if (!isUnfinished.test(entry.add(input.readLine()).toString())) {
                return entry.toString();
            }
        }
    }
}
