package basil.runtime.lib.terminal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOError;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class InterruptSafeCallTest {
    @Test
    void anInterruptWaitsUntilTheWorkIsDone() {
        Thread.currentThread().interrupt();
        boolean wasDisturbed = InterruptSafeCall.call(Thread::interrupted);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(wasDisturbed).isFalse();
    }

    @Test
    void aFailureIsRepeatedButNotForEver() {
        AtomicInteger attempts = new AtomicInteger();
        assertThatThrownBy(() -> InterruptSafeCall.call(() -> {
                    attempts.incrementAndGet();
                    throw new IOError(new IOException());
                }))
                .isInstanceOf(IOError.class);
        assertThat(attempts).hasValue(3);
    }
}
