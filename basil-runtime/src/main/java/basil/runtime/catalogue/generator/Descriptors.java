package basil.runtime.catalogue.generator;

import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.ImportDeclaration;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.type.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns the types that one method names into JVM descriptors. The runtime is compiled by now, so classes exist. */
final class Descriptors {
    private final CompilationUnit unit;
    private final Place place;
    private final String packagePrefix;

    /** The classes around the method, outermost first. */
    private final List<String> enclosing = new ArrayList<>();

    Descriptors(CompilationUnit unit, MethodDeclaration method, Place place) {
        this.unit = unit;
        this.place = place;
        this.packagePrefix = unit.getPackageDeclaration()
                .map(declaration -> declaration.getNameAsString() + ".")
                .orElse("");
        for (Node node = method; node != null; node = node.getParentNode().orElse(null)) {
            if (node instanceof TypeDeclaration<?> type) {
                enclosing.add(0, type.getNameAsString());
                place.require(type.isPublic(), type.getNameAsString() + " must be public for programs to call it");
            }
        }
    }

    /** The internal name of the method's class. */
    String owner() {
        return (packagePrefix + String.join("$", enclosing)).replace('.', '/');
    }

    String ownerSimpleName() {
        return enclosing.get(enclosing.size() - 1);
    }

    String of(Type type) {
        if (type.isArrayType()) {
            return "[" + of(type.asArrayType().getComponentType());
        } else if (!type.isClassOrInterfaceType()) {
            return type.toDescriptor();
        }
        String name = type.asClassOrInterfaceType().getNameWithScope();
        for (String candidate : candidates(name)) {
            String found = internalName(candidate);
            if (found != null) {
                return "L" + found + ";";
            }
        }
        throw place.fault("cannot resolve the type " + name);
    }

    /** What {@code name} may stand for, in the order of Java's scopes. */
    private List<String> candidates(String name) {
        List<String> candidates = new ArrayList<>();
        for (int depth = enclosing.size(); depth > 0; depth--) {
            candidates.add(packagePrefix + String.join(".", enclosing.subList(0, depth)) + "." + name);
        }
        String head = name.split("\\.", -1)[0];
        for (ImportDeclaration imported : unit.getImports()) {
            if (imported.getName().getIdentifier().equals(head)) {
                candidates.add(imported.getNameAsString() + name.substring(head.length()));
            }
        }
        candidates.addAll(List.of(packagePrefix + name, "java.lang." + name, name));
        return candidates;
    }

    /** Tries each dot from the right as the start of a nested class. */
    private static @Nullable String internalName(String qualifiedName) {
        StringBuilder name = new StringBuilder(qualifiedName.replace('.', '/'));
        while (Descriptors.class.getResource("/" + name + ".class") == null) {
            int slash = name.lastIndexOf("/");
            if (slash < 0) {
                return null;
            }
            name.setCharAt(slash, '$');
        }
        return name.toString();
    }
}
