package basil.runtime.lib.containers;

import basil.runtime.catalogue.Meaning;
import basil.runtime.catalogue.Means;
import basil.runtime.catalogue.Support;
import basil.runtime.host.Context;
import basil.runtime.value.Access;
import basil.runtime.value.BasilArray;
import basil.runtime.value.Foreign;
import basil.runtime.value.Keyed;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What {@code FOR EACH} asks of a value of unknown type beyond what {@link Access} tells: about text, and for a second name. */
public final class Visits {
    private Visits() {}

    /** As {@link Access#count}, for a snapshot that may be a String. */
    @Support
    @Means(Meaning.SIZE)
    public static int count(Context context, @Nullable Object snapshot) {
        return snapshot instanceof String text ? context.codePoints().count(text) : Access.count(snapshot);
    }

    /** As {@link Access#nth}, likewise. */
    @Support
    public static @Nullable Object nth(Context context, Object snapshot, int offset) {
        return snapshot instanceof String text
                ? context.codePoints().slice(text, context.codePoints().count(text), offset, offset + 1)
                : Access.nth(snapshot, offset);
    }

    @Support
    public static boolean isKeyed(@Nullable Object source) {
        return source instanceof Keyed || source instanceof Map;
    }

    @Support
    public static long firstIndex(@Nullable Object source) {
        return source instanceof BasilArray || Foreign.isArray(source) ? 0 : 1;
    }
}
