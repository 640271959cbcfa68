package basil.it.bench.workload;

public final class SmallCollatz {
    private SmallCollatz() {}

    public static void main(String[] args) {
        int longest = 0;
        int best = 0;
        for (int start = 1; start < 1_000_000; start++) {
            long n = start;
            int steps = 0;
            while (n != 1) {
                if (n % 2 == 0) {
                    n = n / 2;
                } else {
                    n = 3 * n + 1;
                }
                steps++;
            }
            if (steps > longest) {
                longest = steps;
                best = start;
            }
        }
        System.out.println(best);
        System.out.println(longest);
    }
}
