package basil.runtime.lib.bmx;

import basil.runtime.host.Context;
import basil.runtime.objects.Arguments;
import basil.runtime.objects.ObjectType;
import basil.runtime.value.BasilObject;
import org.jspecify.annotations.Nullable;

/** Provides {@code BMX_RIDER}. */
public final class RiderType implements ObjectType {
    static final String NAME = "BMX_RIDER";

    public RiderType() {}

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public BasilObject create(Context context, @Nullable Object... arguments) {
        return Rider.BLUEPRINT.wrap(new Rider(Arguments.of(NAME, 5, arguments)));
    }
}
