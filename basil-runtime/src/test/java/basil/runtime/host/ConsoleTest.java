package basil.runtime.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import basil.runtime.value.Text;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ConsoleTest {
    private final Sandbox run = Sandbox.reading("");

    @Test
    void printsAnyMixAcrossBufferBoundaries() {
        Random random = new Random(1);
        StringBuilder expected = new StringBuilder();
        List<String> pieces = List.of("a", "é", "漢", "🌿", "");
        for (int i = 0; i < 20_000; i++) {
            long number = random.nextLong() >> random.nextInt(64);
            String text = pieces.get(random.nextInt(5)).repeat(i % 5000 == 0 ? 70_000 : random.nextInt(60));
            Printing.print(run.context, number);
            Printing.print(run.context, text);
            Printing.newline(run.context);
            expected.append(number).append(text).append('\n');
        }
        run.context.close();
        assertThat(run.output().contentEquals(expected)).isTrue();
    }

    @Test
    void printsTheEdgesOfNumbers() {
        StringBuilder expected = new StringBuilder();
        for (long value : new long[] {
            0, -1, 9, 10, -10, 999_999_999_999_999_999L, 1_000_000_000_000_000_000L, Long.MIN_VALUE, Long.MAX_VALUE
        }) {
            Printing.print(run.context, value);
            expected.append(value);
        }
        for (double value : new double[] {-0.0, 2.5, 0x1p53, 0x1p63, Double.NaN}) {
            Printing.print(run.context, value);
            expected.append(Text.of(value));
        }
        run.context.close();
        assertThat(run.output()).isEqualTo(expected.toString());
    }

    @Test
    void anErrorComesAfterEarlierOutput() {
        run.context.console().print("before");
        assertThat(run.output()).isEmpty();
        run.context.console().printError("café");
        assertThat(run.output()).isEqualTo("before");
        assertThat(run.error()).isEqualTo("café");
    }

    @Test
    void aShutdownDoesNotRepeatOutput() {
        run.context.console().print("one ");
        run.context.onShutdown();
        assertThat(run.output()).isEqualTo("one ");
        run.context.console().print("two");
        run.context.close();
        assertThat(run.output()).isEqualTo("one two");
    }

    @Test
    void aClosedPipeEndsTheProgramButNotItsClosing() {
        Context context = failingWith("Broken pipe");
        context.console().print("x");
        assertThatThrownBy(context.console()::flush).isInstanceOf(ExitSignal.class);
        context.console().print("y");
        context.close();
    }

    @Test
    void aFullDiskIsReportedEvenIfAWarningMetItFirst() {
        Context context = failingWith("No space left on device");
        context.console().print("x");
        context.console().printError("warning");
        assertThatThrownBy(context::close).hasMessage("Cannot write to standard output: the disk is full");
    }

    private static Context failingWith(String message) {
        OutputStream failing = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException(message);
            }
        };
        return Context.builder()
                .output(failing)
                .error(OutputStream.nullOutputStream())
                .build();
    }
}
