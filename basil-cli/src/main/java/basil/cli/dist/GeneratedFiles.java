package basil.cli.dist;

import basil.cli.command.ShellCompletion;
import basil.frontend.syntax.basil.Lexemes;
import basil.runtime.catalogue.Catalogue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** Writes the completion script, and the TextMate grammar with its lists of words filled in. */
public final class GeneratedFiles {
    private GeneratedFiles() {}

    /** Takes the grammar's template and the folder to write to. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Path.of(arguments[1]);
        String grammar = Files.readString(Path.of(arguments[0]))
                .replace("@KEYWORDS@", alternatives(Lexemes.keywords()))
                .replace("@BUILTINS@", alternatives(Catalogue.load().builtinNames()));
        write(folder.resolve("editors/vscode"), "basil.tmLanguage.json", grammar);
        write(folder.resolve("completion"), "basil.bash", ShellCompletion.script());
    }

    /** Brackets quote without a backslash, which JSON would need doubled. A longer word goes before its prefix. */
    private static String alternatives(List<String> words) {
        return words.stream()
                .distinct()
                .sorted(Comparator.reverseOrder())
                .map(word -> word.replaceAll("[$.]", "[$0]"))
                .collect(Collectors.joining("|"));
    }

    private static void write(Path folder, String name, String text) throws IOException {
        Files.writeString(Files.createDirectories(folder).resolve(name), text);
    }
}
