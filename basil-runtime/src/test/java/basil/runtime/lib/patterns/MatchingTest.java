package basil.runtime.lib.patterns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import basil.runtime.host.Context;
import basil.runtime.host.ExitSignal;
import basil.runtime.host.Sandbox;
import java.io.OutputStream;
import org.junit.jupiter.api.Test;

class MatchingTest {
    /** No code of a program runs here, so only the match itself can notice the request. */
    @Test
    void aCancelledRunLeavesAMatchThatWouldTakeYears() {
        Context context = Context.builder()
                .output(OutputStream.nullOutputStream())
                .cancellable()
                .build();
        context.cancellation().request();

        assertThatThrownBy(() -> Matching.match(context, "a".repeat(80), new Regex("(.*a){40}b")))
                .isInstanceOfSatisfying(
                        ExitSignal.class, exit -> assertThat(exit.status()).isEqualTo(ExitSignal.INTERRUPTED));
    }

    @Test
    void aRunRemembersOnlyThePatternsThatItUsedLast() {
        Context context = Sandbox.reading("").context;
        Regex busy = Regex.of(context, "busy");
        Regex idle = Regex.of(context, "idle");
        for (int i = 0; i < 1000; i++) {
            Regex.of(context, "other" + i);
            assertThat(Regex.of(context, "busy")).isSameAs(busy);
        }

        assertThat(Regex.of(context, "idle")).isNotSameAs(idle);
        assertThat(Regex.of(Sandbox.reading("").context, "busy")).isNotSameAs(busy);
    }
}
