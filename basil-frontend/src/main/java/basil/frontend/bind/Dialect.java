package basil.frontend.bind;

import basil.frontend.ir.Program;
import basil.frontend.source.Diagnostics;
import basil.frontend.source.Source;
import basil.frontend.source.SourceReader;
import basil.runtime.catalogue.Catalogue;
import org.jspecify.annotations.Nullable;

/** One language that the compiler reads. Everything after binding is the same for all. */
public interface Dialect {
    /** As {@code --dialect} takes it. */
    String name();

    /** The built-ins of this dialect, from Basil's catalogue. */
    Catalogue catalogue(Catalogue basil);

    /** {@code catalogue} is this dialect's own, here and below. */
    Program bind(Source source, Goal goal, Catalogue catalogue, SourceReader reader, Diagnostics diagnostics);

    Session newSession(Catalogue catalogue);

    /** Something in the text that only this dialect has, to quote as the reason for choosing it; null if nothing. */
    @Nullable
    String clueIn(Source source);
}
