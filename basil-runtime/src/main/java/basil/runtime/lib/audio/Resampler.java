package basil.runtime.lib.audio;

import java.util.Arrays;

/** Changes the sample rate of a stream with a windowed sinc, which also removes what the lower rate cannot hold. */
final class Resampler {
    private static final int ZERO_CROSSINGS = 32;
    private static final int STEPS = 512;

    /** Leaves room below the lower rate's limit for the filter's slope. */
    private static final double PASSBAND = 0.92;

    /** One side of the filter, with {@code STEPS} entries between zero crossings. */
    private final double[] kernel = new double[ZERO_CROSSINGS * STEPS + 2];

    private final long from;
    private final long to;
    private final int channels;
    private final double cutoff;

    /** How many old frames on each side a new one depends on. */
    private final int reach;

    /** The old frames that are still needed, from number {@code firstHeld}. Silence stands before the stream. */
    private double[] held;

    private long firstHeld;
    private long produced;

    Resampler(int from, int to, int channels) {
        this.from = from;
        this.to = to;
        this.channels = channels;
        cutoff = PASSBAND * Math.min(1, (double) to / from);
        reach = (int) Math.ceil(ZERO_CROSSINGS / cutoff);
        held = new double[reach * channels];
        firstHeld = -reach;
        for (int i = 0; i < ZERO_CROSSINGS * STEPS; i++) {
            double x = Math.PI * i / STEPS;
            double blackman = 0.42 + 0.5 * Math.cos(x / ZERO_CROSSINGS) + 0.08 * Math.cos(2 * x / ZERO_CROSSINGS);
            kernel[i] = cutoff * (i == 0 ? 1 : Math.sin(x) / x) * blackman;
        }
    }

    /** The new frames that these old ones complete. */
    double[] apply(double[] samples) {
        int kept = held.length;
        held = Arrays.copyOf(held, kept + samples.length);
        System.arraycopy(samples, 0, held, kept, samples.length);
        long usable = Math.max(0, firstHeld + held.length / channels - reach);
        int frames = (int) ((usable * to + from - 1) / from - produced);
        double[] result = new double[frames * channels];
        for (int frame = 0; frame < frames; frame++) {
            interpolate(produced++, result, frame * channels);
        }
        long firstNeeded = produced * from / to - reach;
        held = Arrays.copyOfRange(held, (int) (firstNeeded - firstHeld) * channels, held.length);
        firstHeld = firstNeeded;
        return result;
    }

    /** The frames that were waiting for what follows the end. */
    double[] finish() {
        return apply(new double[reach * channels]);
    }

    private void interpolate(long frame, double[] result, int offset) {
        int before = (int) (frame * from / to - firstHeld);
        double fraction = (double) (frame * from % to) / to;
        for (int tap = 1 - reach; tap <= reach; tap++) {
            double weight = weightAt(Math.abs(tap - fraction));
            for (int channel = 0; channel < channels; channel++) {
                result[offset + channel] += weight * held[(before + tap) * channels + channel];
            }
        }
    }

    private double weightAt(double distance) {
        double place = Math.min(distance * cutoff, ZERO_CROSSINGS) * STEPS;
        int below = (int) place;
        return kernel[below] + (place - below) * (kernel[below + 1] - kernel[below]);
    }
}
