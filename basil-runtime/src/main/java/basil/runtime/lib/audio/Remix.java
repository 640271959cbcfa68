package basil.runtime.lib.audio;

import java.util.Arrays;

/** Changes the number of channels. More than two are taken to be in the usual order of a WAV file. */
final class Remix {
    private static final int CENTRE = 2;
    private static final int BASS = 3;
    private static final double HALF_POWER = Math.sqrt(0.5);

    private final int from;

    /** For each new channel, the share of each old one. */
    private final double[][] shares;

    Remix(int from, int to) {
        this.from = from;
        shares = new double[to][from];
        if (from == 1) {
            shares[0][0] = 1;
            shares[Math.min(1, to - 1)][0] = 1;
        } else if (from <= to) {
            for (int channel = 0; channel < from; channel++) {
                shares[channel][channel] = 1;
            }
        } else {
            foldInto(shares[0], shares[Math.min(1, to - 1)]);
        }
    }

    double[] apply(double[] samples) {
        int to = shares.length;
        double[] mixed = new double[samples.length / from * to];
        for (int i = 0; i < mixed.length; i++) {
            for (int old = 0; old < from; old++) {
                mixed[i] += shares[i % to][old] * samples[i / to * from + old];
            }
        }
        return mixed;
    }

    /** For mono, both sides are the same row. Each row sums to 1, so the mix cannot clip. */
    private void foldInto(double[] left, double[] right) {
        boolean hasCentre = from > 2 && from != 4;
        boolean hasBass = from >= 6;
        int sides = 0;
        for (int old = 0; old < from; old++) {
            if (hasCentre && old == CENTRE) {
                left[old] += HALF_POWER;
                right[old] += HALF_POWER;
            } else if (!(hasBass && old == BASS)) {
                double[] side = sides++ % 2 == 0 ? left : right;
                side[old] = old < 2 ? 1 : HALF_POWER;
            }
        }
        normalise(left);
        normalise(right);
    }

    private static void normalise(double[] row) {
        double sum = Arrays.stream(row).sum();
        Arrays.setAll(row, old -> row[old] / sum);
    }
}
