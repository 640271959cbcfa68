package basil.cli.command;

import basil.frontend.Dialects;
import basil.frontend.bind.Dialect;
import basil.runtime.catalogue.Catalogue;
import java.util.Iterator;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --dialect}. */
final class DialectOption {
    private @Nullable String name;

    @Option(
            names = "--dialect",
            paramLabel = "NAME",
            completionCandidates = Names.class,
            description = "The language: ${COMPLETION-CANDIDATES}.")
    void set(String wanted) {
        name = wanted.toLowerCase(Locale.ROOT);
    }

    /** Null if the option is absent. */
    @Nullable
    String name() {
        if (name != null && !Dialects.NAMES.contains(name)) {
            throw new CommandFailure(
                    CommandFailure.WRONG_COMMAND_LINE,
                    "there is no dialect " + name + "; the dialects are " + String.join(", ", Dialects.NAMES));
        }
        return name;
    }

    /** Basil if the option is absent. */
    Dialect dialect() {
        return Dialects.named(Objects.requireNonNullElse(name(), Catalogue.BASIL));
    }

    static final class Names implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Dialects.NAMES.iterator();
        }
    }
}
