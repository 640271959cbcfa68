package basil.runtime.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CatalogueTest {
    private final Catalogue catalogue = Catalogue.load();

    @Test
    void everySignatureIsARealMethod() throws ReflectiveOperationException {
        List<Signature> all = new ArrayList<>();
        for (String name : catalogue.builtinNames()) {
            assertThat(catalogue.builtin(name)).as(name).isNotEmpty();
            all.addAll(catalogue.builtin(name));
        }
        for (SupportMethod method : SupportMethod.values()) {
            assertThat(method.overloads()).as(method.name()).isNotEmpty();
            all.addAll(method.overloads());
        }
        assertThat(all).hasSizeGreaterThan(200);
        for (Signature signature : all) {
            MethodType type = MethodType.fromMethodDescriptorString(
                    signature.descriptor(), getClass().getClassLoader());
            Method method = Class.forName(signature.owner().replace('/', '.'))
                    .getDeclaredMethod(signature.method(), type.parameterArray());
            boolean isVirtual = signature.has(Signature.Trait.VIRTUAL);
            int supplied =
                    method.getParameterCount() + (isVirtual ? 1 : 0) - (signature.has(Signature.Trait.CONTEXT) ? 1 : 0);
            assertThat(method.getReturnType()).as("%s", signature).isEqualTo(type.returnType());
            assertThat(Modifier.isStatic(method.getModifiers()))
                    .as("%s", signature)
                    .isNotEqualTo(isVirtual);
            assertThat(method.isVarArgs()).as("%s", signature).isEqualTo(signature.has(Signature.Trait.VARIADIC));
            assertThat(signature.parameters()).as("%s", signature).hasSize(supplied);
        }
    }

    @Test
    void keepsOrderAliasesAndPromises() {
        assertThat(catalogue.builtin("ABS"))
                .extracting(Signature::result)
                .containsExactly("J", "D", "Ljava/lang/Number;");
        assertThat(catalogue.builtin("HTML")).isEqualTo(catalogue.builtin("HTML$"));
        assertThat(catalogue.builtin("ASC%").get(0).has(Signature.Trait.CORE)).isTrue();
        assertThat(catalogue.builtin("ASC").get(0).has(Signature.Trait.CORE)).isFalse();
        assertThat(catalogue.builtin("APPEND").get(0).parameters())
                .extracting(Signature.Parameter::use)
                .containsExactly(Signature.Use.BORROWED, Signature.Use.ELEMENT);
        assertThat(catalogue.builtinNames()).isSorted();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "A", "LE", "LEN$", "ZZZ", "Printing.print"})
    void anUnknownNameHasNoOverloads(String name) {
        assertThat(catalogue.builtin(name)).isEmpty();
    }
}
