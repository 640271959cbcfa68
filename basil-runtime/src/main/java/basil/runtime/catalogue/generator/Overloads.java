package basil.runtime.catalogue.generator;

import basil.runtime.catalogue.Signature;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The methods that share a name and their dialects, in the order of their declaration. */
record Overloads(List<Declaration> declarations) {

    static List<Overloads> group(List<Declaration> declarations) {
        Map<List<Object>, List<Declaration>> byName = new LinkedHashMap<>();
        for (Declaration declaration : declarations) {
            byName.computeIfAbsent(
                            List.of(
                                    declaration.dialects(),
                                    declaration.signature().name()),
                            unused -> new ArrayList<>())
                    .add(declaration);
        }
        List<Overloads> groups = byName.values().stream().map(Overloads::new).toList();
        groups.forEach(OverloadRules::check);
        return groups;
    }

    Declaration first() {
        return declarations.get(0);
    }

    String name() {
        return first().signature().name();
    }

    List<String> aliases() {
        return declarations.stream()
                .flatMap(declaration -> declaration.aliases().stream())
                .distinct()
                .toList();
    }

    List<Signature> signatures() {
        return declarations.stream().map(Declaration::signature).toList();
    }

    /** Whether this is the last overload with its number of parameters, and so no short cut. */
    boolean isDefining(Declaration declaration) {
        int arity = declaration.signature().parameters().size();
        return declarations.stream()
                .skip(declarations.indexOf(declaration) + 1L)
                .noneMatch(later -> later.signature().parameters().size() == arity);
    }
}
