package basil.runtime.lib.audio;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;

/** Samples and files, made without the code under test. */
final class Sounds {
    private Sounds() {}

    static AudioFormat sixteenBit(int rate, int channels) {
        return new AudioFormat(rate, 16, channels, true, false);
    }

    static byte[] noise(int length) {
        byte[] bytes = new byte[length];
        new Random(length).nextBytes(bytes);
        return bytes;
    }

    /** One second, at half of full scale. */
    static int[] tone(int hertz, int rate) {
        return IntStream.range(0, rate)
                .map(i -> (int) Math.round(16_384 * Math.sin(2 * Math.PI * hertz * i / rate)))
                .toArray();
    }

    static byte[] bytes(int... samples) {
        ByteBuffer bytes = ByteBuffer.allocate(2 * samples.length).order(ByteOrder.LITTLE_ENDIAN);
        IntStream.of(samples).forEach(sample -> bytes.putShort((short) sample));
        return bytes.array();
    }

    static int[] samples(byte[] bytes) {
        ByteBuffer buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        return IntStream.range(0, bytes.length / 2)
                .map(i -> buffer.getShort(2 * i))
                .toArray();
    }

    static void write(Path file, AudioFormat format, byte[] frames) throws IOException {
        AudioSystem.write(
                new AudioInputStream(new ByteArrayInputStream(frames), format, frames.length / format.getFrameSize()),
                AudioFileFormat.Type.WAVE,
                file.toFile());
    }
}
