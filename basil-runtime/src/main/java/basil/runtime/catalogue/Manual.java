package basil.runtime.catalogue;

import java.util.ArrayList;
import java.util.Comparator;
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
     * @param dialects those that have it; the example is written in the first
     * @param forms the ways to write it, one for each line
     * @param description Markdown with no more than paragraphs, bullets and code spans
     * @param example a whole program, which runs in an empty folder
     * @param input the example's standard input
     * @param output exactly what the example prints
     */
    public record Entry(
            String name,
            List<String> aliases,
            List<String> dialects,
            String topic,
            List<String> forms,
            String description,
            String example,
            String input,
            String output) {

        boolean isCalled(String wanted) {
            return name.equals(wanted) || aliases.contains(wanted);
        }

        private Entry borrowedAs(String otherName) {
            String about = description + "\n\nThis is Basil's `" + name + "`, and the example is in Basil.";
            List<String> renamed = forms.stream()
                    .map(form -> otherName + form.substring(name.length()))
                    .toList();
            return new Entry(otherName, List.of(), dialects, topic, renamed, about, example, input, output);
        }

        /** The entry as plain text for a terminal. */
        public String text() {
            return HelpText.of(this);
        }
    }

    private final List<Entry> entries;

    private Manual(List<Entry> entries) {
        this.entries = entries;
    }

    /** Reads the entries of all dialects that the build wrote. */
    public static Manual load() {
        return new Manual(ManualFormat.parse(Resources.read(RESOURCE)));
    }

    /** The entries of one dialect, with Basil's for the built-ins that its catalogue borrows. */
    public Manual of(String dialect, Catalogue catalogue) {
        List<Entry> own = new ArrayList<>();
        for (Entry entry : entries) {
            if (entry.dialects().contains(dialect)) {
                own.add(entry);
            }
        }
        for (String name : catalogue.builtinNames()) {
            String basilName = catalogue.basilNameOf(name);
            for (Entry entry : entries) {
                if (basilName != null && entry.dialects().contains(Catalogue.BASIL) && entry.isCalled(basilName)) {
                    own.add(entry.borrowedAs(name));
                }
            }
        }
        own.sort(Comparator.comparing(Entry::name));
        return new Manual(own);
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
                if (entry.isCalled(wanted)) {
                    return entry;
                }
            }
        }
        return null;
    }
}
