package basil.it.harness;

import basil.runtime.catalogue.Catalogue;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A program with what it is given and what it must do. {@code it-tests/README.md} describes the files.
 *
 * @param files every file in the program's folder by name, the program among them
 * @param parts the parts of the {@code .expected} file by heading
 */
public record ProgramCase(String title, String program, Map<String, String> files, Map<String, String> parts) {
    private static final Pattern HEADING =
            Pattern.compile("^--- (err|exit|in|args|env|check|file .+)\n", Pattern.MULTILINE);
    private static final String FILE = "file ";

    /** Every program below a folder. */
    public static List<ProgramCase> allIn(Path folder) {
        return Stream.concat(Checkout.files(folder, ".basil").stream(), Checkout.files(folder, ".bas").stream())
                .map(program -> {
                    String name = program.getFileName().toString();
                    String expected = Checkout.read(program.resolveSibling(expectedFor(name)));
                    return of(
                            folder.relativize(program).toString(),
                            name,
                            Map.of(name, Checkout.read(program)),
                            expected);
                })
                .toList();
    }

    public static String expectedFor(String program) {
        return program.substring(0, program.lastIndexOf('.')) + ".expected";
    }

    /** A program from the manual. Any dialect but Basil is named in a first line. */
    public static ProgramCase snippet(String title, String dialect, String text, String input, String output) {
        return dialect.equals(Catalogue.BASIL)
                ? snippet(title, text, input, output)
                : of(
                        title,
                        "main.bas",
                        Map.of("main.bas", "REM dialect: " + dialect + "\n" + text),
                        output + "--- in\n" + input);
    }

    public static ProgramCase snippet(String title, String text, String input, String output) {
        return of(title, "main.basil", Map.of("main.basil", text), output + "--- in\n" + input);
    }

    public static ProgramCase of(String title, String program, Map<String, String> sources, String expected) {
        Map<String, String> files = new HashMap<>(sources);
        Map<String, String> parts = new HashMap<>();
        Matcher heading = HEADING.matcher(expected);
        String name = "out";
        int start = 0;
        while (heading.find()) {
            parts.put(name, expected.substring(start, heading.start()));
            name = heading.group(1);
            start = heading.end();
        }
        parts.put(name, expected.substring(start));
        parts.forEach((part, text) -> {
            if (part.startsWith(FILE)) {
                files.put(part.substring(FILE.length()), text);
            }
        });
        return new ProgramCase(title, program, files, parts);
    }

    public Outcome expected() {
        return new Outcome(
                part("out"),
                part("err"),
                Integer.parseInt(parts.getOrDefault("exit", "0").strip()));
    }

    public List<String> arguments() {
        return part("args").lines().toList();
    }

    public Workbench setUpIn(Path folder) throws IOException {
        Workbench bench = new Workbench(folder).input(part("in"));
        for (Map.Entry<String, String> file : files.entrySet()) {
            bench.write(file.getKey(), file.getValue());
        }
        part("env").lines().map(line -> line.split("=", 2)).forEach(pair -> bench.set(pair[0], pair[1]));
        return bench;
    }

    private String part(String name) {
        return parts.getOrDefault(name, "");
    }

    @Override
    public String toString() {
        return title;
    }
}
