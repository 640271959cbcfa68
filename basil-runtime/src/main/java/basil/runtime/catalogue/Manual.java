package basil.runtime.catalogue;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The entries for every built-in, statement and keyword. */
public final class Manual {
    /** The class-path resource that holds the entries. */
    public static final String RESOURCE = "basil/runtime/catalogue/manual.txt";

    /**
     * One entry. The example, its input and its output end each of their lines with a line break.
     *
     * @param forms the ways to write it, one for each line
     * @param description Markdown with no more than paragraphs, bullets and code spans
     * @param example a whole program, which runs in an empty folder
     * @param input the example's standard input
     * @param output exactly what the example prints
     */
    public record Entry(
            String name,
            List<String> aliases,
            String topic,
            List<String> forms,
            String description,
            String example,
            String input,
            String output) {

        /** The entry as plain text for a terminal. */
        public String text() {
            return HelpText.of(this);
        }
    }

    private final List<Entry> entries;

    private Manual(List<Entry> entries) {
        this.entries = entries;
    }

    /** Reads the entries that the build wrote. */
    public static Manual load() {
        return new Manual(ManualFormat.parse(Resources.read(RESOURCE)));
    }

    /** All entries, in alphabetical order. */
    public List<Entry> entries() {
        return entries;
    }

    /** The entry with this name or alias, in any letter case. The sigil, awkward in a shell, may be left off. */
    public @Nullable Entry find(String name) {
        for (String sigil : List.of("", "$", "%", "&", "@")) {
            String wanted = name.toUpperCase(Locale.ROOT) + sigil;
            for (Entry entry : entries) {
                if (entry.name().equals(wanted) || entry.aliases().contains(wanted)) {
                    return entry;
                }
            }
        }
        return null;
    }
}
