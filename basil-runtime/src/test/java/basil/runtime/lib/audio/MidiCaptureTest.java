package basil.runtime.lib.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import basil.runtime.host.ExitSignal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.SysexMessage;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class MidiCaptureTest extends Rack {
    private Keyboard keys;
    private Path log;

    @BeforeEach
    void setUp() throws InvalidMidiDataException {
        keys = plugIn(new Keyboard(
                "Test keys",
                new ShortMessage(ShortMessage.NOTE_ON, 2, 60, 100),
                new ShortMessage(ShortMessage.PROGRAM_CHANGE, 0, 5, 0),
                new ShortMessage(ShortMessage.TIMING_CLOCK),
                new SysexMessage(HexFormat.of().parseHex("f07e7f0901f7"), 6)));
        log = folder.resolve("log.jsonl");
    }

    @Test
    void eventsAreAppendedUntilStopped() throws IOException {
        Files.writeString(log, "earlier\n");
        keys.afterPlaying = this::stopFromAnotherRun;
        assertThat(Midi.capture(context, "test KEYS", "log.jsonl")).isZero();
        assertThat(Files.readString(log).replaceAll("\"ts\":\\d+", "\"ts\":0")).isEqualTo("""
                earlier
                {"ts":0,"status":146,"data1":60,"data2":100}
                {"ts":0,"status":192,"data1":5,"data2":0}
                {"ts":0,"status":248,"data1":0,"data2":0}
                {"ts":0,"status":240,"data1":126,"data2":127}
                """);
        assertThat(List.of(keys.isOpen, keys.isTransmitting)).containsOnly(false);
    }

    @Test
    void anInterruptLosesNoEvent() throws IOException {
        keys.afterPlaying = Thread.currentThread()::interrupt;
        assertThatThrownBy(() -> Midi.capture(context, "test keys", "log.jsonl"))
                .isInstanceOf(ExitSignal.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(Files.readAllLines(log)).hasSize(4);
    }

    @Test
    void aDeviceThatGoesIsAFailure() throws IOException {
        keys.afterPlaying = () -> keys.isOpen = false;
        assertThat(Midi.capture(context, "test keys", "log.jsonl")).isEqualTo(1);
        assertThat(error()).isEqualTo("MIDI_CAPTURE%: the device \"Test keys\" was closed");
        assertThat(Files.readAllLines(log)).hasSize(4);
    }

    @Test
    void theLastCaptureToEndClosesTheDevice() {
        for (boolean isShared : List.of(true, false)) {
            keys.afterPlaying = () -> {
                keys.hasOtherListener = isShared;
                stopFromAnotherRun();
            };
            assertThat(Midi.capture(context, "test keys", "log.jsonl")).isZero();
            assertThat(keys.isOpen).isEqualTo(isShared);
        }
    }

    @Test
    void aBusyDeviceMakesNoFile() {
        keys.isBusy = true;
        assertThat(Midi.capture(context, "test keys", "log.jsonl")).isEqualTo(1);
        assertThat(error()).contains("cannot be opened");
        assertThat(log).doesNotExist();
    }

    @Test
    void aBadFileGivesTheDeviceBack() {
        assertThat(Midi.capture(context, "test keys", ".")).isEqualTo(1);
        assertThat(error()).isEqualTo("MIDI_CAPTURE%: cannot write \".\": it is a folder");
        assertThat(keys.isOpen).isFalse();
    }
}
