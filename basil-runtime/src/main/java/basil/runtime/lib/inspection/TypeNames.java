package basil.runtime.lib.inspection;

import basil.runtime.catalogue.Borrowed;
import basil.runtime.catalogue.Builtin;
import basil.runtime.catalogue.Meaning;
import basil.runtime.catalogue.Means;
import basil.runtime.catalogue.Pure;
import basil.runtime.value.Values;
import org.jspecify.annotations.Nullable;

/** The kind of a value. */
@Pure
public final class TypeNames {
    private TypeNames() {}

    /**
     * The kind of a value: {@code Int}, {@code Float}, {@code String}, {@code Bool}, {@code Null}, {@code Array},
     * {@code List}, {@code Dict}, {@code Function} or {@code Object}. A record is a {@code Dict}.
     *
     * <pre>{@code
     * PRINTLN TYPE$(3) + " " + TYPE$(3 / 1) + " " + TYPE$("3") + " " + TYPE$([3])
     * --- out
     * Int Float String List
     * }</pre>
     */
    @Builtin(value = "TYPE$", core = true)
    @Means(Meaning.TYPE_NAME)
    public static String typeName(@Borrowed @Nullable Object value) {
        return Values.typeName(value);
    }
}
