package basil.it.bench.workload;

/** The generator that the BASIC and the Lua write out as {@code Roll}, so that all three get the same numbers. */
final class Dice {
    private long seed;

    Dice(long seed) {
        this.seed = seed;
    }

    /** From 0 to one less than the sides. */
    int roll(int sides) {
        seed = seed * 16807 % 2147483647;
        return (int) (seed % sides);
    }
}
