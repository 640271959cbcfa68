package basil.runtime.lib.audio;

import static basil.runtime.lib.audio.Sounds.bytes;
import static basil.runtime.lib.audio.Sounds.noise;
import static basil.runtime.lib.audio.Sounds.sixteenBit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import basil.runtime.host.ExitSignal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import javax.sound.sampled.AudioFormat;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecordingTest extends Rack {
    private static final AudioFormat FORMAT = sixteenBit(44_100, 1);
    private static final byte[] SOUND = noise(44_100);

    private Card card;
    private Path take;

    @BeforeEach
    void setUp() throws IOException {
        card = plugIn(Card.input("Test microphone", FORMAT, SOUND));
        take = Files.writeString(folder.resolve("take.wav"), "old");
    }

    @Test
    void aTakeHasExactlyTheFramesAskedFor() throws Exception {
        assertThat(record("take.wav", 0.25)).isZero();
        assertHolds(take, Arrays.copyOf(SOUND, 22_050));
        assertThat(card.calls).containsExactly("open", "start", "close");
        assertThat(files()).containsExactly("take.wav");
    }

    @Test
    void anotherSampleSizeIsStoredAsSixteenBits() throws Exception {
        plugIn(Card.input("Test studio", new AudioFormat(44_100, 24, 1, true, true), new byte[] {0x12, 0x34, 0}));
        assertThat(Audio.record(context, "test studio", "take.wav", 1e-9)).isZero();
        assertHolds(take, bytes(0x1234));
    }

    @Test
    void aStoppedTakeIsKept() throws Exception {
        card.whenBlocked = this::stopFromAnotherRun;
        assertThat(record("take.wav", 1e300)).isZero();
        assertHolds(take, SOUND);
    }

    @Test
    void anInterruptedTakeIsKept() throws Exception {
        card.whenBlocked = Thread.currentThread()::interrupt;
        assertThatThrownBy(() -> record("take.wav", 60)).isInstanceOf(ExitSignal.class);
        assertThat(Thread.interrupted()).isTrue();
        assertHolds(take, SOUND);
        assertThat(card.calls).endsWith("close");
    }

    @Test
    void aShutdownReturnsWithTheTakeKeptAndEndsTheProgram() throws Exception {
        CompletableFuture<Void> blocked = new CompletableFuture<>();
        card.whenBlocked = () -> blocked.complete(null);
        FutureTask<Long> program = new FutureTask<>(() -> record("take.wav", 60));
        new Thread(program).start();
        blocked.get();
        // This is what a killed process would leave.
        assertHolds(folder.resolve(files().get(1)), SOUND);
        Studio.of(context).onShutdown();
        assertHolds(take, SOUND);
        assertThatThrownBy(program::get).hasCauseInstanceOf(ExitSignal.class);
    }

    @Test
    void aFailureKeepsTheOldFileAndWhatWasRecorded() throws Exception {
        card.whenBlocked = card::unplug;
        assertThat(record("take.wav", 60)).isEqualTo(1);
        assertThat(take).hasContent("old");
        Path rest = folder.toRealPath().resolve(files().get(1));
        assertHolds(rest, SOUND);
        assertThat(error())
                .isEqualTo("AUDIO_RECORD%: the device \"Test microphone\" stopped recording; what was recorded is in \""
                        + rest + "\"");
    }

    @Test
    void aDeviceThatStallsIsAFailure() throws IOException {
        Card mute = plugIn(Card.input("Test mute", FORMAT, new byte[0]));
        Job job = new Recording("test mute", NamedFile.in(context, "take.wav"), 60, Take.MOST_BYTES);
        assertThatThrownBy(() -> new Transport(Duration.ZERO).run(job, () -> false))
                .hasMessage("the device does not respond");
        assertThat(mute.calls).endsWith("close");
        assertThat(take).hasContent("old");
        assertThat(files()).containsExactly("take.wav");
    }

    @Test
    void aTakeWithoutSoundReplacesNothing() throws Exception {
        plugIn(Card.input("Test mute 1", FORMAT, new byte[0])).whenBlocked = this::stopFromAnotherRun;
        plugIn(Card.input("Test mute 2", FORMAT, new byte[0])).whenBlocked = this::stopFromAnotherRun;
        assertThat(Audio.record(context, "test mute 1", "take.wav", 60)).isZero();
        assertThat(Audio.record(context, "test mute 2", "new.wav", 60)).isZero();
        assertThat(take).hasContent("old");
        assertHolds(folder.resolve("new.wav"), new byte[0]);
        assertThat(files()).containsExactly("new.wav", "take.wav");
    }

    @Test
    void aFullFileIsKeptAndReported() throws Exception {
        Job job = new Recording("test microphone", NamedFile.in(context, "take.wav"), 60, 1001);
        assertThatThrownBy(() -> new Transport(Duration.ofMinutes(1)).run(job, () -> false))
                .hasMessageEndingWith("a WAV file holds no more");
        assertHolds(take, Arrays.copyOf(SOUND, 1000));
    }

    @Test
    void aLinkAndThePermissionsSurvive() throws Exception {
        Files.setPosixFilePermissions(take, PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("link.wav"), take);
        assertThat(record("link.wav", 0.5)).isZero();
        assertThat(link).isSymbolicLink();
        assertHolds(take, SOUND);
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(take)))
                .isEqualTo("rw-------");
    }

    @ParameterizedTest
    @CsvSource({
        "take.wav, -1, the seconds must be more than 0",
        "take.wav, NaN, the seconds must be more than 0",
        "no/take.wav, 1, no such folder",
        "., 1, it is a folder",
        "a\0b, 1, no file name can have"
    })
    void badArgumentsChangeNothing(String path, double seconds, String reason) throws IOException {
        assertThat(record(path, seconds)).isEqualTo(1);
        assertThat(error()).endsWith(reason);
        assertThat(take).hasContent("old");
        assertThat(files()).containsExactly("take.wav");
    }

    private long record(String path, double seconds) {
        return Audio.record(context, "test microphone", path, seconds);
    }

    private static void assertHolds(Path file, byte[] frames) throws Exception {
        Path model = Files.createTempFile("model", ".wav");
        try {
            Sounds.write(model, FORMAT, frames);
            assertThat(file).hasSameBinaryContentAs(model);
        } finally {
            Files.delete(model);
        }
    }
}
