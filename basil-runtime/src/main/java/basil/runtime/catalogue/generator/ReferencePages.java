package basil.runtime.catalogue.generator;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import basil.runtime.catalogue.Catalogue;
import basil.runtime.catalogue.Manual;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** Renders the manual as Markdown: an index, and a page for each topic. */
public final class ReferencePages {
    static final String COMMAND = "mvn -q -pl basil-runtime process-classes exec:java@reference";

    private static final String NOTICE = "<!-- Generated from basil-runtime's sources by: " + COMMAND + " -->\n\n";

    private static final String INTRODUCTION = """
            # Reference

            Every keyword and built-in, with an example and its output. `basil doc NAME` prints the same entries.

            - In a form, a parameter that ends in `$` is a String and one that ends in `%` is an Int. A number becomes
              its text for the one and is truncated for the other. `->` gives the type of the result.
            - Any built-in can be a statement, with or without parentheses.
            - Names ignore letter case.

            | Topic | Entries |
            | --- | --- |
            """;

    private static final String OTHER_DIALECTS = """

            ## Other dialects

            `basil doc --dialect NAME` also lists the built-ins that [a dialect](../dialects.md) shares with Basil.

            | Topic | Entries |
            | --- | --- |
            """;

    private ReferencePages() {}

    /** Takes the folder whose pages are to be replaced. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Path.of(arguments[0]);
        Map<String, String> pages = render(Manual.load());
        for (Path old : TextFiles.under(folder, ".md")) {
            if (!pages.containsKey(old.getFileName().toString())) {
                Files.delete(old);
            }
        }
        for (Map.Entry<String, String> page : pages.entrySet()) {
            TextFiles.update(folder.resolve(page.getKey()), page.getValue());
        }
    }

    /** Each page's text by its file name. */
    static Map<String, String> render(Manual manual) {
        Map<String, String> pages = new TreeMap<>();
        StringBuilder index = new StringBuilder(NOTICE + INTRODUCTION);
        StringBuilder otherDialects = new StringBuilder();
        Map<String, List<Manual.Entry>> topics =
                manual.entries().stream().collect(groupingBy(Manual.Entry::topic, TreeMap::new, toList()));
        topics.forEach((topic, entries) -> {
            String file = topic.toLowerCase(Locale.ROOT).replace(' ', '-') + ".md";
            String links = entries.stream().map(entry -> links(entry, file)).collect(joining(" "));
            (isBasil(entries.get(0)) ? index : otherDialects)
                    .append("| [" + topic + "](" + file + ") | " + links + " |\n");
            String sections = entries.stream().map(ReferencePages::section).collect(joining());
            pages.put(file, NOTICE + "# " + topic + "\n\n[All topics](README.md)\n" + sections);
        });
        pages.put("README.md", index + (otherDialects.isEmpty() ? "" : OTHER_DIALECTS + otherDialects));
        return pages;
    }

    private static String links(Manual.Entry entry, String file) {
        String target = "`](" + file + "#" + anchor(entry) + ")";
        return "[`" + entry.name() + target
                + entry.aliases().stream().map(alias -> " [`" + alias + target).collect(joining());
    }

    /** Headings such as ASC and ASC% would get the same anchor from a renderer, so each has its own. */
    private static String anchor(Manual.Entry entry) {
        return (isBasil(entry) ? "ref-" : entry.dialects().get(0) + "-")
                + entry.name()
                        .toLowerCase(Locale.ROOT)
                        .replace("$", "-s")
                        .replace("%", "-i")
                        .replaceAll("[^a-z0-9_-]", "");
    }

    private static String section(Manual.Entry entry) {
        String aliases = entry.aliases().isEmpty()
                ? ""
                : entry.aliases().stream().collect(joining("`, `", "\nAlso found under `", "`.\n"));
        return "\n<a id=\"" + anchor(entry) + "\"></a>\n\n## `" + entry.name() + "`\n"
                + fenced("text", String.join("\n", entry.forms()) + "\n")
                + "\n" + entry.description() + "\n"
                + aliases
                + (isBasil(entry) ? "" : "\nDialects: " + String.join(", ", entry.dialects()) + ".\n")
                + fenced(isBasil(entry) ? "basil" : "basic", entry.example())
                + (entry.input().isEmpty() ? "" : "\nInput:\n" + fenced("text", entry.input()))
                + "\nOutput:\n" + fenced("text", entry.output());
    }

    private static boolean isBasil(Manual.Entry entry) {
        return entry.dialects().contains(Catalogue.BASIL);
    }

    private static String fenced(String language, String body) {
        return "\n```" + language + "\n" + body + "```\n";
    }
}
