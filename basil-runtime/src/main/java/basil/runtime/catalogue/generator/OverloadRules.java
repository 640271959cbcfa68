package basil.runtime.catalogue.generator;

import basil.runtime.catalogue.Signature;
import basil.runtime.catalogue.Signature.Trait;
import java.util.regex.Pattern;

/** What the compiler takes for granted about the methods in the catalogue. */
final class OverloadRules {
    private static final Pattern NAME = Pattern.compile("[A-Z][A-Z0-9_]*(\\.[A-Z][A-Z0-9_]*)*[$%&@]?");

    private OverloadRules() {}

    static void check(Overloads group) {
        Signature first = group.first().signature();
        for (Declaration declaration : group.declarations()) {
            Signature signature = declaration.signature();
            Place place = declaration.place();
            place.require(signature.owner().equals(first.owner()), group.name() + " is also in " + first.owner());
            if (declaration.isBuiltin()) {
                place.require(
                        signature.has(Trait.CORE) == first.has(Trait.CORE),
                        "the overloads of " + group.name() + " disagree about core");
                place.require(!signature.has(Trait.VIRTUAL), group.name() + " must be static");
                checkNames(declaration);
                checkTypes(declaration, group.isDefining(declaration));
                checkVariadic(declaration, group);
            }
        }
    }

    private static void checkNames(Declaration declaration) {
        declaration
                .place()
                .require(
                        NAME.matcher(declaration.signature().name()).matches()
                                && declaration.aliases().stream().allMatch(NAME.asMatchPredicate()),
                        "a built-in's name is in upper case, with an optional sigil");
    }

    private static void checkTypes(Declaration declaration, boolean isDefining) {
        Signature signature = declaration.signature();
        Place place = declaration.place();
        place.require(
                BasilType.of(signature.result())
                        .filter(type -> type.role != BasilType.Role.NOTATION)
                        .isPresent(),
                "unsupported result type " + signature.result());
        for (Signature.Parameter parameter : signature.parameters()) {
            BasilType type = BasilType.of(parameter.type())
                    .filter(known -> known.role != BasilType.Role.RESULT)
                    .orElseThrow(() -> place.fault("unsupported type of the parameter " + parameter.name()));
            place.require(
                    !isDefining || type.role != BasilType.Role.CONTAINER,
                    "the defining overload takes " + parameter.name() + " as Object and raises its own error");
        }
    }

    private static void checkVariadic(Declaration declaration, Overloads group) {
        Signature signature = declaration.signature();
        if (!signature.has(Trait.VARIADIC)) {
            return;
        }
        Place place = declaration.place();
        String rest = signature.parameterAt(signature.parameters().size()).type();
        place.require(rest.equals("Ljava/lang/Object;"), "only Object... can be variadic");
        for (Signature other : group.signatures()) {
            place.require(
                    other.equals(signature)
                            || !signature.accepts(other.parameters().size()),
                    "a variadic overload must not take the same number of arguments as another");
        }
    }
}
