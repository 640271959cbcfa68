package basil.runtime.lib.audio;

import org.jspecify.annotations.Nullable;

/** Turns a stream of whole frames from one format into another, as they come. */
final class Conversion {
    private final Pcm from;
    private final Pcm to;
    private final Remix remix;
    private final @Nullable Resampler resampler;

    Conversion(Pcm from, int speakers, Pcm to) {
        this.from = from;
        this.to = to;
        remix = new Remix(from.channels(), speakers, to.channels());
        resampler = from.rate() == to.rate() ? null : new Resampler(from.rate(), to.rate(), to.channels());
    }

    byte[] apply(byte[] frames) {
        if (from.equals(to)) {
            return frames;
        }
        double[] samples = remix.apply(from.decode(frames));
        return to.encode(resampler == null ? samples : resampler.apply(samples));
    }

    /** What is still to come after the last frame. */
    byte[] finish() {
        return resampler == null ? new byte[0] : to.encode(resampler.finish());
    }
}
