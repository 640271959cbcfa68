package basil.runtime.catalogue.generator;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** Writes the enum through which the compiler names support methods, so that javac checks each name. */
final class SupportMethodSource {
    static final String FILE = "basil/runtime/catalogue/SupportMethod.java";

    private static final String TEMPLATE = """
            package basil.runtime.catalogue;

            import java.util.List;

            /** Every {@link Support} method. The build generates this file from the runtime's sources. */
            public enum SupportMethod {
            %s;

                private final String qualifiedName;

                SupportMethod(String qualifiedName) {
                    this.qualifiedName = qualifiedName;
                }

                /** The name in the form {@code Class.method}. */
                public String qualifiedName() {
                    return qualifiedName;
                }

                /** The overloads in the order of their declaration. */
                public List<Signature> overloads() {
                    return Catalogue.load().support(qualifiedName);
                }
            }
            """;

    private SupportMethodSource() {}

    static String of(List<Overloads> groups) {
        Map<String, String> constants = new TreeMap<>();
        for (Overloads group : groups) {
            if (!group.first().isBuiltin()) {
                String constant = constantFor(group.name());
                String line = "    /** {@link %s#%s}. */\n    %s(\"%s\")"
                        .formatted(
                                group.first().signature().owner().replaceAll("[/$]", "."),
                                group.first().signature().method(),
                                constant,
                                group.name());
                group.first()
                        .place()
                        .require(constants.put(constant, line) == null, "the name " + constant + " is taken");
            }
        }
        return TEMPLATE.formatted(String.join(",\n", constants.values()));
    }

    /** {@code BasilList.getInt} becomes {@code BASIL_LIST_GET_INT}. */
    private static String constantFor(String name) {
        return name.replaceAll("\\.|(?<=[a-z0-9])(?=[A-Z])", "_").toUpperCase(Locale.ROOT);
    }
}
