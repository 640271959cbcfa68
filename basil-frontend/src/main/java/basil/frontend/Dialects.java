package basil.frontend;

import basil.frontend.bind.Dialect;
import basil.frontend.bind.HostSession;
import basil.frontend.bind.basil.BasilDialect;
import basil.frontend.bind.basil.BasilHostSession;
import basil.frontend.bind.numbered.NumberedDialect;
import basil.frontend.bind.smallbasic.SmallBasicDialect;
import basil.frontend.syntax.numbered.Profiles;
import basil.runtime.catalogue.Catalogue;
import java.util.List;

/** The dialects there are. Only the one that is asked for is loaded. */
public final class Dialects {
    public static final List<String> NAMES =
            List.of(Catalogue.BASIL, "classic", "tele", "viper", SmallBasicDialect.NAME);

    private Dialects() {}

    /** Only Basil itself lets a host reach variables and functions. */
    public static HostSession newHostSession(Catalogue catalogue) {
        return new BasilHostSession(catalogue);
    }

    /** {@code name} is one of {@link #NAMES}. */
    public static Dialect named(String name) {
        return switch (name) {
            case Catalogue.BASIL -> new BasilDialect();
            case "classic" -> new NumberedDialect(Profiles.classic());
            case "tele" -> new NumberedDialect(Profiles.tele());
            case "viper" -> new NumberedDialect(Profiles.viper());
            case SmallBasicDialect.NAME -> new SmallBasicDialect();
            default -> throw new IllegalArgumentException("there is no dialect " + name);
        };
    }
}
