package basil.cli.repl;

import basil.runtime.catalogue.Manual;
import basil.runtime.value.Spelling;
import java.util.List;
import java.util.stream.Stream;

/** What {@code :help} and {@code basil doc} say of a name that has no entry. */
public final class ManualSearch {
    private ManualSearch() {}

    public static String complaintAbout(String name, Manual manual) {
        List<String> known = manual.entries().stream()
                .flatMap(each -> Stream.concat(Stream.of(each.name()), each.aliases().stream()))
                .toList();
        String near = Spelling.nearest(name, known);
        return "the manual has no entry " + name + "; "
                + (near == null ? "basil doc lists them all" : "did you mean " + near + "?");
    }
}
