package basil.runtime.lib.audio;

import static basil.runtime.lib.audio.Sounds.bytes;
import static basil.runtime.lib.audio.Sounds.noise;
import static basil.runtime.lib.audio.Sounds.samples;
import static basil.runtime.lib.audio.Sounds.sixteenBit;
import static basil.runtime.lib.audio.Sounds.tone;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import javax.sound.sampled.AudioFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlaybackTest extends Rack {
    private static final AudioFormat CD = sixteenBit(44_100, 2);

    @Test
    void aFormatThatTheDeviceTakesPassesUnchanged() throws IOException {
        Card card = play(CD, noise(40_004), CD);
        assertThat(card.played.toByteArray()).isEqualTo(noise(40_004));
        assertThat(card.calls).containsExactly("open", "start", "drain", "close");
    }

    @ParameterizedTest
    @CsvSource({
        "PCM_UNSIGNED, 8, 0080ff, -32768 0 32512",
        "PCM_SIGNED, 24, 000080 803412 ffff7f, -32768 4661 32767",
        "PCM_SIGNED, 32, 000000c0, -16384",
        "PCM_FLOAT, 32, 0000003f 00000040 000000c0 0000c07f, 16384 32767 -32768 0",
        "PCM_FLOAT, 64, 000000000000d03f, 8192",
        "ULAW, 8, 00ff80, -32124 0 32124",
        "ALAW, 8, 2aaa, -32256 32256"
    })
    void everyEncodingIsRead(String encoding, int bits, String hex, String expected) throws IOException {
        AudioFormat source = new AudioFormat(new AudioFormat.Encoding(encoding), 8000, bits, 1, bits / 8, 8000, false);
        Card card = play(source, HexFormat.of().parseHex(hex.replace(" ", "")), sixteenBit(8000, 1));
        assertThat(samples(card.played.toByteArray())).containsExactly(numbers(expected));
    }

    @ParameterizedTest
    @CsvSource({
        "PCM_UNSIGNED, 8, false, c000",
        "PCM_SIGNED, 16, true, 40008000",
        "PCM_SIGNED, 24, false, 000040000080",
        "PCM_FLOAT, 32, true, 3f000000bf800000"
    })
    void everyEncodingIsWritten(String encoding, int bits, boolean isBigEndian, String hex) throws IOException {
        AudioFormat device =
                new AudioFormat(new AudioFormat.Encoding(encoding), 8000, bits, 1, bits / 8, 8000, isBigEndian);
        Card card = play(sixteenBit(8000, 1), bytes(16_384, -32_768), device);
        assertThat(HexFormat.of().formatHex(card.played.toByteArray())).isEqualTo(hex);
    }

    @ParameterizedTest
    @CsvSource({
        "100, 100 100",
        "100 300, 200",
        "100 300, 100 300 0 0",
        "0 0 1000 9999 0 0, 293 293",
        "0 0 0 0 1000 0, 293 0",
        "0 0 0 0 0 1000 0, 227 0"
    })
    void channelsAreSpreadOrFolded(String frame, String expected) throws IOException {
        Card card = play(
                sixteenBit(8000, numbers(frame).length),
                bytes(numbers(frame)),
                sixteenBit(8000, numbers(expected).length));
        assertThat(samples(card.played.toByteArray())).containsExactly(numbers(expected));
    }

    @ParameterizedTest
    @CsvSource({"44100, 48000", "11025, 44100", "96000, 44100", "48000, 8000"})
    void anotherRateKeepsPitchLevelAndLength(int from, int to) throws IOException {
        int[] heard = samples(play(sixteenBit(from, 1), bytes(tone(1000, from)), sixteenBit(to, 2))
                .played
                .toByteArray());
        int[] ideal = tone(1000, to);
        assertThat(heard).hasSize(2 * to);
        assertThat(IntStream.range(400, 2 * to - 400)
                        .map(i -> Math.abs(heard[i] - ideal[i / 2]))
                        .max()
                        .orElseThrow())
                .isLessThanOrEqualTo(2);
    }

    @Test
    void whatALowerRateCannotHoldIsRemoved() throws IOException {
        Card card = play(sixteenBit(48_000, 1), bytes(tone(5000, 48_000)), sixteenBit(8000, 1));
        assertThat(Arrays.stream(samples(card.played.toByteArray()), 100, 7900)
                        .map(Math::abs)
                        .max()
                        .orElseThrow())
                .isLessThanOrEqualTo(2);
    }

    @Test
    void theFormatThatLosesLeastIsTriedFirst() {
        List<AudioFormat> declared = List.of(
                new AudioFormat(44_100, 8, 2, true, false),
                sixteenBit(44_100, 1),
                sixteenBit(32_000, 2),
                sixteenBit(48_000, 2),
                new AudioFormat(AudioFormat.Encoding.PCM_SIGNED, 44_100, 24, 2, 8, 44_100, false),
                new AudioFormat(44_100, 32, 2, true, false));
        assertThat(Formats.nearestFirst(Pcm.sixteenBit(44_100, 2), declared))
                .map(pcm -> pcm.rate() + "/" + pcm.channels() + "/" + pcm.width())
                .containsExactly("44100/2/2", "44100/2/4", "48000/2/2", "32000/2/2", "44100/1/2", "44100/2/1");
    }

    @Test
    void aStopEndsABlockedWrite() throws IOException {
        Card card = plugIn(Card.output("Test speaker", CD));
        card.room = 4000;
        card.whenBlocked = this::stopFromAnotherRun;
        Sounds.write(folder.resolve("a.wav"), CD, noise(40_000));
        assertThat(Audio.play(context, "test speaker", "a.wav")).isZero();
        assertThat(card.calls).containsExactly("open", "start", "close");
    }

    @Test
    void aStudiosFileWithLongNotesAndAnExtendedFormatIsRead() throws IOException {
        HexFormat hex = HexFormat.ofDelimiter(" ");
        ByteBuffer file = ByteBuffer.allocate(30_100).order(ByteOrder.LITTLE_ENDIAN);
        file.put("RIFFsizeWAVEbext".getBytes(US_ASCII)).putInt(30_001).put(new byte[30_002]);
        file.put("fmt ".getBytes(US_ASCII))
                .putInt(40)
                .put(hex.parseHex("fe ff 01 00"))
                .putInt(8000)
                .putInt(32_000);
        file.put(hex.parseHex("04 00 20 00 16 00 18 00 04 00 00 00 01 00")).put(new byte[14]);
        file.put("data".getBytes(US_ASCII)).putInt(8).putInt(0x1234_0000).putInt(0xC000_0000);
        Files.write(folder.resolve("a.wav"), file.put("LIST".getBytes(US_ASCII)).array());
        Card card = plugIn(Card.output("Test speaker", sixteenBit(8000, 1)));
        assertThat(Audio.play(context, "test speaker", "a.wav")).isZero();
        assertThat(samples(card.played.toByteArray())).containsExactly(0x1234, -16_384);
    }

    @ParameterizedTest
    @CsvSource({"0xB, 100 300 9999, 100 300", "0x107, 0 0 0 1000, 293 293", "0xF, 0 0 0 9999, 0 0"})
    void theChannelMaskSaysWhereEachChannelBelongs(int mask, String frame, String expected) throws IOException {
        byte[] data = bytes(numbers(frame));
        ByteBuffer file = ByteBuffer.allocate(68 + data.length).order(ByteOrder.LITTLE_ENDIAN);
        file.put("RIFFsizeWAVEfmt ".getBytes(US_ASCII)).putInt(40).put(bytes(0xFFFE, data.length / 2));
        file.putInt(8000).putInt(8000 * data.length).put(bytes(data.length, 16, 22, 16));
        file.putInt(mask).put(bytes(1)).put(new byte[14]);
        file.put("data".getBytes(US_ASCII)).putInt(data.length).put(data);
        Files.write(folder.resolve("a.wav"), file.array());
        Card card = plugIn(Card.output("Test speaker", sixteenBit(8000, 2)));
        assertThat(Audio.play(context, "test speaker", "a.wav")).isZero();
        assertThat(samples(card.played.toByteArray())).containsExactly(numbers(expected));
    }

    @Test
    void aDamagedFilePlaysOrFailsPlainly() throws IOException {
        Path file = folder.resolve("a.wav");
        Sounds.write(file, sixteenBit(8000, 1), noise(100));
        byte[] whole = Files.readAllBytes(file);
        plugIn(Card.output("Test speaker", sixteenBit(8000, 1)));
        for (int i = 0; i < 48; i++) {
            byte[] zeroed = whole.clone();
            byte[] filled = whole.clone();
            zeroed[i] = 0;
            filled[i] = -1;
            for (byte[] damaged : List.of(zeroed, filled, Arrays.copyOf(whole, i))) {
                Files.write(file, damaged);
                Audio.play(context, "test speaker", "a.wav");
                assertThat(error()).matches("|AUDIO_PLAY%: cannot play \"a.wav\": (it is|its) .*");
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"none.wav, no such file", "., it is a folder"})
    void aMissingFileOpensNoDevice(String name, String reason) {
        Card card = plugIn(Card.output("Test speaker", CD));
        assertThat(Audio.play(context, "test speaker", name)).isEqualTo(1);
        assertThat(error()).isEqualTo("AUDIO_PLAY%: cannot play \"" + name + "\": " + reason);
        assertThat(card.calls).isEmpty();
    }

    private Card play(AudioFormat source, byte[] frames, AudioFormat device) throws IOException {
        Card card = plugIn(Card.output("Test speaker", device));
        Sounds.write(folder.resolve("a.wav"), source, frames);
        assertThat(Audio.play(context, "test speaker", "a.wav")).as(this::error).isZero();
        return card;
    }

    private static int[] numbers(String text) {
        return Arrays.stream(text.split(" ")).mapToInt(Integer::parseInt).toArray();
    }
}
