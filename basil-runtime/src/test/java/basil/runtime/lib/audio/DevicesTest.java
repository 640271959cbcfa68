package basil.runtime.lib.audio;

import static basil.runtime.lib.audio.Sounds.noise;
import static basil.runtime.lib.audio.Sounds.samples;
import static basil.runtime.lib.audio.Sounds.sixteenBit;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import javax.sound.sampled.AudioFormat;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class DevicesTest extends Rack {
    private static final AudioFormat FORMAT = sixteenBit(48_000, 1);

    private Card microphone;
    private Card speaker;

    @BeforeEach
    void setUp() {
        microphone = plugIn(Card.input("Test USB in", FORMAT, noise(9600)));
        speaker = plugIn(Card.output("Test USB out", sixteenBit(48_000, 2)));
        plugIn(Card.output("Test USB spare", FORMAT));
        plugIn(new Keyboard("Test keys"));
    }

    @Test
    void eachListHasItsOwnKind() {
        assertThat(Audio.inputs().data()).contains("Test USB in").doesNotContain("Test USB out");
        assertThat(Audio.outputs().data())
                .containsSequence("Test USB out", "Test USB spare")
                .doesNotContain("Test USB in");
        assertThat(Midi.ports().data()).contains("Test keys").doesNotContain("Real Time Sequencer", "Gervill");
    }

    @Test
    void aNameWinsOverAnEarlierDescription() throws IOException {
        assertThat(Direction.OUTPUT.devices().find("ACME test").name()).isEqualTo("Test USB out");
        plugIn(Card.output("Acme test", FORMAT));
        assertThat(Direction.OUTPUT.devices().find("ACME test").name()).isEqualTo("Acme test");
    }

    @Test
    void monitoringPassesTheInputToTheFirstMatchUntilStopped() {
        microphone.whenBlocked = this::stopFromAnotherRun;
        assertThat(Audio.monitor(context, "TEST usb", "test USB")).isZero();
        IntStream cushion = IntStream.of(new int[(int) (48_000 * Monitoring.CUSHION_SECONDS)]);
        int[] expected = IntStream.concat(cushion, IntStream.of(samples(noise(9600))))
                .flatMap(sample -> IntStream.of(sample, sample))
                .toArray();
        assertThat(samples(speaker.played.toByteArray())).isEqualTo(expected);
        assertThat(List.of(microphone.calls, speaker.calls)).containsOnly(List.of("open", "start", "close"));
    }

    @Test
    void aMissingDeviceNamesThoseThatExistUntilReset() {
        assertThat(Audio.monitor(context, "test usb", "horn of plenty")).isEqualTo(1);
        assertThat(error())
                .startsWith("AUDIO_MONITOR%: no audio output matches \"horn of plenty\"; choose from ")
                .contains("\"Test USB out\", \"Test USB spare\"");
        assertThat(microphone.calls).isEmpty();
        Daw.reset(context);
        assertThat(error()).isEmpty();
    }

    @Test
    void aBusyOutputGivesTheInputBack() {
        speaker.isBusy = true;
        assertThat(Audio.monitor(context, "test usb", "test usb")).isEqualTo(1);
        assertThat(error()).contains("\"Test USB out\" cannot be opened");
        assertThat(microphone.calls).endsWith("close");
    }

    @Test
    void anOutputThatGoesIsAFailure() {
        speaker.room = 400;
        speaker.whenBlocked = speaker::unplug;
        assertThat(Audio.monitor(context, "test usb", "test usb")).isEqualTo(1);
        assertThat(error()).endsWith("\"Test USB out\" stopped playing");
    }

    @Test
    void aDriverThatThrowsIsAFailure() {
        microphone.whenBlocked = () -> {
            throw new IllegalStateException("bad state");
        };
        assertThat(Audio.monitor(context, "test usb", "test usb")).isEqualTo(1);
        assertThat(error()).isEqualTo("AUDIO_MONITOR%: the sound system failed: bad state");
        assertThat(speaker.calls).endsWith("close");
    }
}
