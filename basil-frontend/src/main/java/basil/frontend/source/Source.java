package basil.frontend.source;

import basil.runtime.host.TextDecoding;
import basil.runtime.host.TextEncoding;
import basil.runtime.lib.text.Editing;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The text of one file, with every line ending turned into a line feed. */
public final class Source {
    private static final int MOST_MEGABYTES = 32;
    private static final int MEGABYTE = 1 << 20;

    private final String name;
    private final String runtimeName;
    private final String text;
    private final int[] lineStarts;

    /** What each line is called, where that is not its position. */
    private final List<Integer> numbers;

    /** {@code name} is the path as the user would write it, or a stand-in such as {@code <stdin>}. */
    public Source(String name, String rawText) {
        this(name, name, rawText, List.of());
    }

    private Source(String name, String runtimeName, String rawText, List<Integer> numbers) {
        this.numbers = numbers;
        this.name = name;
        this.runtimeName = runtimeName;
        this.text = normalize(rawText);
        this.lineStarts = findLineStarts(text);
    }

    /** Reads a stream to its end. Without an encoding, it is detected. */
    public static Source read(String name, InputStream in, @Nullable TextEncoding encoding) throws IOException {
        byte[] bytes = in.readNBytes(MOST_MEGABYTES * MEGABYTE + 1);
        if (bytes.length > MOST_MEGABYTES * MEGABYTE) {
            throw new IOException("it is larger than " + MOST_MEGABYTES + " MB, the limit for a source file");
        }
        return new Source(name, TextDecoding.decode(bytes, encoding));
    }

    public String name() {
        return name;
    }

    /** The name that compiled classes carry and run-time errors show. */
    public String runtimeName() {
        return runtimeName;
    }

    /** The same source, known at run time by its path from {@code folder}, so a jar is the same wherever it is built. */
    public Source relativeTo(String folder) {
        return name.startsWith(folder) ? new Source(name, name.substring(folder.length()), text, numbers) : this;
    }

    /** The same source, whose lines are called by these rising numbers in every message. */
    public Source numbered(List<Integer> lineNumbers) {
        return new Source(name, runtimeName, text, lineNumbers);
    }

    public boolean isRenumbered() {
        return !numbers.isEmpty();
    }

    /** The file's name without its folder and suffix. */
    public String baseName() {
        String file = name.substring(folderOf(name).length());
        return file.lastIndexOf('.') > 0 ? file.substring(0, file.lastIndexOf('.')) : file;
    }

    /** What a line is called. */
    int numberOf(int line) {
        return numbers.isEmpty() ? line : numbers.get(Math.min(line, numbers.size()) - 1);
    }

    /** A name up to and including its last separator; empty if it has none. */
    public static String folderOf(String name) {
        return name.substring(0, Math.max(name.lastIndexOf('/'), name.lastIndexOf(File.separatorChar)) + 1);
    }

    public String text() {
        return text;
    }

    /** Whether most lines that are not blank start with a number and go on with a word. */
    public boolean hasLineNumbers() {
        int balance = 0;
        for (int line = 1; line <= lineCount(); line++) {
            String content = Editing.trim(text.substring(lineStart(line), lineEnd(line)));
            int digits = 0;
            while (digits < content.length() && content.charAt(digits) >= '0' && content.charAt(digits) <= '9') {
                digits++;
            }
            String rest = Editing.trim(content.substring(digits));
            boolean isCode =
                    !rest.isEmpty() && (Character.isLetter(rest.charAt(0)) || "?'&:".indexOf(rest.charAt(0)) >= 0);
            balance += digits > 0 && isCode ? 1 : rest.isEmpty() || rest.charAt(0) == '#' ? 0 : -1;
        }
        return balance > 0;
    }

    /** The line, from 1, that holds an offset. */
    public int lineOf(int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    public Span longestLine() {
        int longest = 1;
        for (int line = 2; line <= lineCount(); line++) {
            longest = lineEnd(line) - lineStart(line) > lineEnd(longest) - lineStart(longest) ? line : longest;
        }
        return new Span(this, lineStart(longest), lineEnd(longest));
    }

    public int lineCount() {
        return lineStarts.length;
    }

    public int lineStart(int line) {
        return lineStarts[line - 1];
    }

    /** The offset of the line feed that ends a line, or the end of the text. */
    public int lineEnd(int line) {
        return line < lineStarts.length ? lineStarts[line] - 1 : text.length();
    }

    private static String normalize(String raw) {
        // Under DOS the mark ends a text, and what follows it is padding.
        int mark = raw.indexOf("\n" + TextDecoding.END_MARK);
        int end = mark < 0 ? raw.length() : mark + 1;
        while (end > 0 && raw.charAt(end - 1) == TextDecoding.END_MARK) {
            end--;
        }
        return TextDecoding.withLineFeeds(raw.substring(0, end));
    }

    private static int[] findLineStarts(String text) {
        int[] starts = new int[16];
        int count = 1;
        for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
            if (count == starts.length) {
                starts = Arrays.copyOf(starts, 2 * count);
            }
            starts[count++] = at + 1;
        }
        return Arrays.copyOf(starts, count);
    }
}
