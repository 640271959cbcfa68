package basil.cli.repl;

import basil.runtime.value.Text;
import basil.runtime.value.Values;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The text of {@code :vars}. */
final class Inventory {
    private static final int LONGEST_VALUE = 60;

    private Inventory() {}

    static String of(Evaluator evaluator) {
        Map<String, @Nullable Object> variables = evaluator.variables();
        int width = variables.keySet().stream().mapToInt(String::length).max().orElse(0);
        StringBuilder text = new StringBuilder();
        variables.forEach((name, value) -> text.append(name)
                .append(" ".repeat(width - name.length()))
                .append(" = ")
                .append(preview(value))
                .append('\n'));
        evaluator
                .session()
                .definitions()
                .values()
                .forEach(heading -> text.append(heading).append('\n'));
        return text.isEmpty() ? "Nothing is defined\n" : text.toString();
    }

    private static String preview(@Nullable Object value) {
        String text = value instanceof String string ? Values.quote(string) : Text.of(value);
        if (text.codePointCount(0, text.length()) > LONGEST_VALUE) {
            text = text.substring(0, text.offsetByCodePoints(0, LONGEST_VALUE)) + "…";
        }
        return text.replaceAll("\\p{Cc}", " ");
    }
}
