package basil.runtime.lib.containers;

import basil.runtime.catalogue.Borrowed;
import basil.runtime.catalogue.Builtin;
import basil.runtime.catalogue.Element;
import basil.runtime.catalogue.Pure;
import basil.runtime.value.BasilArray;
import basil.runtime.value.BasilError;
import basil.runtime.value.BasilList;
import basil.runtime.value.Foreign;
import basil.runtime.value.Keyed;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Copies a container of any kind. */
@Pure
public final class Clones {
    private Clones() {}

    /**
     * A copy of a list, a dictionary, an array or a record, of the same type. It is one level deep: the containers inside
     * are shared with the original. The copy of a Java collection or array is a list, and that of a map a dictionary, in
     * which a key becomes text unless it is a whole number. Any other value raises.
     *
     * <pre>{@code
     * pot = {"herb": "dill", "tags": []}
     * other = CLONE(pot)
     * other.herb = "mint"
     * APPEND other.tags, "shared"
     * PRINTLN pot
     * --- out
     * {"herb": dill, "tags": [shared]}
     * }</pre>
     */
    @Builtin("CLONE")
    @Element(Element.Result.COPY)
    public static Object copy(@Borrowed @Nullable Object value) {
        if (value instanceof BasilList list) {
            return list.copy();
        } else if (value instanceof BasilArray array) {
            return array.copy();
        } else if (value instanceof Keyed keyed) {
            return keyed.copy();
        } else if (value != null && Foreign.isContainer(value)) {
            return value instanceof Map
                    ? Foreign.objects().dictionary(value)
                    : Foreign.objects().copy(value);
        }
        throw BasilError.expectedBy("CLONE", "a list, a dictionary, an array or a record", value);
    }
}
