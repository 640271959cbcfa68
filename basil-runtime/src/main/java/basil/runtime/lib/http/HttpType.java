package basil.runtime.lib.http;

import basil.runtime.host.Context;
import basil.runtime.objects.Arguments;
import basil.runtime.objects.ObjectType;
import basil.runtime.value.BasilObject;
import org.jspecify.annotations.Nullable;

/** Provides {@code HTTP}. */
public final class HttpType implements ObjectType {
    static final String NAME = "HTTP";

    public HttpType() {}

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public BasilObject create(Context context, @Nullable Object... arguments) {
        Arguments.of(NAME, 0, arguments);
        return HttpMembers.BLUEPRINT.wrap(new WebClient(context));
    }
}
