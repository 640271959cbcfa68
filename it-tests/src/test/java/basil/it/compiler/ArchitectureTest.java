package basil.it.compiler;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import basil.frontend.ir.Expr;
import basil.frontend.ir.Operator;
import basil.frontend.ir.Type;
import basil.frontend.source.Span;
import basil.runtime.catalogue.SupportMethod;
import basil.runtime.value.Access;
import basil.runtime.value.BasilObject;
import basil.runtime.value.RecordValue;
import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {

    @Test
    void modulesDependInOneDirection() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("runtime")
                .definedBy("basil.runtime..")
                .layer("frontend")
                .definedBy("basil.frontend..")
                .layer("codegen")
                .definedBy("basil.codegen..")
                .layer("cli")
                .definedBy("basil.cli..")
                .whereLayer("cli")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("codegen")
                .mayOnlyBeAccessedByLayers("cli")
                .whereLayer("frontend")
                .mayOnlyBeAccessedByLayers("codegen", "cli")
                .check(Product.CLASSES);
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("basil.(**)").should().beFreeOfCycles().check(Product.CLASSES);
    }

    @Test
    void dialectsEndAtTheBinder() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "basil.frontend.ir..",
                        "basil.frontend.infer..",
                        "basil.frontend.optimize..",
                        "basil.frontend.bind",
                        "basil.codegen..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("basil.frontend.syntax..", "basil.frontend.bind.*..")
                .check(Product.CLASSES);
    }

    @Test
    void theGeneralRuntimeKnowsNoDialect() {
        noClasses()
                .that()
                .resideInAPackage("basil.runtime..")
                .and()
                .resideOutsideOfPackage("basil.runtime.dialect..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("basil.runtime.dialect..")
                .check(Product.CLASSES);
    }

    /** The factories of {@code Expr} take only an operator of the right kind, and the constructor any. */
    @Test
    void nodesAreMadeThroughTheirFactories() {
        noClasses()
                .that()
                .doNotBelongToAnyOf(Expr.class)
                .should()
                .callConstructor(Expr.Apply.class, Operator.class, List.class, Type.class, Span.class)
                .check(Product.CLASSES);
    }

    /** Inference keeps the types of an escaped instance's members as long as the program calls nothing in these packages. */
    @Test
    void noBuiltInReachesAMemberByName() {
        Set<String> byName = Set.of("setProperty", "callMethod", "setMember", "setItem", "member", "callee");
        noClasses()
                .that()
                .resideInAPackage("basil.runtime..")
                .and()
                .resideOutsideOfPackages(
                        "basil.runtime.value",
                        "basil.runtime.program",
                        "basil.runtime.objects",
                        "basil.runtime.interop..")
                .should()
                .callMethodWhere(DescribedPredicate.describe("it reaches a member by name", call -> {
                    JavaClass owner = call.getTargetOwner();
                    boolean hasMembers = owner.isAssignableTo(BasilObject.class) || owner.isEquivalentTo(Access.class);
                    return call.getName().equals("put")
                            ? owner.isAssignableFrom(RecordValue.class)
                            : hasMembers && byName.contains(call.getName());
                }))
                .check(Product.CLASSES);
    }

    @Test
    void theCompilerCallsEverySupportMethod() {
        JavaClass constants = Product.CLASSES.get(SupportMethod.class);

        assertThat(constants.getFields())
                .filteredOn(field -> field.getRawType().equals(constants))
                .isNotEmpty()
                .filteredOn(field -> field.getAccessesToSelf().stream()
                        .allMatch(access -> access.getOriginOwner().equals(constants)))
                .isEmpty();
    }

    @Test
    void onlyTheBackEndKnowsBytecode() {
        noClasses()
                .that()
                .resideOutsideOfPackage("basil.codegen..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.objectweb.asm..")
                .check(Product.CLASSES);
    }

    /** They are not on the class path of the classes outside. */
    @Test
    void onlyTheAdaptersKnowTheLibrariesThatAreLoadedApart() {
        String[] adapters = {
            "basil.codegen.deps.maven", "basil.runtime.lib.sql.server.hikari", "basil.runtime.lib.mail.jakarta"
        };
        noClasses()
                .that()
                .resideOutsideOfPackages(adapters)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(Stream.concat(
                                Stream.of(adapters),
                                Stream.of(
                                        "eu.maveniverse..",
                                        "org.eclipse..",
                                        "org.apache.maven..",
                                        "com.zaxxer..",
                                        "jakarta.."))
                        .toArray(String[]::new))
                .check(Product.CLASSES);
    }

    @Test
    void noStaticFieldIsReassigned() {
        fields().that().areStatic().should().beFinal().check(Product.CLASSES);
    }
}
