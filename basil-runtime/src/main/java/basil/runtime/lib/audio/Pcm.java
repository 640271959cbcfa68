package basil.runtime.lib.audio;

import java.util.Arrays;
import java.util.Optional;
import javax.sound.sampled.AudioFormat;

/** An uncompressed format, with {@code width} bytes to a sample. Decoded samples run from -1 to 1, interleaved. */
record Pcm(int rate, int channels, Coding coding, int width, boolean isBigEndian) {
    private static final int LOWEST_RATE = 1000;
    private static final int HIGHEST_RATE = 768_000;
    private static final int MOST_CHANNELS = 64;

    enum Coding {
        SIGNED,
        UNSIGNED,
        FLOAT;

        AudioFormat.Encoding encoding() {
            return new AudioFormat.Encoding("PCM_" + name());
        }
    }

    static Pcm sixteenBit(int rate, int channels) {
        return new Pcm(rate, channels, Coding.SIGNED, 2, false);
    }

    /** Empty if the format is compressed or absurd. */
    static Optional<Pcm> of(AudioFormat format) {
        return of(format, Math.round(format.getSampleRate()), format.getChannels());
    }

    /** The same for a format that leaves its rate or its channels open. */
    static Optional<Pcm> of(AudioFormat format, int rate, int channels) {
        int width = (format.getSampleSizeInBits() + 7) / 8;
        if (rate < LOWEST_RATE || rate > HIGHEST_RATE || channels < 1 || channels > MOST_CHANNELS) {
            return Optional.empty();
        }
        return Arrays.stream(Coding.values())
                .filter(coding -> coding.encoding().equals(format.getEncoding()))
                .filter(coding -> coding == Coding.FLOAT ? width == 4 || width == 8 : width >= 1 && width <= 4)
                .map(coding -> new Pcm(rate, channels, coding, width, format.isBigEndian()))
                .findFirst();
    }

    AudioFormat format() {
        return new AudioFormat(coding.encoding(), rate, 8 * width, channels, frameSize(), rate, isBigEndian);
    }

    int frameSize() {
        return channels * width;
    }

    /** Always whole frames. */
    int bytesIn(double seconds) {
        return (int) Math.round(seconds * rate) * frameSize();
    }

    double[] decode(byte[] bytes) {
        double[] samples = new double[bytes.length / width];
        for (int i = 0; i < samples.length; i++) {
            long bits = 0;
            for (int b = 0; b < width; b++) {
                bits |= Byte.toUnsignedLong(bytes[i * width + b]) << shiftOf(b);
            }
            samples[i] = sampleOf(bits);
        }
        return samples;
    }

    byte[] encode(double[] samples) {
        byte[] bytes = new byte[samples.length * width];
        for (int i = 0; i < samples.length; i++) {
            long bits = bitsOf(samples[i]);
            for (int b = 0; b < width; b++) {
                bytes[i * width + b] = (byte) (bits >> shiftOf(b));
            }
        }
        return bytes;
    }

    private double sampleOf(long bits) {
        long half = fullScale();
        return switch (coding) {
            case SIGNED -> (double) ((bits ^ half) - half) / half;
            case UNSIGNED -> (double) (bits - half) / half;
            case FLOAT -> clip(width == 4 ? Float.intBitsToFloat((int) bits) : Double.longBitsToDouble(bits));
        };
    }

    private long bitsOf(double sample) {
        double clipped = clip(sample);
        if (coding == Coding.FLOAT) {
            return width == 4 ? Float.floatToIntBits((float) clipped) : Double.doubleToLongBits(clipped);
        }
        long level = Math.min(Math.round(clipped * fullScale()), fullScale() - 1);
        return coding == Coding.SIGNED ? level : level + fullScale();
    }

    /** A sample past full scale would otherwise wrap round to the other extreme, which is a loud click. */
    private static double clip(double sample) {
        return Double.isNaN(sample) ? 0 : Math.max(-1, Math.min(1, sample));
    }

    private long fullScale() {
        return 1L << (8 * width - 1);
    }

    private int shiftOf(int byteIndex) {
        return 8 * (isBigEndian ? width - 1 - byteIndex : byteIndex);
    }
}
