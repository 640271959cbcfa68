package basil.it.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import basil.frontend.ir.Cases;
import com.tngtech.archunit.core.domain.InstanceofCheck;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.domain.ReferencedClassObject;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Does for each method that ends in {@link Cases#unhandled} what javac does for a {@code switch} on an enum. */
class SealedCasesTest {
    @Test
    void everyChainOfTestsCoversItsSealedType() {
        List<JavaCodeUnit> chains = chainsIn(Product.CLASSES);

        assertThat(chains)
                .map(chain -> chain.getOwner().getSimpleName())
                .contains("StatementLowering", "ListingBinder", "Statements", "Resolver", "ExpressionEmitter");
        assertThat(chains)
                .allSatisfy(chain -> assertThat(forgottenIn(chain))
                        .as("cases that %s forgets", chain.getFullName())
                        .isEmpty());
    }

    @Test
    void aForgottenCaseIsFoundAlsoInAGroupOfCases() {
        JavaClasses sample = new ClassFileImporter().importClasses(Forgetful.class, Cases.class);

        assertThat(chainsIn(sample)).flatMap(SealedCasesTest::forgottenIn).containsExactly(Forgetful.Square.class);
    }

    private static List<JavaCodeUnit> chainsIn(JavaClasses classes) {
        return classes.get(Cases.class).getMethodCallsToSelf().stream()
                .map(JavaMethodCall::getOrigin)
                .distinct()
                .toList();
    }

    private static List<Class<?>> forgottenIn(JavaCodeUnit chain) {
        List<Class<?>> tested = chain.getInstanceofChecks().stream()
                .map(InstanceofCheck::getRawType)
                .<Class<?>>map(JavaClass::reflect)
                .toList();
        List<Class<?>> roots = chain.getReferencedClassObjects().stream()
                .map(ReferencedClassObject::getValue)
                .<Class<?>>map(JavaClass::reflect)
                .filter(Class::isSealed)
                .toList();
        assertThat(roots).as("the sealed type of %s", chain.getFullName()).hasSize(1);
        return leavesOf(roots.get(0))
                .filter(leaf -> tested.stream().noneMatch(type -> type.isAssignableFrom(leaf)))
                .toList();
    }

    private static Stream<Class<?>> leavesOf(Class<?> type) {
        return type.isSealed() && !type.isEnum()
                ? Stream.of(type.getPermittedSubclasses()).flatMap(SealedCasesTest::leavesOf)
                : Stream.of(type);
    }

    static final class Forgetful {
        sealed interface Figure {}

        sealed interface Polygon extends Figure {}

        record Circle() implements Figure {}

        record Triangle() implements Polygon {}

        record Square() implements Polygon {}

        int cornersOf(Figure figure) {
            if (figure instanceof Circle) {
                return 0;
            } else if (figure instanceof Triangle) {
                return 3;
            }
            throw Cases.unhandled(Figure.class, figure);
        }
    }
}
