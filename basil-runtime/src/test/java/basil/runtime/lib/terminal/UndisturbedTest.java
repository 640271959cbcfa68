package basil.runtime.lib.terminal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOError;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class UndisturbedTest {
    @Test
    void anInterruptWaitsUntilTheWorkIsDone() {
        Thread.currentThread().interrupt();
        boolean wasDisturbed = Undisturbed.call(Thread::interrupted);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(wasDisturbed).isFalse();
    }

    @Test
    void aFailureIsRepeatedButNotForEver() {
        AtomicInteger attempts = new AtomicInteger();
        assertThatThrownBy(() -> Undisturbed.call(() -> {
                    attempts.incrementAndGet();
                    throw new IOError(new IOException());
                }))
                .isInstanceOf(IOError.class);
        assertThat(attempts).hasValue(3);
    }
}
