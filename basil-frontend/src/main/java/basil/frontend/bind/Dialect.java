package basil.frontend.bind;

import basil.frontend.ir.Program;
import basil.frontend.source.Diagnostics;
import basil.frontend.source.Source;
import basil.frontend.source.SourceReader;
import basil.runtime.catalogue.Catalogue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One language that the compiler reads. Everything after binding is the same for all. */
public interface Dialect {
    /** As {@code --dialect} takes it. */
    String name();

    /** The built-ins of this dialect, from Basil's catalogue. */
    Catalogue catalogue(Catalogue basil);

    /** {@code catalogue} is this dialect's own, here and below. */
    Program bind(Source source, Goal goal, Catalogue catalogue, SourceReader reader, Diagnostics diagnostics);

    /**
     * Binds a script for a Java host, which may give values to the {@code variables}. If the entry's role is
     * {@code CLASS}, the host can reach its globals and functions; a dialect without that gives a plain program.
     */
    default Program bindScript(
            Source source, Set<String> variables, Catalogue catalogue, SourceReader reader, Diagnostics diagnostics) {
        return bind(source, Goal.PROGRAM, catalogue, reader, diagnostics);
    }

    Session newSession(Catalogue catalogue);

    /** Something in the text that only this dialect has, to quote as the reason for choosing it; null if nothing. */
    @Nullable
    String clueIn(Source source);
}
