package basil.frontend.bind.basil;

import basil.frontend.ir.Type;
import basil.frontend.source.Diagnostic;
import basil.frontend.source.Diagnostics;
import basil.frontend.source.Problem;
import basil.frontend.source.Span;
import basil.frontend.syntax.basil.tree.Name;
import basil.runtime.catalogue.Catalogue;
import basil.runtime.interop.Members;
import basil.runtime.objects.Builtins;
import basil.runtime.objects.ObjectType;
import basil.runtime.value.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The types and built-ins that jars register. They are looked for only when a program names something unknown. */
final class Extensions {
    private final Diagnostics diagnostics;
    private @Nullable Map<String, ObjectType> types;
    private @Nullable List<Class<?>> libraries;

    Extensions(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    @SuppressWarnings("ReferenceEquality") // A loader is equal only to itself.
    static boolean hasClassPath() {
        return Thread.currentThread().getContextClassLoader() != Extensions.class.getClassLoader();
    }

    /** The type of the provider class for a type's name, or null. {@code start} is what its first argument starts with. */
    @Nullable
    Type providerOf(Name name, String start) {
        ObjectType provider = types(name.span()).get(name.folded());
        return provider == null
                ? null
                : new Type.Opaque(provider.narrowedTo(start).getClass().descriptorString());
    }

    /** Warns unless {@code #USE} names a registered type, or a family of built-ins such as {@code JSON} or {@code AI}. */
    void checkModule(Name module, Catalogue catalogue) {
        String name = module.folded();
        boolean exists = providerOf(module, "") != null;
        for (String builtin : exists ? List.<String>of() : catalogue.builtinNames()) {
            exists |= builtin.startsWith(name + "_") || builtin.startsWith(name + ".");
        }
        if (!exists) {
            boolean isFile = name.contains(".") || name.contains("\"");
            Diagnostic unknown = Problem.UNKNOWN_MODULE.at(module.span(), module.text());
            String advice = isFile ? ForeignWords.howToUse(module.text()) : LeftOut.aboutType(module);
            diagnostics.report(
                    advice != null
                            ? unknown.explainedBy(advice)
                            : diagnostics.withSuggestion(unknown, name, () -> List.copyOf(typeNames(module.span()))));
        }
    }

    Set<String> typeNames(Span span) {
        return types(span).keySet();
    }

    /** The first class on the class path that has a built-in of this name, or null. */
    @Nullable
    Class<?> libraryOf(Name name) {
        try {
            if (libraries == null) {
                libraries = new ArrayList<>();
                for (Builtins provider : ServiceLoader.load(Builtins.class)) {
                    libraries.add(provider.getClass());
                }
            }
            for (Class<?> library : libraries) {
                if (!Members.of(library, true).methods(name.text()).isEmpty()) {
                    return library;
                }
            }
        } catch (ServiceConfigurationError | LinkageError broken) {
            diagnostics.report(Problem.BAD_PROVIDER.at(name.span(), String.valueOf(broken.getMessage())));
        }
        return null;
    }

    private Map<String, ObjectType> types(Span span) {
        if (types == null) {
            types = new HashMap<>();
            try {
                for (ObjectType provider : ServiceLoader.load(ObjectType.class)) {
                    // A jar's type wins over one of the runtime's, which may have come later.
                    String name = Spelling.fold(provider.name());
                    ObjectType earlier = types.get(name);
                    if (earlier == null || earlier.getClass().getName().startsWith("basil.runtime.")) {
                        types.put(name, provider);
                    }
                }
            } catch (ServiceConfigurationError | LinkageError broken) {
                diagnostics.report(Problem.BAD_PROVIDER.at(span, String.valueOf(broken.getMessage())));
            }
        }
        return types;
    }
}
