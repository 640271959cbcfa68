package basil.runtime.lib.java;

import basil.runtime.catalogue.Builtin;
import basil.runtime.interop.FromJava;
import basil.runtime.interop.JavaErrors;
import basil.runtime.value.Foreign;
import org.jspecify.annotations.Nullable;

/** Turns Java's containers into Basil's. */
public final class Copies {
    private Copies() {}

    /**
     * A list with the elements of a Java collection or array, or a dictionary with those of a map, whose keys become
     * text; {@code CLONE} keeps those that are whole numbers. Containers inside it are copied too. Any other value is given back as it is.
     *
     * <pre>{@code
     * IMPORT java.util.List
     * herbs = FROMJAVA(List.of("dill", List.of("mint")))
     * APPEND herbs[2], "sage"
     * PRINTLN TYPE$(herbs) + " " + herbs
     * --- out
     * List [dill, [mint, sage]]
     * }</pre>
     */
    @Builtin("FROMJAVA")
    public static @Nullable Object fromJava(@Nullable Object value) {
        try {
            return value != null && Foreign.isContainer(value) ? FromJava.copy(value, true) : value;
        } catch (RuntimeException thrown) {
            throw JavaErrors.translate(thrown);
        }
    }
}
