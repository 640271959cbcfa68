package basil.runtime.dialect.classic;

import basil.runtime.dialect.numbered.Faults;
import basil.runtime.dialect.numbered.OpenFiles;
import basil.runtime.host.Context;
import basil.runtime.lib.files.Handles;
import basil.runtime.lib.files.Transfers;
import basil.runtime.value.BasilError;
import basil.runtime.value.Values;
import java.nio.file.Files;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A text file that is either read or written, from its start to its end. Basil's handles do the work. */
final class SequentialFile extends OpenFiles.Opened {
    private final Context context;
    private final String name;
    private final long handle;
    private final boolean reads;

    /** What is left of the line being read; null between lines. */
    private @Nullable String rest;

    SequentialFile(Context context, String name, String mode) {
        this.context = context;
        this.name = name;
        this.reads = mode.equals("r");
        try {
            this.handle = Handles.open(context, name, mode);
        } catch (BasilError refusal) {
            boolean isMissing = reads && !Files.exists(context.resolve(name));
            throw Faults.of(
                    isMissing ? Faults.FILE_NOT_FOUND : Faults.FILE_ACCESS,
                    isMissing ? Values.quote(name) : refusal.getMessage().replaceFirst("^FOPEN ", ""));
        }
    }

    boolean atEnd() {
        if (!reads) {
            throw Faults.of(Faults.BAD_FILE_MODE, Values.quote(name) + " is not open for INPUT");
        } else if (rest == null && !Transfers.atEnd(context, handle)) {
            rest = Transfers.readLine(context, handle);
        }
        return rest == null;
    }

    String line() {
        return take(unread().length(), 0);
    }

    /** A number ends at a blank too. Blank lines before a value are skipped. */
    String field(boolean isNumber) {
        while (unread().isBlank()) {
            rest = null;
        }
        String line = unread().stripLeading();
        boolean isQuoted = !isNumber && line.startsWith("\"");
        rest = isQuoted ? line.substring(1) : line;
        String text = unread();
        int end = 0;
        while (end < text.length() && (isQuoted ? "\"" : isNumber ? ", " : ",").indexOf(text.charAt(end)) < 0) {
            end++;
        }
        int next = isQuoted ? Math.min(end + 1, text.length()) : end;
        while (text.startsWith(" ", next)) {
            next++;
        }
        String value = take(end, next - end + (text.startsWith(",", next) ? 1 : 0));
        return isQuoted ? value : value.stripTrailing();
    }

    /** A line break counts as one character. */
    String characters(long count) {
        StringBuilder text = new StringBuilder();
        while (text.length() < count) {
            String line = unread();
            int wanted = (int) Math.min(line.length(), count - text.length());
            text.append(line, 0, wanted);
            rest = text.length() < count ? null : line.substring(wanted);
            text.append(rest == null ? "\n" : "");
        }
        return text.toString();
    }

    long length() {
        context.flush();
        return context.resolve(name).toFile().length();
    }

    private String unread() {
        if (atEnd()) {
            throw Faults.of(Faults.INPUT_PAST_END, "nothing is left in " + Values.quote(name));
        }
        return Objects.requireNonNull(rest);
    }

    private String take(int length, int skipped) {
        String line = unread();
        rest = length + skipped >= line.length() ? null : line.substring(length + skipped);
        return line.substring(0, length);
    }

    @Override
    protected void write(String text) {
        if (reads) {
            throw Faults.of(Faults.BAD_FILE_MODE, Values.quote(name) + " is open for INPUT");
        }
        Transfers.write(context, handle, text);
    }

    /** The table of handles flushes its own, also at shutdown. */
    @Override
    public void flush() {}

    @Override
    public void onShutdown() {}

    @Override
    public void close() {
        Handles.close(context, handle);
    }
}
