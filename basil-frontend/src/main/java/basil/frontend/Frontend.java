package basil.frontend;

import basil.frontend.bind.Dialect;
import basil.frontend.bind.Goal;
import basil.frontend.ir.Program;
import basil.frontend.source.Diagnostics;
import basil.frontend.source.Source;
import basil.frontend.source.SourceReader;
import basil.runtime.catalogue.Catalogue;
import org.jspecify.annotations.Nullable;

/** The way in to the dialects: it chooses one for a source, and has it parse and bind the source. */
public final class Frontend {
    private final Catalogue catalogue;
    private final SourceReader reader;

    public Frontend(Catalogue catalogue, SourceReader reader) {
        this.catalogue = catalogue;
        this.reader = reader;
    }

    /** {@code asked} is the dialect that the user named, if any. */
    public DialectChoice choose(Source source, @Nullable String asked, Diagnostics diagnostics) {
        return DialectChoice.of(source, asked, catalogue, reader, diagnostics);
    }

    public Program bind(Source source, String dialectName, Goal goal, Diagnostics diagnostics) {
        Dialect dialect = Dialects.named(dialectName);
        return dialect.bind(source, goal, dialect.catalogue(catalogue), reader, diagnostics);
    }
}
