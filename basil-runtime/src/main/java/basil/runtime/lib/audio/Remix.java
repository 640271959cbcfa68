package basil.runtime.lib.audio;

import java.util.Arrays;
import java.util.List;

/** Changes the number of channels. Speakers are the bits of a WAV file's channel mask, and channels come in their order. */
final class Remix {
    /** In place of a mask, for sound that has none. */
    static final int USUAL_SPEAKERS = 0;

    /** By the number of channels, up to 7.1. */
    private static final List<Integer> USUAL_MASKS = List.of(0, 0x4, 0x3, 0x7, 0x33, 0x37, 0x3F, 0x70F, 0x63F);

    private static final int FRONT_PAIR = 0x3;
    private static final int BASS = 0x8;
    private static final int ON_THE_LEFT = 0x1 | 0x10 | 0x40 | 0x200 | 0x1000 | 0x8000;
    private static final int ON_THE_RIGHT = 0x2 | 0x20 | 0x80 | 0x400 | 0x4000 | 0x20000;
    private static final double HALF_POWER = Math.sqrt(0.5);

    private final int from;

    /** For each new channel, the share of each old one. */
    private final double[][] shares;

    Remix(int from, int speakers, int to) {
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
            int mask = speakers == USUAL_SPEAKERS ? USUAL_MASKS.get(Math.min(from, USUAL_MASKS.size() - 1)) : speakers;
            foldInto(shares[0], shares[Math.min(1, to - 1)], mask);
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
    private void foldInto(double[] left, double[] right, int mask) {
        int unused = mask;
        for (int old = 0; old < from; old++) {
            int speaker = Integer.lowestOneBit(unused);
            unused &= ~speaker;
            double share = (speaker & FRONT_PAIR) != 0 ? 1 : HALF_POWER;
            if (speaker == 0) {
                // The mask has fewer speakers than there are channels.
                (old % 2 == 0 ? left : right)[old] = share;
            } else if (speaker != BASS) {
                left[old] += (speaker & ON_THE_RIGHT) == 0 ? share : 0;
                right[old] += (speaker & ON_THE_LEFT) == 0 ? share : 0;
            }
        }
        normalise(left);
        normalise(right);
    }

    private static void normalise(double[] row) {
        double sum = Arrays.stream(row).sum();
        Arrays.setAll(row, old -> sum == 0 ? 0 : row[old] / sum);
    }
}
