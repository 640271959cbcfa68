package basil.it.bench.workload;

import java.util.Arrays;

public final class IntArrays {
    private IntArrays() {}

    public static void main(String[] args) {
        int limit = 200_000;
        boolean[] composite = new boolean[limit + 1];
        int primes = 0;
        for (int pass = 1; pass <= 400; pass++) {
            Arrays.fill(composite, false);
            primes = 0;
            for (int i = 2; i <= limit; i++) {
                if (!composite[i]) {
                    primes++;
                    for (int j = i + i; j <= limit; j += i) {
                        composite[j] = true;
                    }
                }
            }
        }

        int[] ways = new int[limit + 1];
        ways[0] = 1;
        for (int p = 2; p <= 3000; p++) {
            if (!composite[p]) {
                for (int i = p; i <= limit; i++) {
                    ways[i] = (ways[i] + ways[i - p]) % 1_000_000_007;
                }
            }
        }
        System.out.println(primes);
        System.out.println(ways[limit]);
    }
}
