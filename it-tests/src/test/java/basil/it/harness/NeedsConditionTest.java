package basil.it.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class NeedsConditionTest {
    private static final List<Prerequisite> MISSING = List.of(Prerequisite.XVFB);

    @Test
    void aSkippedTestNamesThePackage() {
        assertThat(NeedsCondition.decide("ATest", MISSING, false).isDisabled()).isTrue();
        assertThat(NeedsCondition.decide("ATest", MISSING, false).getReason())
                .contains("Skipped ATest: Xvfb is missing; install the package xvfb");
    }

    @Test
    void nothingIsSkippedInCi() {
        assertThatThrownBy(() -> NeedsCondition.decide("ATest", MISSING, true))
                .hasMessageContaining("install the package xvfb");
        assertThat(NeedsCondition.decide("ATest", List.of(), true).isDisabled()).isFalse();
    }

    @ParameterizedTest
    @EnumSource
    void ciInstallsEveryPackage(Prerequisite needed) {
        assertThat(Checkout.read(Checkout.ROOT.resolve(".ci/run")).split("[\\s()]+", -1))
                .contains(needed.debianPackage());
    }
}
