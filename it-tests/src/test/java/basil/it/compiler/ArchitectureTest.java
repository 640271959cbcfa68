package basil.it.compiler;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("basil.runtime", "basil.frontend", "basil.codegen", "basil.cli");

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
                .check(PRODUCT);
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("basil.(**)").should().beFreeOfCycles().check(PRODUCT);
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
                .check(PRODUCT);
    }

    @Test
    void onlyTheBackEndKnowsBytecode() {
        noClasses()
                .that()
                .resideOutsideOfPackage("basil.codegen..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.objectweb.asm..")
                .check(PRODUCT);
    }

    @Test
    void noStaticFieldIsReassigned() {
        fields().that().areStatic().should().beFinal().check(PRODUCT);
    }
}
