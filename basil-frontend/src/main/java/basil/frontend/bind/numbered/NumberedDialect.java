package basil.frontend.bind.numbered;

import basil.frontend.bind.Dialect;
import basil.frontend.bind.Goal;
import basil.frontend.bind.Session;
import basil.frontend.ir.Program;
import basil.frontend.source.Diagnostics;
import basil.frontend.source.Source;
import basil.frontend.source.SourceReader;
import basil.frontend.syntax.numbered.Listing;
import basil.frontend.syntax.numbered.ListingParser;
import basil.frontend.syntax.numbered.Outline;
import basil.frontend.syntax.numbered.Profile;
import basil.runtime.catalogue.Catalogue;
import org.jspecify.annotations.Nullable;

/** Line-numbered BASIC, in one of its profiles. */
public final class NumberedDialect implements Dialect {
    private final Profile profile;

    public NumberedDialect(Profile profile) {
        this.profile = profile;
    }

    @Override
    public String name() {
        return profile.name();
    }

    @Override
    public Catalogue catalogue(Catalogue basil) {
        return basil.of(profile.name(), profile.borrowed());
    }

    @Override
    public Program bind(Source source, Goal goal, Catalogue catalogue, SourceReader reader, Diagnostics diagnostics) {
        Listing listing = ListingParser.parse(source, catalogue, profile, diagnostics);
        Declarations declarations = new Declarations();
        declarations.gather(listing);
        return new ListingBinder(new Lowering(source, listing, declarations, profile, catalogue, diagnostics)).bind();
    }

    @Override
    public Session newSession(Catalogue catalogue) {
        return new NumberedSession(profile, catalogue);
    }

    @Override
    public @Nullable String clueIn(Source source) {
        return Outline.clueIn(source.text(), profile);
    }
}
