package basil.runtime.objects;

import basil.runtime.host.Context;
import basil.runtime.value.BasilObject;
import org.jspecify.annotations.Nullable;

/**
 * The service interface of a registered type. A provider is a public class with a public constructor that takes
 * nothing. Compiled code makes a new provider for each construction, so it should hold no state.
 */
public interface ObjectType {
    /** The name that follows {@code NEW} and {@code AS}. */
    String name();

    /**
     * The provider to compile in where the first argument is known to start with this text. One that serves fewer cases can
     * keep a jar smaller.
     */
    default ObjectType narrowedTo(String start) {
        return this;
    }

    /** Makes an instance. {@link Arguments} gives missing trailing arguments their starting values. */
    BasilObject create(Context context, @Nullable Object... arguments);
}
