package basil.runtime.objects;

import basil.runtime.catalogue.Support;
import basil.runtime.host.Context;
import basil.runtime.value.BasilObject;
import org.jspecify.annotations.Nullable;

/** What {@code NEW} compiles to. */
public final class ObjectTypes {
    private ObjectTypes() {}

    @Support
    public static BasilObject create(Context context, ObjectType type, @Nullable Object... arguments) {
        return type.create(context, arguments);
    }
}
