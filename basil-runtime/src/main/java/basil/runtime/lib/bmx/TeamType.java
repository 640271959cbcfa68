package basil.runtime.lib.bmx;

import basil.runtime.catalogue.Builtin;
import basil.runtime.host.Context;
import basil.runtime.objects.Arguments;
import basil.runtime.objects.ObjectType;
import basil.runtime.value.BasilObject;
import org.jspecify.annotations.Nullable;

/** Provides {@code BMX_TEAM}. */
public final class TeamType implements ObjectType {
    static final String NAME = "BMX_TEAM";

    public TeamType() {}

    /**
     * The value 1, which as the third argument of {@code BMX_TEAM} makes a professional team.
     *
     * <pre>{@code
     * DIM team@ AS BMX_TEAM("Comets", 2019, PRO)
     * PRINTLN team@.Info$()
     * --- out
     * Team Comets (est. 2019, Pro), 0 riders
     * }</pre>
     */
    @Builtin("PRO")
    public static int professional() {
        return 1;
    }

    /**
     * The value 0, which as the third argument of {@code BMX_TEAM} makes an amateur team.
     *
     * <pre>{@code
     * DIM team@ AS BMX_TEAM("Snails", 2021, NOT_PRO)
     * PRINTLN team@.Info$()
     * --- out
     * Team Snails (est. 2021, Amateur), 0 riders
     * }</pre>
     */
    @Builtin("NOT_PRO")
    public static int amateur() {
        return 0;
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public BasilObject create(Context context, @Nullable Object... arguments) {
        return Team.BLUEPRINT.wrap(new Team(Arguments.of(NAME, 3, arguments)));
    }
}
