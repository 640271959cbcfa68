package basil.cli.repl;

import basil.runtime.value.BasilError;
import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The old-style program: numbered lines, kept in order. */
final class ProgramBuffer {
    private static final int STEP = 10;

    /** A number before anything that could not continue an expression. */
    private static final Pattern NUMBERED = Pattern.compile("(?i)\\s*(\\d{1,9})(?!\\d|e[-+]?\\d|x\\p{XDigit}) ?"
            + "(\\s*(?!(?:MOD|AND|OR)\\b)(?:[\\p{L}_'#?!{}:]|//|(?<=\\s)\\.\\p{L}).*|\\s*)");

    /** In a file, where no line is an expression. */
    private static final Pattern NUMBERED_IN_FILE = Pattern.compile("\\s*(\\d{1,9})(?!\\d) ?(.*)");

    private static final Pattern RANGE = Pattern.compile("(\\d{0,9})\\s*(-?)\\s*(\\d{0,9})");

    private final SortedMap<Integer, String> lines = new TreeMap<>();

    SortedMap<Integer, String> lines() {
        return Collections.unmodifiableSortedMap(lines);
    }

    /** A number alone is an expression, unless there is such a line to delete. */
    boolean isEdit(String line) {
        Matcher numbered = NUMBERED.matcher(line);
        return numbered.matches()
                && (!numbered.group(2).isBlank() || lines.containsKey(Integer.valueOf(numbered.group(1))));
    }

    void edit(String line) {
        Matcher numbered = NUMBERED.matcher(line);
        if (numbered.matches() && numbered.group(2).isBlank()) {
            lines.remove(Integer.valueOf(numbered.group(1)));
        } else {
            lines.put(Integer.valueOf(numbered.group(1)), numbered.group(2).stripTrailing());
        }
    }

    /** A text whose lines all have rising numbers keeps them. Any other is numbered in tens. */
    void replaceBy(String text) {
        lines.clear();
        for (String line : text.lines().filter(each -> !each.isBlank()).toList()) {
            Matcher numbered = NUMBERED_IN_FILE.matcher(line);
            if (!numbered.matches() || (!lines.isEmpty() && Integer.parseInt(numbered.group(1)) <= lines.lastKey())) {
                lines.clear();
                text.lines().forEach(each -> lines.put(STEP * (lines.size() + 1), each));
                return;
            }
            lines.put(Integer.valueOf(numbered.group(1)), numbered.group(2));
        }
    }

    /** {@code range} is empty, {@code 20}, {@code 20-}, {@code -50} or {@code 20-50}. */
    String listing(String range) {
        Matcher bounds = RANGE.matcher(range);
        if (!bounds.matches()) {
            throw new BasilError("LIST takes a line number, or a range such as 20-50");
        }
        String last = bounds.group(2).isEmpty() ? bounds.group(1) : bounds.group(3);
        int from = bounds.group(1).isEmpty() ? 0 : Integer.parseInt(bounds.group(1));
        int to = last.isEmpty() ? Integer.MAX_VALUE : Integer.parseInt(last);
        return lines.entrySet().stream()
                .filter(line -> line.getKey() >= from && line.getKey() <= to)
                .map(line -> (line.getKey() + " " + line.getValue()).stripTrailing() + "\n")
                .collect(Collectors.joining());
    }
}
