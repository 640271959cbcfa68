package basil.it.random;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The rules in the {@code .grammar} resources.
 *
 * <pre>
 * === name name -> simplest
 * weight tag tag | a template
 *                | and its next line
 * </pre>
 *
 * A section adds its productions to each rule that it names, with {@code ~} standing for what follows the name's last
 * dot. The shrinker may put the simplest text in place of any use of the rule. {@link Expander} explains the holes in a
 * template, and {@link Temperament} and {@link Setting} the tags.
 */
final class Grammar {
    final Language language;

    private final Map<String, List<Production>> productions = new HashMap<>();
    private final Map<String, String> simplest = new HashMap<>();

    Grammar(Language language, List<String> files) {
        this.language = language;
        for (String file : files) {
            String[] sections = read(file).replaceAll("(?m)^(#.*)?\n", "").split("(?m)^=== ", -1);
            List.of(sections).subList(1, sections.length).forEach(this::addSection);
        }
    }

    List<Production> productions(String rule) {
        return Objects.requireNonNull(productions.get(rule), rule);
    }

    /** Null if the rule has none. */
    String simplest(String rule) {
        return simplest.get(rule);
    }

    private void addSection(String section) {
        String[] headingAndBody = section.split("\n", 2);
        String[] namesAndSimplest = headingAndBody[0].split(" ->", 2);
        for (String rule : namesAndSimplest[0].split(" ", -1)) {
            if (namesAndSimplest.length > 1) {
                simplest.put(rule, namesAndSimplest[1].strip());
            }
            String body = headingAndBody[1].replace("~", rule.substring(rule.lastIndexOf('.') + 1));
            for (String entry : body.strip().split("\n(?! )", -1)) {
                productions.computeIfAbsent(rule, unused -> new ArrayList<>()).add(production(entry));
            }
        }
    }

    private static Production production(String entry) {
        String[] headAndTemplate = entry.split(" \\| ", 2);
        List<String> head = List.of(headAndTemplate[0].split(" ", -1));
        return new Production(
                Integer.parseInt(head.get(0)),
                head.subList(1, head.size()),
                headAndTemplate[1].replaceAll("\n +\\| ", "\n"));
    }

    private static String read(String file) {
        try (InputStream in = Grammar.class.getResourceAsStream(file + ".grammar")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
