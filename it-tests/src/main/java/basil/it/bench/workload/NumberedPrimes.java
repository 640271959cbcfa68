package basil.it.bench.workload;

import java.util.Arrays;

public final class NumberedPrimes {
    private NumberedPrimes() {}

    public static void main(String[] args) {
        int n = 200_000;
        boolean[] composite = new boolean[n + 1];
        int[] primes = new int[20_001];
        int count = 0;
        for (int round = 1; round <= 200; round++) {
            Arrays.fill(composite, false);
            count = 0;
            for (int i = 2; i <= n; i++) {
                if (!composite[i]) {
                    primes[++count] = i;
                    for (int j = i + i; j <= n; j += i) {
                        composite[j] = true;
                    }
                }
            }
        }
        int total = 0;
        for (int m = 3; m <= 4_000_000; m += 2) {
            total += isPrime(m, primes, count) ? 1 : 0;
        }
        System.out.println(count);
        System.out.println(total);
    }

    private static boolean isPrime(int m, int[] primes, int count) {
        for (int d = 2; d <= count && primes[d] * primes[d] <= m; d++) {
            if (m % primes[d] == 0) {
                return false;
            }
        }
        return true;
    }
}
