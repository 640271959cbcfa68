package basil.cli.command;

import basil.cli.repl.ManualSearch;
import basil.frontend.bind.Dialect;
import basil.runtime.catalogue.Catalogue;
import basil.runtime.catalogue.Manual;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code basil doc}. */
@Command(name = "doc", description = "Show the manual's entry for a built-in or keyword, or list them all.")
final class DocCommand implements Subcommand {
    private static final int WIDTH = 80;

    @Mixin
    private DialectOption dialect = new DialectOption();

    @Parameters(paramLabel = "NAME", arity = "0..1", description = "The name; its sigil may be left off.")
    private @Nullable String name;

    @Override
    public int execute(Workspace workspace) {
        Dialect chosen = dialect.dialect();
        Manual manual = Manual.load().of(chosen.name(), chosen.catalogue(Catalogue.load()));
        if (name == null) {
            manual.entries().stream()
                    .collect(Collectors.groupingBy(Manual.Entry::topic, TreeMap::new, Collectors.toList()))
                    .forEach((topic, entries) -> workspace.print(topic + "\n" + wrapped(entries)));
            return 0;
        }
        Manual.Entry entry = manual.find(name);
        if (entry == null) {
            throw new CommandFailure(CommandFailure.FAILED, ManualSearch.complaintAbout(name, manual));
        }
        workspace.print(entry.text());
        return 0;
    }

    private static String wrapped(List<Manual.Entry> entries) {
        StringBuilder text = new StringBuilder(" ");
        for (Manual.Entry entry : entries) {
            boolean fits = text.length() - text.lastIndexOf("\n") + entry.name().length() < WIDTH;
            text.append(fits ? " " : "\n  ").append(entry.name());
        }
        return text.append('\n').toString();
    }
}
