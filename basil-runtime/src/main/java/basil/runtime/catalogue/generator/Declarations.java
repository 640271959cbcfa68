package basil.runtime.catalogue.generator;

import basil.runtime.catalogue.Catalogue;
import basil.runtime.catalogue.Meaning;
import basil.runtime.catalogue.Signature;
import basil.runtime.catalogue.Signature.Trait;
import basil.runtime.catalogue.Signature.Use;
import com.github.javaparser.JavaParser;
import com.github.javaparser.ParseResult;
import com.github.javaparser.ParserConfiguration;
import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.expr.AnnotationExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MemberValuePair;
import com.github.javaparser.ast.expr.SingleMemberAnnotationExpr;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Finds the annotated methods in Java sources. */
final class Declarations {
    private static final String CONTEXT = "Lbasil/runtime/host/Context;";

    private Declarations() {}

    static List<Declaration> under(Path folder) throws IOException {
        List<Declaration> declarations = new ArrayList<>();
        for (Path file : TextFiles.under(folder, ".java")) {
            String source = TextFiles.read(file);
            if (source.contains("@Builtin") || source.contains("@Support")) {
                declarations.addAll(in(file, source));
            }
        }
        return declarations;
    }

    private static List<Declaration> in(Path file, String source) {
        ParseResult<CompilationUnit> parsed = new JavaParser(
                        new ParserConfiguration().setLanguageLevel(ParserConfiguration.LanguageLevel.RAW))
                .parse(source);
        new Place(file, 1).require(parsed.isSuccessful(), "cannot parse: " + parsed.getProblems());
        CompilationUnit unit = parsed.getResult().orElseThrow();
        List<Declaration> declarations = new ArrayList<>();
        for (MethodDeclaration method : unit.findAll(MethodDeclaration.class)) {
            if (!method.isAnnotationPresent("Builtin") && !method.isAnnotationPresent("Support")) {
                continue;
            }
            Place place = new Place(file, method.getName().getBegin().orElseThrow().line);
            Descriptors types = new Descriptors(unit, method, place);
            method.getAnnotationByName("Builtin")
                    .ifPresent(builtin -> declarations.add(builtin(method, builtin, types, place)));
            if (method.isAnnotationPresent("Support")) {
                String name = types.ownerSimpleName() + "." + method.getNameAsString();
                Signature signature = signature(name, method, EnumSet.noneOf(Trait.class), types, place);
                declarations.add(new Declaration(place, false, signature, List.of(), List.of(), ""));
            }
        }
        return declarations;
    }

    private static Declaration builtin(
            MethodDeclaration method, AnnotationExpr annotation, Descriptors types, Place place) {
        String name = "";
        List<String> aliases = List.of();
        List<String> dialects = List.of(Catalogue.BASIL);
        Set<Trait> traits = EnumSet.noneOf(Trait.class);
        for (MemberValuePair pair : members(annotation)) {
            Expression value = pair.getValue();
            if (pair.getNameAsString().equals("value")) {
                name = strings(value, place).get(0);
            } else if (pair.getNameAsString().equals("aliases")) {
                aliases = strings(value, place);
            } else if (pair.getNameAsString().equals("dialects")) {
                dialects = strings(value, place);
            } else if (value.toString().equals("true")) {
                traits.add(Trait.CORE);
            }
        }
        String javadoc = method.getJavadocComment()
                .map(comment -> JavadocEntry.withoutMargin(comment.getContent()))
                .orElse("");
        return new Declaration(place, true, signature(name, method, traits, types, place), aliases, dialects, javadoc);
    }

    private static List<MemberValuePair> members(AnnotationExpr annotation) {
        return annotation instanceof SingleMemberAnnotationExpr single
                ? List.of(new MemberValuePair("value", single.getMemberValue().clone()))
                : annotation.asNormalAnnotationExpr().getPairs();
    }

    private static List<String> strings(Expression value, Place place) {
        List<Expression> items =
                value.isArrayInitializerExpr() ? value.asArrayInitializerExpr().getValues() : List.of(value);
        place.require(items.stream().allMatch(Expression::isStringLiteralExpr), "a name must be a string literal");
        return items.stream().map(item -> item.asStringLiteralExpr().asString()).toList();
    }

    private static Signature signature(
            String name, MethodDeclaration method, Set<Trait> traits, Descriptors types, Place place) {
        place.require(method.isPublic(), name + " must be public");
        List<Signature.Parameter> parameters = new ArrayList<>();
        if (!method.isStatic()) {
            traits.add(Trait.VIRTUAL);
            parameters.add(new Signature.Parameter("this", "L" + types.owner() + ";", Use.UNKNOWN));
        }
        if (method.getParentNode().orElseThrow() instanceof TypeDeclaration<?> owner
                && owner.isAnnotationPresent("Pure")) {
            traits.add(Trait.PURE);
        }
        if (method.isAnnotationPresent("Fallible")) {
            traits.add(Trait.FALLIBLE);
        }
        method.getAnnotationByName("Element").ifPresent(element -> traits.add(resultTrait(element)));
        StringBuilder descriptor = new StringBuilder();
        for (Parameter parameter : method.getParameters()) {
            String type = types.of(parameter.getType());
            if (type.equals(CONTEXT)) {
                place.require(descriptor.isEmpty(), "the Context must be the first parameter of " + name);
                traits.add(Trait.CONTEXT);
            } else {
                parameters.add(new Signature.Parameter(parameter.getNameAsString(), type, use(parameter)));
            }
            if (parameter.isVarArgs()) {
                traits.add(Trait.VARIADIC);
                descriptor.append('[');
            }
            descriptor.append(type);
        }
        String whole = "(" + descriptor + ")" + types.of(method.getType());
        return new Signature(name, types.owner(), method.getNameAsString(), whole, parameters, traits, meaning(method));
    }

    private static Trait resultTrait(AnnotationExpr element) {
        String result = element.isMarkerAnnotationExpr()
                ? "ONE"
                : members(element).get(0).getValue().asFieldAccessExpr().getNameAsString();
        return result.equals("ONE") ? Trait.RETURNS_ELEMENT : Trait.valueOf("RETURNS_" + result);
    }

    private static Meaning meaning(MethodDeclaration method) {
        return method.getAnnotationByName("Means")
                .map(means ->
                        members(means).get(0).getValue().asFieldAccessExpr().getNameAsString())
                .map(Meaning::valueOf)
                .orElse(Meaning.UNKNOWN);
    }

    private static Use use(Parameter parameter) {
        if (parameter.isAnnotationPresent("Element")) {
            return Use.ELEMENT;
        }
        return parameter.isAnnotationPresent("Borrowed") ? Use.BORROWED : Use.UNKNOWN;
    }
}
