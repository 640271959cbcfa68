package basil.it.bench.workload;

import java.util.BitSet;

public final class JavaCalls {
    private JavaCalls() {}

    public static void main(String[] args) {
        BitSet bits = new BitSet();
        long total = 0;
        for (int pass = 1; pass <= 200; pass++) {
            for (int i = 0; i <= 999_999; i++) {
                int place = Math.floorMod(i * 7 + pass, 4099);
                if (bits.get(place)) {
                    total += Integer.bitCount(i);
                }
                bits.flip(place);
            }
        }
        System.out.println(total);
        System.out.println(bits.cardinality());
    }
}
