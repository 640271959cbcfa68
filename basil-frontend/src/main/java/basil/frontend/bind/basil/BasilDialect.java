package basil.frontend.bind.basil;

import basil.frontend.bind.Dialect;
import basil.frontend.bind.Goal;
import basil.frontend.bind.Session;
import basil.frontend.ir.Program;
import basil.frontend.source.Diagnostics;
import basil.frontend.source.Source;
import basil.frontend.source.SourceReader;
import basil.runtime.catalogue.Catalogue;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Basil itself. */
public final class BasilDialect implements Dialect {
    @Override
    public String name() {
        return Catalogue.BASIL;
    }

    @Override
    public Catalogue catalogue(Catalogue basil) {
        return basil;
    }

    @Override
    public Program bind(Source source, Goal goal, Catalogue catalogue, SourceReader reader, Diagnostics diagnostics) {
        return Binder.bind(source, goal, catalogue, reader, diagnostics);
    }

    @Override
    public Program bindScript(
            Source source, Set<String> variables, Catalogue catalogue, SourceReader reader, Diagnostics diagnostics) {
        return HostedScript.bind(source, variables, new Binder(catalogue, reader, diagnostics));
    }

    @Override
    public Session newSession(Catalogue catalogue) {
        return new BasilSession(catalogue);
    }

    @Override
    public @Nullable String clueIn(Source source) {
        Matcher clue = Pattern.compile("(?im)^[ \\t]*(PRINTLN\\b|<\\?basil)|\\b(THEN BEGIN)[ \\t]*$")
                .matcher(source.text());
        return clue.find() ? clue.group().strip() : null;
    }
}
