package basil.runtime.lib.numbers;

import basil.runtime.catalogue.Builtin;
import basil.runtime.catalogue.Meaning;
import basil.runtime.catalogue.Means;
import basil.runtime.host.Context;

/** A run's random sequence. The generator, SplitMix64, is written out so that no JDK can change what a seed gives. */
public final class RandomNumbers {
    private long state;
    private double last;
    private boolean ignoresClock;

    private RandomNumbers() {
        seedFromClock();
        advance();
    }

    /**
     * A random Float that is at least 0 and less than 1. Each run has a different sequence unless {@code RANDOMIZE}
     * gives a seed. It is not fit for secrets.
     *
     * <p>As in classic BASIC, a positive {@code mode} gives the next number, 0 repeats the last one, and a negative one
     * first seeds the sequence.
     *
     * <pre>{@code
     * LET die% = INT(RND() * 6) + 1
     * PRINTLN die% >= 1 AND die% <= 6
     * PRINTLN RND(1) = RND(0)
     * --- out
     * true
     * true
     * }</pre>
     */
    @Builtin("RND")
    @Means(Meaning.FRACTION)
    public static double next(Context context) {
        return of(context).advance();
    }

    @Builtin("RND")
    @Means(Meaning.FRACTION)
    public static double next(Context context, double mode) {
        if (mode < 0) {
            seed(context, mode);
        }
        return mode == 0 ? of(context).last : next(context);
    }

    /**
     * Starts a new sequence for {@code RND}. The same seed gives the same sequence on every machine; without one, the
     * clock is the seed.
     *
     * <pre>{@code
     * RANDOMIZE 2024
     * LET first = RND()
     * RANDOMIZE 2024
     * PRINTLN RND() = first
     * --- out
     * true
     * }</pre>
     */
    @Builtin("RANDOMIZE")
    public static void seed(Context context) {
        if (!of(context).ignoresClock) {
            of(context).seedFromClock();
        }
    }

    @Builtin("RANDOMIZE")
    public static void seed(Context context, double seed) {
        of(context).state = mix(Double.doubleToLongBits(seed + 0.0));
    }

    /** Makes a run repeatable: it starts from this seed, and {@code RANDOMIZE} alone leaves the sequence as it is. */
    public static void ignoreClock(Context context, long seed) {
        RandomNumbers numbers = of(context);
        numbers.ignoresClock = true;
        numbers.state = mix(seed);
        numbers.advance();
    }

    private static RandomNumbers of(Context context) {
        RandomNumbers known = context.findPart(RandomNumbers.class);
        return known != null ? known : context.addPart(RandomNumbers.class, new RandomNumbers());
    }

    private void seedFromClock() {
        state = mix(state + System.nanoTime()) ^ mix(System.currentTimeMillis() + System.identityHashCode(this));
    }

    private double advance() {
        state += 0x9E3779B97F4A7C15L;
        last = (double) (mix(state) >>> 11) * 0x1p-53;
        return last;
    }

    private static long mix(long value) {
        long bits = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
        bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
        return bits ^ (bits >>> 31);
    }
}
