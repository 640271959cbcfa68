package basil.frontend.bind.basil;

import basil.frontend.ir.Type;
import basil.runtime.objects.ObjectType;
import basil.runtime.value.Spelling;
import java.util.HashMap;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The Java classes that {@code NEW} can name. They are looked for only when a program names one. */
final class RegisteredTypes {
    private @Nullable Map<String, ObjectType> providers;

    /** The type of the provider class for a folded name, or null. */
    @Nullable
    Type providerOf(String name) {
        ObjectType provider = providers().get(name);
        return provider == null ? null : new Type.Opaque(provider.getClass().descriptorString());
    }

    Set<String> names() {
        return providers().keySet();
    }

    private Map<String, ObjectType> providers() {
        if (providers == null) {
            providers = new HashMap<>();
            for (ObjectType provider : ServiceLoader.load(ObjectType.class, ObjectType.class.getClassLoader())) {
                providers.put(Spelling.fold(provider.name()), provider);
            }
        }
        return providers;
    }
}
