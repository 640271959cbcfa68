package basil.cli.repl;

import basil.frontend.bind.Session;
import basil.frontend.source.Source;
import basil.frontend.source.Span;
import basil.runtime.value.BasilError;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gives every line of a program a new number, and makes its jumps follow. */
final class Renumbering {
    /** In a program, where no line is an expression. */
    static final Pattern NUMBERED = Pattern.compile("\\s*(\\d{1,9})(?!\\d) ?(.*)");

    private static final long LAST_NUMBER = 999_999_999;

    private Renumbering() {}

    /** Some of the text's lines may have no number. A refusal is a {@link BasilError}. */
    static SortedMap<Integer, String> of(String text, long first, long step, Session session) {
        Source source = new Source("", text);
        List<String> old = source.text().lines().toList();
        List<Span> references = session.lineReferences(source);
        if (references == null) {
            throw new BasilError("the lines cannot be numbered anew while the program has errors");
        } else if (step < 1 || first + step * (old.size() - 1) > LAST_NUMBER) {
            throw new BasilError("the step must be 1 or more, and the last number at most " + LAST_NUMBER);
        }
        Map<Integer, Long> numbers = new HashMap<>();
        for (int i = 0; i < old.size(); i++) {
            Matcher line = NUMBERED.matcher(old.get(i));
            if (line.matches()) {
                numbers.put(Integer.valueOf(line.group(1)), first + step * i);
            }
        }
        StringBuilder changed = new StringBuilder(source.text());
        for (Span reference : references.stream()
                .sorted(Comparator.comparing(Span::start).reversed())
                .toList()) {
            Long number = numbers.get(Integer.valueOf(reference.text()));
            if (number == null) {
                throw new BasilError(
                        "the lines cannot be numbered anew, because one jumps to the missing line " + reference.text());
            }
            changed.replace(reference.start(), reference.end(), number.toString());
        }
        SortedMap<Integer, String> lines = new TreeMap<>();
        changed.toString().lines().forEach(each -> {
            Matcher line = NUMBERED.matcher(each);
            lines.put((int) (first + step * lines.size()), line.matches() ? line.group(2) : each);
        });
        return lines;
    }
}
