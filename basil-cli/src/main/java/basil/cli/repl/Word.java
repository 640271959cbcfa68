package basil.cli.repl;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jline.reader.CompletingParsedLine;

/** What is being typed at the cursor, from {@code start} on: a name with its dots, a command, or a file's name. */
record Word(String line, int start, int cursor, boolean isFile) implements CompletingParsedLine {
    private static final Pattern BEFORE_FILE = Pattern.compile("(?i)\\s*:?(load|save|run)\\s+(?![\\s=(\\[])\"?");

    static Word before(String line, int cursor) {
        int end = Math.min(cursor, line.length());
        Matcher command = BEFORE_FILE.matcher(line).region(0, end);
        if (command.lookingAt()) {
            return new Word(line, command.end(), end, true);
        }
        int start = end;
        while (start > 0 && isNamePart(line.charAt(start - 1))) {
            start--;
        }
        return new Word(
                line,
                line.substring(0, start).strip().equals(":") && line.charAt(start - 1) == ':' ? start - 1 : start,
                end,
                false);
    }

    private static boolean isNamePart(char c) {
        return Character.isLetterOrDigit(c) || "_$%&@.".indexOf(c) >= 0;
    }

    @Override
    public String word() {
        return line.substring(start, cursor);
    }

    @Override
    public int wordCursor() {
        return cursor - start;
    }

    @Override
    public int wordIndex() {
        return 0;
    }

    @Override
    public List<String> words() {
        return List.of(word());
    }

    @Override
    public CharSequence escape(CharSequence candidate, boolean complete) {
        return candidate;
    }

    @Override
    public int rawWordCursor() {
        return wordCursor();
    }

    @Override
    public int rawWordLength() {
        return wordCursor();
    }
}
