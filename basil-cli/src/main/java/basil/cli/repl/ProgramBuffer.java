package basil.cli.repl;

import basil.frontend.bind.Session;
import basil.runtime.value.BasilError;
import java.util.Collections;
import java.util.List;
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
            + "(\\s*(?!(?:MOD|AND|OR)\\b)(?:[\\p{L}_'#?&!{}:]|//|(?<=\\s)\\.\\p{L}).*|\\s*)");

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

    void clear() {
        lines.clear();
    }

    /** A text whose lines all have numbers keeps them. Any other is numbered in tens. After a refusal nothing has changed. */
    void replaceBy(String text, Session session) {
        SortedMap<Integer, String> read = new TreeMap<>();
        List<String> filled = text.lines().filter(each -> !each.isBlank()).toList();
        for (String line : filled) {
            Matcher numbered = Renumbering.NUMBERED.matcher(line);
            if (numbered.matches()) {
                read.put(Integer.valueOf(numbered.group(1)), numbered.group(2));
            }
        }
        SortedMap<Integer, String> result = read;
        if (read.size() < filled.size() && !read.isEmpty() && session.hasLineNumbers()) {
            result = Renumbering.of(text, STEP, STEP, session);
        } else if (read.size() < filled.size()) {
            read.clear();
            text.lines().forEach(each -> read.put(STEP * (read.size() + 1), each));
        }
        lines.clear();
        lines.putAll(result);
    }

    /** {@code arguments} is empty, the first number, or that and the step after a comma. */
    void renumber(String arguments, Session session) {
        Matcher numbers = Pattern.compile("(\\d{0,9})\\s*(?:,\\s*(\\d{1,9}))?").matcher(arguments);
        if (!numbers.matches()) {
            throw new BasilError("RENUMBER takes the first number and the step, as in RENUMBER 100, 5");
        }
        long first = numbers.group(1).isEmpty() ? STEP : Long.parseLong(numbers.group(1));
        long step = numbers.group(2) == null ? STEP : Long.parseLong(numbers.group(2));
        SortedMap<Integer, String> result = Renumbering.of(textOf(lines), first, step, session);
        lines.clear();
        lines.putAll(result);
    }

    /** {@code range} is empty, {@code 20}, {@code 20-}, {@code -50} or {@code 20-50}. */
    String listing(String range, Session session) {
        Matcher bounds = RANGE.matcher(range);
        if (!bounds.matches()) {
            throw new BasilError("LIST takes a line number, or a range such as 20-50");
        }
        String last = bounds.group(2).isEmpty() ? bounds.group(1) : bounds.group(3);
        int from = bounds.group(1).isEmpty() ? 0 : Integer.parseInt(bounds.group(1));
        int to = last.isEmpty() ? Integer.MAX_VALUE : Integer.parseInt(last);
        SortedMap<Integer, String> shown = new TreeMap<>(lines);
        shown.keySet().removeIf(number -> number < from || number > to);
        return session.hasLineNumbers() ? session.programText(shown) : textOf(shown);
    }

    private static String textOf(SortedMap<Integer, String> some) {
        return some.entrySet().stream()
                .map(line -> (line.getKey() + " " + line.getValue()).stripTrailing() + "\n")
                .collect(Collectors.joining());
    }
}
